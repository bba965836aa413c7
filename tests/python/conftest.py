import pytest

from harness import Workspace, read_table, write_tables
from worked_market import worked_market


@pytest.fixture(scope="session")
def worked(tmp_path_factory):
    """The worked market, built once. The folder's name would break SQL, Jinja or a glob."""
    folder = tmp_path_factory.mktemp("worked")
    data = write_tables(folder / "it's {{ data }} [1]", worked_market())
    with (data / "cds_quotes.csv").open("a") as quotes:
        quotes.write("\n")  # with the next line, too much for DuckDB's own reader
        quotes.write(",,,,,\n")
    return Workspace(folder, data).build()


@pytest.fixture
def load(tmp_path):
    """Writes files to a data folder and reads one table of it as a build would, without dbt."""

    def run(files, table="cds_quotes"):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(tmp_path, table)

    return run


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    return Workspace(tmp_path_factory.mktemp("demo")).build()
