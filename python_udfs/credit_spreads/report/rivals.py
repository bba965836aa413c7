"""The sections that set the models side by side, and vary the researcher's choices."""

from credit_spreads.report import charts
from credit_spreads.report.names import CHOICES, MAIN_FIRST, OPTIONS, named
from credit_spreads.report.panels import MAIN_SCENARIO, MARKET, NOTHING_PRICED, Panel, Section, Spec

OVERALL = "period_set = 'all' and rating_bucket = 'all'"
SCENARIO = charts.category("scenario", "Scenario")
SHARE_TITLE = "Share of the mean spread explained (%)"
BLUE: Spec = {"color": charts.PALETTE[0]}
INTERVAL_DETAILS = charts.tooltip(
    SCENARIO,
    charts.number("explained_pct", SHARE_TITLE),
    charts.number("lower_pct", "From (%)"),
    charts.number("upper_pct", "To (%)"),
)
NO_GRID = "No observation has the inputs of every choice."
NO_FIRM = "No firm could be priced at the last month end."


def _with_full_share(channel: str, *layers: Spec) -> Spec:
    line = {"type": "rule", "strokeDash": [4, 3], "color": "#999"}
    return {"layer": [{"mark": line, "encoding": {channel: {"datum": 100}}}, *layers]}


INTERVALS = {"width": 300, "height": {"step": 18}} | _with_full_share(
    "x",
    {
        "mark": {"type": "rule", "strokeWidth": 2} | BLUE,
        "encoding": {
            "y": SCENARIO,
            "x": charts.number("lower_pct", SHARE_TITLE),
            "x2": {"field": "upper_pct"},
            "tooltip": INTERVAL_DETAILS,
        },
    },
    {
        "mark": {"type": "circle", "size": 60, "opacity": 1} | BLUE,
        "encoding": {
            "y": SCENARIO,
            "x": charts.number("explained_pct", SHARE_TITLE),
            "tooltip": INTERVAL_DETAILS,
        },
    },
)
CURVE = {"height": 260} | _with_full_share(
    "y",
    {
        "mark": {"type": "point", "size": 22, "strokeWidth": 1},
        "encoding": {
            "x": charts.number("position", "Specification, from least to most explained"),
            "y": charts.number("explained_pct", SHARE_TITLE),
            "color": charts.category("model", None),
            "shape": charts.category("model", None),
            "tooltip": [
                charts.category("model", "Model"),
                charts.category("choices", "Choices"),
                charts.number("explained_pct", SHARE_TITLE),
            ],
        },
    },
)

