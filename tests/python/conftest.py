import pytest

from harness import Workspace, write_tables
from worked_market import worked_market


@pytest.fixture(scope="session")
def worked(tmp_path_factory):
    """The worked market, built once. The folder's name would break SQL, Jinja or a glob."""
    folder = tmp_path_factory.mktemp("worked")
    data = write_tables(folder / "it's {{ data }} [1]", worked_market())
    return Workspace(folder, data).build()


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    return Workspace(tmp_path_factory.mktemp("demo")).build()
