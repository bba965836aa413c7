import fcntl
import os
import pickle

import pytest

import credit_spreads
from credit_spreads.inputs.questions import answer_line
from harness import QUOTE, Workspace, read_table, unindent, write_tables
from worked_market import worked_market


@pytest.fixture(scope="session", autouse=True)
def shared_folder(tmp_path_factory):
    root = tmp_path_factory.getbasetemp()
    Workspace.shared_folder = root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root
    return Workspace.shared_folder


def built_once(shared_folder, name, write_data=lambda folder: None):
    """A build that parallel test workers share: the first to ask makes it."""
    folder = shared_folder / name
    folder.mkdir(exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        record = folder / "workspace.pickle"
        if not record.exists():
            record.write_bytes(pickle.dumps(Workspace(folder, write_data(folder)).build()))
        return pickle.loads(record.read_bytes())


def write_worked_market(folder):
    """The folder's name would break SQL, Jinja or a glob."""
    data = write_tables(folder / "it's {{ data }} [1]", worked_market())
    with (data / "cds_quotes.csv").open("a") as quotes:
        quotes.write("\n,,,,,\n")  # blank and ragged, which DuckDB's own reader fails on
    return data


@pytest.fixture(scope="session")
def worked(shared_folder):
    return built_once(shared_folder, "worked", write_worked_market)


@pytest.fixture(scope="session")
def demo(shared_folder):
    return built_once(shared_folder, "demo")


def write_quotes_alone(folder):
    price = {"bond_id": "B", "date": "2020-01-02", "clean_price": 99}
    data = write_tables(folder / "quotes", {"cds_quotes": [QUOTE], "bond_prices": [price]})
    (data / "frims.csv").touch()
    return data


@pytest.fixture(scope="session")
def published(shared_folder):
    """A build from quotes alone, with no firm, bond or rate to price them by."""
    return built_once(shared_folder, "published", write_quotes_alone)


@pytest.fixture
def load(tmp_path):
    """Writes files to a data folder and reads one table of it as a build would, without dbt."""

    def run(files, table="cds_quotes"):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(tmp_path, table)

    return run


@pytest.fixture
def read(load):
    def run(text, table="fundamentals", name="ACME.csv"):
        return load({name: unindent(text), "sources.yml": "currency: USD"}, table)

    return run


@pytest.fixture
def answered(load):
    """The table again, once the one question has its suggested answer."""

    def run(rows, table="fundamentals"):
        (question,) = rows.survey.questions
        return load({"sources.yml": f"currency: USD\nsources:\n{answer_line(question)}"}, table)

    return run


@pytest.fixture(scope="session")
def call():
    """Calls a SQL function with numbers or text."""
    connection = credit_spreads.connect()

    def run(function, *arguments):
        marks = ", ".join("?" if isinstance(value, str) else "?::double" for value in arguments)
        return connection.execute(f"select {function}({marks})", arguments).fetchall()[0][0]

    return run