RIVALS = Section(
    "rivals",
    "The models side by side",
    "Scenarios that calibrate their boundary, such as Black-Cox, do so on the whole sample, so "
    "they look ahead.",
    NOTHING_PRICED,
    [
        Panel(
            "league",
            "League table",
            "Ranked by mean absolute error; an error is the model's spread less the observed one. "
            "On the observations that all of these price, so a sector that one of them excludes is "
            "out for all, and figures may differ from those above. The correlations pool all month "
            "ends, so they reward following the market as well as ranking firms. The analysis "
            "rivals_league gives this by rating and period.",
            f"""
            select
                {MARKET}, place, scenario, mean_error_bps, mean_absolute_error_bps,
                rank_correlation, change_correlation, observation_count
            from rpt_model_league where {OVERALL} order by market, place, scenario
            """,
            "No observation is priced by every scenario.",
        ),
        Panel(
            "explained_intervals",
            "How sure is the share explained?",
            "Bootstrap intervals, at 95% unless the build set another level, that allow for "
            "clustering by firm and in time. An interval needs 5 firms and 12 months.",
            f"""
            select
                {MARKET}, scenario, 100 * explained_share_of_means as explained_pct,
                100 * lower_share as lower_pct, 100 * upper_share as upper_pct
            from rpt_explained_intervals where {OVERALL} order by {MAIN_FIRST}
            """,
            NOTHING_PRICED,
            charts.side_by_side(INTERVALS),
        ),
        Panel(
            "specification_curve",
            "The share explained across the researcher's choices",
            "A point is one choice of model, volatility, debt, recovery, boundary and curve. All "
            "price the same month-end observations.",
            f"""
            select
                {MARKET}, {named("model", OPTIONS)} as model,
                100 * explained_share_of_means as explained_pct,
                concat_ws(
                    ', ', {named("equity_vol_method", OPTIONS)}, {named("debt_method", OPTIONS)},
                    format('recovery {{:g}}%', 100 * recovery_rate),
                    'boundary ' || default_boundary, {named("curve", OPTIONS)}
                ) as choices,
                row_number() over (partition by market order by explained_pct, choices) as position
            from rpt_specification_curve order by model, market, position
            """,
            NO_GRID,
            charts.side_by_side(CURVE),
        ),
        Panel(
            "specification_effects",
            "Which choices matter",
            "Where the data allows only one option, as with a single risk-free curve, the choice "
            "shows as zero.",
            f"""select {MARKET}, {named("choice", CHOICES)} as choice,
                100 * variance_share as share_pct
            from rpt_specification_effects order by variance_share desc""",
            NO_GRID,
            charts.side_by_side(
                charts.ranking(
                    charts.category("choice", "Choice"),
                    charts.number("share_pct", "Share of the variance across choices (%)"),
                    330,
                )
            ),
        ),
        Panel(
            "convexity_bias",
            "The mean of firms' spreads and the spread of the mean firm",
            "A study that prices one representative firm misses the gap between the two.",
            f"""
            select
                scenario, {MARKET}, rating_bucket, mean_observed_spread_bps as observed_bps,
                mean_model_spread_bps as model_bps, mean_firm_spread_bps as firm_bps
            from rpt_convexity_bias where period_set = 'all'
            """,
            NOTHING_PRICED,
            charts.side_by_side(
                charts.bars(
                    {
                        "observed_bps": "Observed",
                        "model_bps": "Mean of model spreads",
                        "firm_bps": "Model spread of the mean firm",
                    },
                    charts.rating(),
                    "Spread (bp)",
                )
            ),
            MAIN_SCENARIO,
        ),
    ],
)

STRESS = Section(
    "stress",
    "Sensitivities and stress",
    "",
    NO_FIRM,
    [
        Panel(
            "sensitivities",
            "What moves the model spread",
            "Means over all observations, each input moved alone.",
            f"""
            select
                scenario, {MARKET}, rating_bucket, avg(per_leverage_point_bps) as leverage_bps,
                avg(per_asset_vol_point_bps) as vol_bps, avg(per_rate_point_bps) as rate_bps
            from fct_spread_sensitivities group by all
            """,
            NOTHING_PRICED,
            charts.side_by_side(
                charts.bars(
                    {"leverage_bps": "Leverage", "vol_bps": "Asset volatility", "rate_bps": "Rate"},
                    charts.rating(),
                    "Change (bp per percentage point)",
                )
            ),
            MAIN_SCENARIO,
        ),
        Panel(
            "stress_by_rating",
            "Five-year model spreads under stress, at the last month end (bp)",
            "Means over firms; point at a cell for their number and the date. A rise in volatility "
            "is a share of itself: 30% up by half is 45%.",
            """
            select
                scenario, rating_bucket, mean_model_spread_bps as spread_bps, firm_count, date,
                format('Equity {:+g}%, volatility {:+g}%', 0 - 100 * equity_fall,
                100 * vol_rise) as stress
            from rpt_stress_by_rating where maturity_years = 5 and firm_count > 0
            order by equity_fall, vol_rise
            """,
            NO_FIRM,
            charts.heatmap(
                charts.rating(),
                charts.category("stress", "Stress"),
                520,
                charts.number("spread_bps", "Spread (bp)"),
                1000,
                [charts.number("firm_count", "Firms"), charts.category("date", "Month end")],
            ),
            MAIN_SCENARIO,
        ),
    ],
)
