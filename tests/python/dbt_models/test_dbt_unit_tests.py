"""Runs the dbt unit tests in unit_tests/, which dbt reads only on request."""

import json

import yaml

from harness import PROJECT, QUOTE, Workspace, write_tables


def test_every_dbt_unit_test_passes(tmp_path):
    data = write_tables(tmp_path / "data", {"cds_quotes": [QUOTE]})
    workspace = Workspace(tmp_path, data, prefix=("env", "CREDIT_SPREADS_UNIT_TESTS=1"))
    # A fixture takes its column types from the model it stands for, so those models are built too.
    # Workspace.dbt would share this parse, unit tests included, with the other builds.
    process = workspace.start(
        "build", "--select", "+test_type:unit", "--exclude-resource-type", "test"
    )
    output = process.communicate()[0]
    assert process.returncode == 0, output

    results = json.loads((tmp_path / "target/run_results.json").read_bytes())["results"]
    statuses = {
        result["unique_id"].rpartition(".")[2]: result["status"]
        for result in results
        if result["unique_id"].startswith("unit_test.")
    }
    written = [
        test["name"]
        for path in (PROJECT / "unit_tests").glob("*.yml")
        for test in yaml.safe_load(path.read_bytes())["unit_tests"]
    ]
    assert len(statuses) >= 15
    assert statuses == dict.fromkeys(written, "pass")
