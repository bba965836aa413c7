"""Turns dashboard.yml into the zip that Superset imports."""

import io
import json
import uuid
import zipfile
from importlib.resources import files
from pathlib import Path
from typing import Any

import duckdb
import yaml

from credit_spreads.package_data import read_yaml
from credit_spreads.report import names
from credit_spreads.report.panels import MARKET
from credit_spreads.results.headline import lead_scenario
from credit_spreads.results.warehouse import ResultError, is_synthetic

Spec = dict[str, Any]
DATABASE_NAME = "Credit spreads"
SLUG = "credit-spreads"
READ_ONLY = {"read_only": True, "config": {"enable_external_access": False}}
OBSERVED_COLOUR, MODEL_COLOUR = "#333333", "#0072B2"
SHARED_SQL = {
    "scenario": f"{names.named('scenario', names.SCENARIO_LABELS)} as scenario_name",
    "market": MARKET,
    "period": names.PERIOD,
    "finding": f"{names.in_words('finding')} as finding",
}


def dashboard_bundle(connection: duckdb.DuckDBPyConnection, warehouse: Path) -> bytes:
    design = read_yaml(files(__package__) / "dashboard.yml")
    database = {
        "database_name": DATABASE_NAME,
        "sqlalchemy_uri": connection_uri(warehouse),
        "expose_in_sqllab": True,
        "allow_dml": False,
        "extra": {"engine_params": {"connect_args": READ_ONLY}},
    }
    parts = {"databases/warehouse": database, "dashboards/main": _dashboard(connection, design)}
    for name, query in design["datasets"].items():
        parts[f"datasets/{name}"] = _dataset(connection, name, query.format_map(SHARED_SQL))
    for number, chart in enumerate(design["charts"], 1):
        parts[f"charts/{number}"] = _chart(chart)

    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(f"{SLUG}/metadata.yaml", "version: 1.0.0\ntype: Dashboard\n")
        for name, part in parts.items():
            text = yaml.safe_dump(part | {"uuid": _uuid(name), "version": "1.0.0"})
            archive.writestr(f"{SLUG}/{name}.yaml", text)
    return stream.getvalue()


def connection_uri(warehouse: Path) -> str:
    if "?" in str(warehouse):
        raise ResultError(f"Superset cannot open {warehouse}, as its path has a question mark.")
    return f"duckdb:///{warehouse.as_posix()}"


def _uuid(name: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_OID, f"{SLUG}/{name}"))


def _dataset(connection: duckdb.DuckDBPyConnection, name: str, query: str) -> Spec:
    try:
        columns = connection.execute(f"describe {query}").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException):
        raise ResultError(
            "The dashboard is newer than this warehouse, so rebuild it with `credit-spreads build`."
        ) from None
    return {
        "table_name": name,
        "sql": query,
        "database_uuid": _uuid("databases/warehouse"),
        "metrics": [
            {"metric_name": f"mean_{column}", "expression": f"avg({column})"}
            for column, *_ in columns
            if column == "model_bps"
        ],
        "columns": [
            {"column_name": column, "type": kind, "is_dttm": kind == "DATE"}
            for column, kind, *_ in columns
        ],
    }


def _chart(chart: Spec) -> Spec:
    labels: dict[str, str] = chart["columns"]
    if "x" in chart:
        kind = f"echarts_timeseries_{chart['kind']}"
        params = {
            "x_axis": chart["x"],
            "x_axis_title": chart.get("x_title", ""),
            "x_axis_title_margin": 30,
            "x_axis_time_format": "%b %Y",
            "tooltipTimeFormat": "%b %Y",
            "metrics": [
                {"expressionType": "SQL", "sqlExpression": f"max({column})", "label": label}
                for column, label in labels.items()
            ],
            "show_legend": True,
            "rich_tooltip": True,
            "showTooltipTotal": False,
            "y_axis_format": ",.4~r",
        }
        if chart.get("monthly"):  # so that a line breaks where a month has no observation
            params |= {"resample_rule": "1MS", "resample_method": "mean"}
            params |= {"markerEnabled": True, "markerSize": 3}  # or a lone month would not show
    else:
        kind = "table"
        params = {
            "query_mode": "raw",
            "all_columns": list(labels),
            "order_by_cols": [json.dumps(chart["order"])],
            "column_config": {
                column: {
                    "customColumnName": label,
                    "columnWidth": chart.get("widths", {}).get(column),
                    **dict.fromkeys(
                        ("d3NumberFormat", "d3SmallNumberFormat"),
                        ",d" if column.endswith("count") else ",.1f",
                    ),
                }
                for column, label in labels.items()
            },
            "allow_render_html": False,  # users' text stays text
            "show_cell_bars": False,
        }
    condition = {"expressionType": "SQL", "clause": "WHERE", "sqlExpression": chart.get("where")}
    filters = [condition] if "where" in chart else []
    return {
        "slice_name": chart["title"],
        "viz_type": kind,
        "params": params | {"viz_type": kind, "adhoc_filters": filters, "row_limit": 10_000},
        "dataset_uuid": _uuid(f"datasets/{chart['dataset']}"),
    }


