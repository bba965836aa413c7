"""Vega-Lite building blocks, in Okabe and Ito's colour-blind-safe palette."""

from credit_spreads.report.panels import Spec

PALETTE = ["#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#000000", "#999999"]
OBSERVED_COLOUR = "#333333"
DASHES = [[1, 0], [6, 2], [2, 2], [8, 2, 2, 2]]
AGENCY_BUCKETS = ["AAA", "AA", "A", "BBB", "BB", "B", "CCC"]
BUCKETS = [*AGENCY_BUCKETS, *(f"{bucket} (implied)" for bucket in AGENCY_BUCKETS), "NR", "all"]
MODEL_AND_OBSERVED = {"observed_bps": "Observed", "model_bps": "Model"}
STYLE: Spec = {
    "font": "Helvetica, Arial, Liberation Sans, sans-serif",
    "background": "white",
    "view": {"stroke": None},
    "range": {"category": PALETTE},
    "axis": {
        "labelFontSize": 11,
        "titleFontSize": 12,
        "titleFontWeight": "normal",
        "gridColor": "#eee",
    },
    "axisBand": {"labelLimit": 220},
    "header": {"labelFontSize": 13, "labelFontWeight": "bold", "title": None},
    "legend": {"orient": "top", "title": None, "labelFontSize": 12, "labelLimit": 300},
    "title": {
        "anchor": "start",
        "fontSize": 16,
        "subtitleFontSize": 12,
        "subtitleColor": "#555",
        "offset": 12,
    },
}
DATE: Spec = {
    "field": "date",
    "type": "temporal",
    "title": "Date",
    "scale": {"type": "utc"},
    "axis": {
        "tickCount": 5,
        "grid": False,
        "labelExpr": "utcFormat(datum.value, utcdate(datum.value) > 1 ? '%d %b %Y' "
        ": utcmonth(datum.value) ? '%b %Y' : '%Y')",
    },
}


def number(field: str, title: str, **more: object) -> Spec:
    return {"field": field, "type": "quantitative", "title": title, **more}


def category(field: str, title: str | None, order: list[str] | None = None, **more: object) -> Spec:
    """Without an order, categories come as the query gives them."""
    return {"field": field, "type": "nominal", "title": title, "sort": order, **more}


def tooltip(*channels: Spec) -> list[Spec]:
    """Vega-Lite's own tooltip shows the code of each field that has no title."""
    formats = {
        "quantitative": {"format": ",.4~r"},
        "temporal": {"timeUnit": "utcyearmonthdate", "format": "%d %b %Y"},
    }
    return [
        {key: channel[key] for key in ("field", "type", "title")} | formats.get(channel["type"], {})
        for channel in channels
    ]


def stacked_labels(field: str, title: str) -> Spec:
    """Categories whose labels break at each semicolon."""
    return category(field, title, axis={"labelAngle": 0, "labelExpr": "split(datum.label, '; ')"})


def rating(title: str = "Rating") -> Spec:
    overlap = {"labelAngle": 0, "labelExpr": "split(datum.label, ' ')"}
    return category("rating_bucket", title, BUCKETS, axis=overlap)


def side_by_side(chart: Spec, field: str = "market", columns: int = 2, own_y: bool = False) -> Spec:
    """One chart for each value of a field, with every axis labelled."""
    inner = {key: value for key, value in chart.items() if key != "transform"}
    as_queried = {"field": "place", "op": "min"}
    # A place on the axis for another chart's category would read as a bar of zero.
    own_x = (
        chart.get("mark", {}).get("type") == "bar" and chart["encoding"]["x"]["type"] == "nominal"
    )
    own = {"x": own_x, "xOffset": own_x, "y": own_y}
    return {
        "transform": [
            {"window": [{"op": "row_number", "as": "place"}]},
            *chart.get("transform", []),
        ],
        "facet": {"field": field, "sort": "ascending" if field == "market" else as_queried},
        "columns": columns,
        "spec": {"width": 400, "height": 220} | inner,
        "resolve": {
            "axis": {"x": "independent", "y": "independent"},
            "scale": {channel: "independent" for channel, is_own in own.items() if is_own},
        },
    }


