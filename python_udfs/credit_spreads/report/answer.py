"""The report's opening: how much of the observed spread each model explains."""

from credit_spreads.report import charts
from credit_spreads.report.headline import headline
from credit_spreads.report.names import MAIN_FIRST, MAIN_SCENARIOS, PERIOD
from credit_spreads.report.panels import MAIN_SCENARIO, MARKET, NOTHING_PRICED, Panel, Section, Spec

SHARES = f"""
    select
        scenario, {MARKET}, instrument_type, period_set, period, start_date, rating_bucket,
        100 * explained_share_of_means as explained_pct, 100 * median_explained_share as median_pct,
        mean_model_spread_bps as model_bps, mean_observed_spread_bps as observed_bps,
        observation_count, firm_count
    from rpt_spreads_by_rating_period left join dim_periods using (period_set, period)
    where weighting = 'observation' and explained_share_of_means is not null
"""
CELLS = """
    scenario, market, explained_pct, median_pct, model_bps, observed_bps, observation_count,
    firm_count
"""
SCENARIO_AXIS = charts.category("scenario", "Scenario")
YEAR_AXIS = {"field": "period", "type": "ordinal", "title": "Year", "axis": {"labelAngle": 0}}


def _shares(x: Spec, y: Spec, width: int) -> Spec:
    details = [
        charts.number("model_bps", "Mean model spread (bp)", format=",.1f"),
        charts.number("observed_bps", "Mean observed spread (bp)", format=",.1f"),
        charts.number("median_pct", "Median share (%)", format=".0f"),
        charts.number("observation_count", "Observations", format=","),
        charts.number("firm_count", "Firms", format=","),
    ]
    return charts.heatmap(x, y, width, charts.number("explained_pct", "Share (%)"), 120, details)


ANSWER = Section(
    "answer",
    "How much of the spread does default risk explain?",
    "",
    NOTHING_PRICED,
    [
        Panel("headline", "", "", headline, NOTHING_PRICED, scenario=MAIN_SCENARIO),
        Panel(
            "answer_by_rating",
            "Observed spreads, and the part that default risk explains",
            "Means by the rating on the day, so a firm may count under several, and ratings may "
            "cover different years. The rest may be pay for liquidity, taxes, or risks that the "
            "model leaves out.",
            f"""
            select
                {CELLS}, format('{{}}; ({{:,}})', replace(rating_bucket, ' ', '; '), firm_count)
                    as rating
            from ({SHARES}) where period_set = 'all'
            order by market, list_position({charts.BUCKETS}, rating_bucket)
            """,
            NOTHING_PRICED,
            charts.side_by_side(
                {"height": 170}
                | charts.bars(
                    charts.MODEL_AND_OBSERVED,
                    charts.stacked_labels("rating", "Rating (number of firms)"),
                    "Mean spread (bp)",
                )
            ),
            MAIN_SCENARIO,
        ),
        Panel(
            "main_scenarios",
            "The main scenarios",
            "The share of the mean is the mean model spread over the mean observed one, and the "
            "median share is that of a typical observation. Each scenario prices its own sample, "
            "against its own risk-free curve. The next section has all scenarios.",
            f"""
            select
                market, scenario, explained_pct as share_of_mean_pct,
                median_pct as median_share_pct, model_bps, observed_bps, firm_count
            from ({SHARES})
            where period_set = 'all' and rating_bucket = 'all'
                and scenario in {tuple(MAIN_SCENARIOS)}
            order by market, {MAIN_FIRST}
            """,
            "None of the main scenarios priced anything.",
        ),
    ],
)

EVERY_SCENARIO = Section(
    "all_scenarios",
    "Every scenario, by rating and period",
    "",
    NOTHING_PRICED,
    [
        Panel(
            "explained_by_rating",
            "Share of the mean spread explained, by scenario and rating (%)",
            "Mean model spread over mean observed spread. Each scenario prices its own sample; "
            "point at a cell for its size and its median share.",
            f"""select {CELLS}, rating_bucket from ({SHARES})
            where period_set = 'all' order by {MAIN_FIRST}, market""",
            NOTHING_PRICED,
            charts.side_by_side(_shares(charts.rating(), SCENARIO_AXIS, 300)),
        ),
        Panel(
            "explained_by_year",
            "Share of the mean spread explained, by scenario and year (%)",
            "All ratings together. The firms may differ from year to year.",
            f"""select {CELLS}, period from ({SHARES})
            where period_set = 'year' and rating_bucket = 'all' order by {MAIN_FIRST}, market""",
            NOTHING_PRICED,
            charts.side_by_side(_shares(YEAR_AXIS, SCENARIO_AXIS, 760), columns=1),
        ),
        Panel(
            "explained_by_period",
            "Share of the mean spread explained, by period and rating (%)",
            "The studies' periods and your own. Periods of different sets overlap.",
            f"""
            select {CELLS}, rating_bucket, {PERIOD} as period_name from ({SHARES})
            where period_set not in ('all', 'year') order by period_set, start_date, period
            """,
            "No priced observation falls in a named period. Add your own in periods.csv.",
            charts.side_by_side(
                _shares(charts.rating(), charts.category("period_name", "Period"), 300)
            ),
            MAIN_SCENARIO,
        ),
    ],
)