def _dashboard(connection: duckdb.DuckDBPyConnection, design: Spec) -> Spec:
    charts = design["charts"]
    defaults = {"Scenario": names.scenario_name(lead_scenario(connection))}
    notice = "SYNTHETIC data. " if is_synthetic(connection) else ""
    return {
        "dashboard_title": f"{notice}How much of the spread does default risk explain?",
        "slug": SLUG,
        "published": True,
        "position": _layout(charts),
        "metadata": {
            "cross_filters_enabled": False,
            "label_colors": {"Observed (bp)": OBSERVED_COLOUR, "Model (bp)": MODEL_COLOUR},
            "native_filter_configuration": [
                _filter(own, own.get("default") or defaults.get(own["name"]), charts)
                for own in design["filters"]
            ],
        },
    }


def _layout(charts: list[Spec]) -> Spec:
    nodes: Spec = {"DASHBOARD_VERSION_KEY": "v2"}

    def add(name: str, parents: list[str], meta: Spec) -> None:
        if name not in nodes:
            kind = name.replace("_", "-").partition("-")[0]
            nodes[name] = {
                "id": name,
                "type": kind,
                "children": [],
                "parents": parents,
                "meta": meta,
            }
            for parent in parents[-1:]:
                nodes[parent]["children"].append(name)

    add("ROOT_ID", [], {})
    add("GRID_ID", ["ROOT_ID"], {})
    for number, chart in enumerate(charts, 1):
        row, is_alone = f"ROW-{(number + 1) // 2}", number == len(charts) and number % 2
        add(row, ["ROOT_ID", "GRID_ID"], {"background": "BACKGROUND_TRANSPARENT"})
        size = {"width": 12 if is_alone else 6, "height": 52}
        identity = {
            "chartId": number,
            "uuid": _uuid(f"charts/{number}"),
            "sliceName": chart["title"],
        }
        add(f"CHART-{number}", ["ROOT_ID", "GRID_ID", row], size | identity)
    return nodes


def _filter(own: Spec, default: str | None, charts: list[Spec]) -> Spec:
    chosen = {
        "extraFormData": {"filters": [{"col": own["column"], "op": "IN", "val": [default]}]},
        "filterState": {"value": [default]},
    }
    unaffected = [n for n, chart in enumerate(charts, 1) if own["name"] not in chart["filters"]]
    return {
        "id": f"NATIVE_FILTER-{own['name']}",
        "name": own["name"],
        "type": "NATIVE_FILTER",
        "filterType": "filter_select",
        "targets": [
            {"column": {"name": own["column"]}, "datasetUuid": _uuid(f"datasets/{own['dataset']}")}
        ],
        "controlValues": {
            "multiSelect": False,
            "creatable": False,
            "enableEmptyFilter": True,
            "defaultToFirstItem": default is None,
            "sortAscending": "highest_first" not in own,
        },
        "sortMetric": own.get("highest_first"),
        "requiredFirst": default is None,
        "defaultDataMask": chosen if default else {"extraFormData": {}, "filterState": {}},
        "cascadeParentIds": [f"NATIVE_FILTER-{name}" for name in own.get("follows", [])],
        "scope": {"rootPath": ["ROOT_ID"], "excluded": unaffected},
    }