def lines(series: dict[str, str], x: Spec, y_title: str) -> Spec:
    """A line for each column in `series`. It breaks where the column `stretch` changes."""
    dashes = {"domain": list(series.values()), "range": DASHES}
    return _folded(series, {"type": "line", "strokeWidth": 1.6, "point": {"size": 7}}) | {
        "encoding": _folded_encoding(series, x, y_title)
        | {
            "detail": {"field": "stretch"},
            "strokeDash": category("series", None, scale=dashes),
        }
    }


def bars(series: dict[str, str], x: Spec, y_title: str) -> Spec:
    offset = category("series", None, list(series.values()))
    return _folded(series, {"type": "bar"}) | {
        "encoding": _folded_encoding(series, x, y_title) | {"xOffset": offset}
    }


def stack(series: dict[str, str], x: Spec, y_title: str) -> Spec:
    return _folded(series, {"type": "bar"}) | {"encoding": _folded_encoding(series, x, y_title)}


def points(x: Spec, y: Spec) -> Spec:
    mark = {"type": "circle", "size": 14, "opacity": 0.4, "color": PALETTE[0], "tooltip": True}
    return {"mark": mark, "encoding": {"x": x, "y": y}}


def heatmap(x: Spec, y: Spec, width: int, value: Spec, darkest: float, details: list[Spec]) -> Spec:
    """Each cell carries its number, so that colour is never the only cue."""
    scale = {"scheme": "blues", "domain": [0, darkest], "clamp": True}
    is_dark = f"datum.{value['field']} > {0.6 * darkest}"
    ink = {"condition": {"test": is_dark, "value": "white"}, "value": "#111"}
    return {
        "width": width,
        "height": {"step": 20},
        "encoding": {"x": x, "y": y, "tooltip": details},
        "layer": [
            {
                "mark": {"type": "rect", "stroke": "white"},
                "encoding": {"color": value | {"scale": scale, "legend": None}},
            },
            {
                "mark": {"type": "text", "fontSize": 11},
                "encoding": {"text": value | {"format": ",.0f"}, "color": ink},
            },
        ],
    }


def ranking(y: Spec, x: Spec, width: int) -> Spec:
    """Level bars, which leave room for long names."""
    mark = {"type": "bar", "color": PALETTE[0]}
    encoding = {"x": x, "y": y, "tooltip": tooltip(y, x)}
    return {"width": width, "height": {"step": 22}, "mark": mark, "encoding": encoding}


def scatter(size: int) -> Spec:
    """Firms' model against observed spreads, on scales that are logarithmic but reach zero."""
    top = 10_000
    scale = {"type": "symlog", "constant": 3, "domain": [0, top], "clamp": True}
    ticks = {"values": [0, 10, 100, 1000, top], "format": ",.0f"}
    x = number("observed_bps", "Mean observed spread (bp)", scale=scale, axis=ticks)
    y = number("model_bps", "Mean model spread (bp)", scale=scale, axis=ticks)
    details = [
        category("firm", "Firm"),
        *(number(c["field"], c["title"], format=",.1f") for c in (x, y)),
    ]
    equality = {"x": {"value": 0}, "y": {"value": size}, "x2": {"value": size}, "y2": {"value": 0}}
    return {
        "width": size,
        "height": size,
        "layer": [
            {
                "transform": [{"aggregate": [{"op": "count", "as": "firms"}]}],
                "mark": {"type": "rule", "color": "#999", "strokeDash": [4, 3]},
                "encoding": equality,
            },
            {
                "mark": {"type": "circle", "size": 40, "opacity": 0.65, "color": PALETTE[0]},
                "encoding": {"x": x, "y": y, "tooltip": details},
            },
        ],
    }


def _folded(series: dict[str, str], mark: Spec) -> Spec:
    names = {"calculate": f"{series!r}[datum.key]", "as": "series"}
    return {"transform": [{"fold": list(series)}, names], "mark": mark}


def _folded_encoding(series: dict[str, str], x: Spec, y_title: str) -> Spec:
    names = list(series.values())
    colours = [OBSERVED_COLOUR, *PALETTE] if names[0] == "Observed" else PALETTE
    y = number("value", y_title)
    return {
        "x": x,
        "y": y,
        "tooltip": tooltip(category("series", "Series"), x, y),
        "color": category("series", None, scale={"domain": names, "range": colours}),
    }
