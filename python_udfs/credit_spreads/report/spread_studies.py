"""The sections of the three studies that set model spreads against observed ones."""

from credit_spreads.report import charts
from credit_spreads.report.panels import MARKET, NOTHING_PRICED, Panel, Section, stretch

MAX_SECTORS = 6
MAX_FIRMS = 400
MIN_SMILE_OBSERVATIONS = 30
SPREAD_TITLE = "Mean spread (bp)"
MEANS = "mean_observed_spread_bps as observed_bps, mean_model_spread_bps as model_bps"
CASES = {
    "operating_leverage_base": "No fixed costs",
    "operating_leverage_senior": "Fixed costs senior",
    "operating_leverage_pari_passu": "Fixed costs pari passu",
}
TIME_SERIES = charts.lines(charts.MODEL_AND_OBSERVED, charts.DATE, SPREAD_TITLE)


def _through_time(grouped_by: str) -> str:
    suffix = {
        "all": "''",
        "sector": "', sector: ' || group_name",
        "leverage": "', ' || group_name || ' leverage'",
    }[grouped_by]
    return f"""
        select
            scenario, {MARKET}, market || {suffix} as heading,
            month as date, {MEANS},
            {stretch("scenario, heading")}
        from rpt_monthly_spreads
        where grouped_by = '{grouped_by}' and not is_sensitivity and group_name in (
            select group_name from rpt_monthly_spreads where grouped_by = '{grouped_by}'
            group by 1 order by sum(observation_count) desc, 1 limit {MAX_SECTORS}
        )
        order by scenario, list_position(['low', 'medium', 'high'], group_name), group_name, market,
        date
    """


def _firm_means(observations: str) -> str:
    """The same firms in every scenario, where there are too many to draw."""
    return f"""
        select
            scenario, {MARKET}, coalesce(name, firm_id) as firm,
            avg(observed_spread_bps) as observed_bps, avg(model_spread_bps) as model_bps
        from {observations} join dim_firms using (firm_id)
        group by scenario, market, firm_id, name
        qualify row_number() over (partition by scenario, market
        order by md5(firm_id)) <= {MAX_FIRMS}
        order by market, scenario, firm_id
    """


SCATTER_NOTE = (
    f"A point is a firm, at most {MAX_FIRMS} of them. Below the dashed line the model is too low. "
    "The axes are logarithmic away from zero, and a point beyond them sits on the edge."
)

NORWEGIAN = Section(
    "norwegian",
    "Through time, by sector and by leverage",
    "After Langdalen and Johansen (2016), who study Norwegian bonds.",
    NOTHING_PRICED,
    [
        Panel(
            "spreads_through_time",
            "Model and observed spreads",
            "Monthly means. A line breaks where a month has no observation.",
            _through_time("all"),
            NOTHING_PRICED,
            charts.side_by_side(TIME_SERIES, "heading"),
            "norwegian_bonds",
        ),
        *(
            Panel(
                f"spreads_by_{grouped_by}",
                f"Model and observed spreads, by {grouped_by}",
                f"Monthly means, each chart on its own scale. {caption}",
                _through_time(grouped_by),
                NOTHING_PRICED,
                charts.side_by_side(TIME_SERIES | {"height": 130}, "heading", own_y=True),
                "norwegian_bonds",
            )
            for grouped_by, caption in [
                ("sector", f"At most the {MAX_SECTORS} largest sectors."),
                ("leverage", "Low is up to 30% of assets, and high is over 85%."),
            ]
        ),
    ],
)

