"""The sections for analysts: today's unusual gaps, and one firm at a time."""

import duckdb

from credit_spreads.report import charts
from credit_spreads.report.panels import MAIN_SCENARIO, MARKET, NOTHING_PRICED, Panel, Section

MAX_UNUSUAL = 15
# Firms' histories are averaged over longer steps until they fit, which keeps the page small.
MAX_HISTORY_POINTS = 80_000
STEPS = {1: "month", 3: "quarter", 12: "year", 36: "three years", 120: "decade"}
HISTORIES = f"""
    with quoted as (
        select
            scenario, group_name as firm_id, {MARKET}, month as date, observation_count as weight,
            mean_observed_spread_bps as observed_bps, mean_model_spread_bps as model_bps
        from rpt_monthly_spreads where grouped_by = 'firm' and not is_sensitivity
    )
    from quoted
    union all
    select scenario, firm_id, 'No quotes: five-year model spread', date, 1, null, model_spread_bps
    from fct_firm_credit_risk anti join quoted using (scenario, firm_id) where maturity_years = 5
"""

LATEST = Section(
    "latest",
    "The latest date",
    "Bonds and CDS each have their own last date, which may be years apart.",
    NOTHING_PRICED,
    [
        Panel(
            "unusual_gaps",
            "The gaps that are most unusual for their instrument",
            "Mispricing is the model's spread less the observed one, so a low percentile marks a "
            "wide spread. Percentiles are among the instrument's own past and among other firms of "
            "its rating. The table rpt_latest_spreads has every instrument.",
            f"""
            select
                scenario, instrument_id, firm_name, date, rating_bucket as rating,
                observed_spread_bps, model_spread_bps, mispricing_bps, own_z_score,
                100 * own_percentile as own_percentile_pct,
                100 * peer_percentile as peer_percentile_pct
            from rpt_latest_spreads where is_current and own_z_score is not null
            qualify row_number() over (
                partition by scenario order by abs(own_z_score) desc, instrument_type, instrument_id
            ) <= {MAX_UNUSUAL}
            order by scenario, abs(own_z_score) desc, instrument_id
            """,
            "No current instrument has enough priced history to tell what is unusual for it.",
            scenario=MAIN_SCENARIO,
        ),
        Panel(
            "rich_and_cheap",
            "The furthest from their fair spreads",
            "A spread above its 80% range is cheap, and one below it rich. Most of such a gap "
            "lasts; see the analysis fair_gap_closure.",
            f"""
            select
                instrument_id, firm_name, date, rating_bucket as rating, observed_spread_bps,
                fair_spread_bps, low_bps, high_bps, verdict
            from bi_rich_and_cheap where verdict <> 'fair' and observed_spread_bps > 0
            order by abs(ln(observed_spread_bps / fair_spread_bps)) desc, 1 limit {MAX_UNUSUAL}
            """,
            "No current spread lies outside its fair range, or too few firms are quoted for one.",
        ),
    ],
)

FIRM_FACTS = Panel(
    "firm_facts",
    "",
    "",
    """
    select
        firm_id, name, sector, currency, latest.date as share_price_date, latest.rating,
        100 * latest.leverage as leverage_pct, 100 * latest.equity_vol_1y as equity_volatility_pct,
        shadow_rating
    from dim_firms
    left join (
        select firm_id, arg_max(struct_pack(date, rating, leverage, equity_vol_1y), date) as latest
        from fct_firm_days group by firm_id
    ) using (firm_id)
    left join (
        select firm_id, arg_max_null(implied_rating, date) as shadow_rating
        from fct_implied_ratings where model = 'shadow' group by firm_id
    ) using (firm_id)
    order by firm_id
    """,
    "There are no firms.",
)


def firm_section(connection: duckdb.DuckDBPyConnection) -> Section:
    for months in STEPS:
        steps = (
            f"select *, (12 * year(date) + month(date) - 1) // {months} as step from ({HISTORIES})"
        )
        size = f"select count(distinct (scenario, firm_id, market, step)) from ({steps})"
        if connection.execute(size).fetchall()[0][0] <= MAX_HISTORY_POINTS:
            break
    history = Panel(
        "firm_history",
        "Model and observed spreads",
        f"Means over each {STEPS[months]}, drawn at its last month with data."
        if months > 1
        else "Monthly means.",
        f"""
        select
            scenario, firm_id, market, max(date) as date,
            weighted_avg(observed_bps, weight) as observed_bps,
            weighted_avg(model_bps, weight) as model_bps,
            step - row_number() over (partition by scenario, firm_id, market
            order by step) as stretch
        from ({steps}) group by scenario, firm_id, market, step
        order by firm_id, market, scenario, date
        """,
        "No firm could be priced; the data quality section says why.",
        charts.side_by_side(
            charts.lines(charts.MODEL_AND_OBSERVED, charts.DATE, "Mean spread (bp)")
        ),
        MAIN_SCENARIO,
    )
    return Section("firm", "Look up a firm", "", FIRM_FACTS.if_empty, [FIRM_FACTS, history])