NORDIC = Section(
    "nordic",
    "By rating and by firm",
    "After the study of Nordic CDS from 2006 to 2014.",
    NOTHING_PRICED,
    [
        Panel(
            "spreads_by_rating",
            "Model and observed spreads, by rating",
            "Means of all observations, by the rating on the day.",
            f"""select scenario, {MARKET}, rating_bucket, {MEANS} from rpt_spreads_by_rating_period
            where weighting = 'observation' and period_set = 'all' order by market""",
            NOTHING_PRICED,
            charts.side_by_side(
                charts.bars(charts.MODEL_AND_OBSERVED, charts.rating(), SPREAD_TITLE)
            ),
            "nordic_cds",
        ),
        Panel(
            "ratings_through_time",
            "Model and observed spreads through time, by rating",
            "Figures 6.1 to 6.5 of the study. Monthly means by the rating on the day, each chart "
            "on its own scale. CDS are those of five years, if there are any.",
            f"""
            with months as (
                select
                    scenario, {MARKET}, rating_bucket, date_trunc('month', date)::date as date,
                    avg(observed_spread_bps) as observed_bps, avg(model_spread_bps) as model_bps
                from fct_model_spreads
                where rating_bucket in ('AA', 'A', 'BBB', 'BB', 'B') and (
                    instrument_type = 'bond' or maturity_years = 5 or not exists (
                        from fct_observed_spreads
                        where instrument_type = 'cds' and maturity_years = 5
                    )
                )
                group by all
            )
            select
                scenario, market || ', ' || rating_bucket as heading, date, observed_bps, model_bps,
                {stretch("scenario, heading")}
            from months order by list_position({charts.BUCKETS}, rating_bucket), market, date
            """,
            "No priced observation is rated AA to B.",
            charts.side_by_side(TIME_SERIES | {"height": 130}, "heading", own_y=True),
            "nordic_cds",
        ),
        Panel(
            "firm_scatter",
            "Model against observed spreads, by firm",
            SCATTER_NOTE,
            _firm_means("fct_model_spreads"),
            NOTHING_PRICED,
            charts.side_by_side(charts.scatter(340)),
            "nordic_cds",
        ),
        Panel(
            "volatility_smile",
            "The asset volatility that spreads imply",
            "Medians in bands of ten points of leverage, under the study's scenario. A band needs "
            f"{MIN_SMILE_OBSERVATIONS} observations. The gap is the change in volatility that the "
            "model needs to reach the observed spread.",
            f"""
            select
                {MARKET}, 100 * leverage_from + 5 as leverage_pct, 1 as stretch,
                100 * median_implied_asset_vol as implied_pct,
                100 * median_asset_vol as estimated_pct
            from rpt_implied_vol_by_leverage
            where period_set = 'all' and observation_count >= {MIN_SMILE_OBSERVATIONS}
            order by market, leverage_pct
            """,
            "The study's scenario priced too few observations.",
            charts.side_by_side(
                charts.lines(
                    {"implied_pct": "Implied by spreads", "estimated_pct": "Estimated from equity"},
                    charts.number("leverage_pct", "Leverage (% of assets)"),
                    "Asset volatility (% a year)",
                )
            ),
        ),
    ],
)

NO_FIXED_COSTS = (
    "Fixed costs could not be estimated for any priced firm. They need four years of quarterly "
    "revenue, operating cash flow and capex, and the model also needs total and current "
    "liabilities and a stock index."
)
PRICED_BY_ALL_CASES = f"""(
    from fct_model_spreads where scenario in {tuple(CASES)}
    qualify count(*) over (partition by instrument_type, instrument_id, date) = {len(CASES)}
)"""
OPERATING_LEVERAGE = Section(
    "operating_leverage",
    "Operating leverage",
    "After Rogstad and Berhane (2017), who add fixed costs to the claims on the firm.",
    NO_FIXED_COSTS,
    [
        Panel(
            "operating_leverage_by_rating",
            "Spreads with and without fixed costs, by rating",
            "Means of firms' means, on the observations that all three scenarios price.",
            f"""
            pivot (
                select
                    {MARKET}, rating_group, scenario, mean_model_spread_bps,
                    min(mean_observed_spread_bps) over (partition by market,
                    rating_group) as observed_bps
                from rpt_operating_leverage_fit where period_set = 'all'
            ) on scenario in {tuple(CASES)} using first(mean_model_spread_bps)
            order by market, rating_group = 'all', rating_group = 'NR',
                list_position({charts.BUCKETS}, split_part(rating_group, ' ', 1))
            """,
            NO_FIXED_COSTS,
            charts.side_by_side(
                charts.bars(
                    {"observed_bps": "Observed"} | CASES,
                    charts.category("rating_group", "Rating", axis={"labelAngle": 0}),
                    SPREAD_TITLE,
                )
            ),
        ),
        Panel(
            "operating_leverage_scatter",
            "Model against observed spreads, with and without fixed costs",
            SCATTER_NOTE,
            f"""
            select *, market || ': ' || lower(map{CASES}[scenario]) as heading
            from ({_firm_means(PRICED_BY_ALL_CASES)}) order by market, scenario
            """,
            NO_FIXED_COSTS,
            charts.side_by_side(charts.scatter(240), "heading", columns=3),
        ),
    ],
)
