"""The sections of the two studies that rate firms and bonds without an agency."""

from credit_spreads.report import charts
from credit_spreads.report.names import ISSUE_SAMPLES, RATING_MODELS, named
from credit_spreads.report.panels import Panel, Section, Spec

MAX_PSEUDO_BONDS = 8
MIN_BAR_OBSERVATIONS = 30
INSTRUMENTS = {
    "corporate_bonds": "Corporate bonds",
    "index_pseudo_grid": "Index pseudo bonds",
    "stock_pseudo_grid": "Single-stock pseudo bonds",
    "merton_model_filtered": "Merton model",
}


def _slopes() -> Spec:
    sample = charts.category(
        "sample", "Rating", list(ISSUE_SAMPLES.values()), axis={"labelAngle": 0}
    )
    slope = charts.number("slope", "Slope (bp per bp of index)", scale={"domain": [-1, 4]})
    ink = {"color": charts.PALETTE[0], "clip": True}
    details = charts.tooltip(
        sample, slope, charts.number("low", "From"), charts.number("high", "To")
    )
    return {
        "width": 200,
        "layer": [
            {
                "mark": {"type": "rule", "strokeDash": [4, 3], "color": "#999"},
                "encoding": {"y": {"datum": 1}},
            },
            {
                "mark": {"type": "rule", "strokeWidth": 2} | ink,
                "encoding": {
                    "x": sample,
                    "y": slope | {"field": "low"},
                    "y2": {"field": "high"},
                    "tooltip": details,
                },
            },
            {
                "mark": {"type": "circle", "size": 70, "opacity": 1} | ink,
                "encoding": {"x": sample, "y": slope, "tooltip": details},
            },
        ],
    }


def _pseudo_bond_panels() -> Spec:
    measures = {
        "price_pct": "Price (% of face)",
        "leverage_pct": "Leverage (% of spot)",
        "strike_to_price_pct": "Strike over price (%)",
        "spread_bps": "Spread (bp)",
        "default_pct": "Default probability (%)",
    }
    logarithmic = {
        "scale": {"type": "symlog", "constant": 30},
        "axis": {"values": [0, 100, 1000, 10_000, 100_000], "format": ",.0f"},
    }
    axes: dict[str, Spec] = {"spread_bps": logarithmic, "price_pct": {"scale": {"zero": False}}}
    rows = [
        {
            "facet": charts.category("cohort", None),
            "columns": 2,
            "resolve": {"scale": {"x": "independent"}, "axis": {"y": "independent"}},
            "spec": {
                "width": 420,
                "height": 150,
                "mark": {"type": "line", "strokeWidth": 1.5},
                "encoding": {
                    "x": charts.DATE,
                    "y": charts.number(field, title, **axes.get(field, {})),
                    "color": charts.category("bond", None, legend={"columns": 4}),
                    "tooltip": charts.tooltip(
                        charts.category("bond", "Bond"), charts.DATE, charts.number(field, title)
                    ),
                },
            },
        }
        for field, title in measures.items()
    ]
    return {"vconcat": rows}


NO_RATED_FIRM = "No non-financial firm has both an agency rating and an implied one."
UNRATED = Section(
    "unrated",
    "Implied ratings and unrated bonds",
    "After Tuominen (2014), who rates unrated issuers from their accounts and share prices.",
    NO_RATED_FIRM,
    [
        Panel(
            "implied_rating_accuracy",
            "How often each implied rating agrees with the agencies",
            "A case is a rated non-financial firm at a month end. Each model is judged on the "
            "cases that it could rate, so bars on different counts do not compare well.",
            f"""
            select
                format('{{}}; {{:,}} cases', {named("model", RATING_MODELS)}, case_count) as model,
                100 * exact_share as exact_pct,
                100 * within_two_share as near_pct, 100 * same_grade_share as grade_pct
            from rpt_implied_rating_accuracy where unit = 'firm_months' and case_count > 0
            order by rpt_implied_rating_accuracy.model
            """,
            NO_RATED_FIRM,
            {"width": 900, "height": 220}
            | charts.bars(
                {
                    "exact_pct": "Same notch",
                    "near_pct": "Within two notches",
                    "grade_pct": "Same side of investment grade",
                },
                charts.stacked_labels("model", "Model"),
                "Share of cases (%)",
            ),
        ),
        Panel(
            "slopes_by_implied_rating",
            "Issue spreads against index spreads, by rating",
            "Slopes with two standard errors either side, cut off at the axis. At 1, bonds move "
            "with their index. Rated bonds go by their agency rating, and unrated ones by each "
            "model's. A rating needs ten bonds.",
            f"""
            select
                {named("rating_source", RATING_MODELS)} as heading,
                {named("sample", ISSUE_SAMPLES)} as sample, coefficient as slope,
                slope - 2 * standard_error as low, slope + 2 * standard_error as high
            from rpt_issue_regressions
            where term = 'index_spread_bps' and sample in {tuple(ISSUE_SAMPLES)}
            order by rating_source
            """,
            "Issue spreads were not regressed. That needs spread indices, and ten bonds with an "
            "issue date and amount.",
            charts.side_by_side(_slopes(), "heading", columns=4),
        ),
    ],
)

NO_PSEUDO_BOND = "There are no pseudo bonds. They need option quotes or implied volatility."
PSEUDO_BONDS = Section(
    "pseudo_bonds",
    "Pseudo bonds",
    "After Freitag (2024): a riskless bond less a put has credit risk, but no issuer and no "
    "bond market frictions.",
    NO_PSEUDO_BOND,
    [
        Panel(
            "pseudo_bond_paths",
            "Fixed pseudo bonds through time",
            f"At most {MAX_PSEUDO_BONDS} bonds. A bond that ends below 100 has defaulted. "
            "Strike over price is K/B of the study's Figure 4.4. The "
            "probability uses only returns completed by the day, and starts once there are enough.",
            f"""
            select
                pseudo_bond_id as bond, date, price_pct, 100 * leverage as leverage_pct, spread_bps,
                100 * default_probability as default_pct, 1e4 / price_pct as strike_to_price_pct,
                'Maturing in ' || year(maturity_date) as cohort
            from fct_pseudo_bonds where kind = 'fixed' and price_pct > 0
            qualify dense_rank() over (order by maturity_date, bond) <= {MAX_PSEUDO_BONDS}
            order by maturity_date, bond, date
            """,
            "No fixed pseudo bond has a price. Define some in pseudo_bonds.csv.",
            _pseudo_bond_panels(),
        ),
        Panel(
            "corporate_spreads_by_filter",
            "Corporate bonds' spreads by rating, under two filters",
            "Figures 4.9 and 4.10a, over all dates.",
            """
            select
                rating_bucket,
                avg(spread) filter (coupon_type = 'fixed') as fixed_bps, avg(spread) as all_bps
            from (
                select
                    rating_bucket, coupon_type,
                    coalesce(spread_to_swap_bps, spread_to_government_bps, quoted_spread_bps)
                        as spread
                from fct_observed_spreads
                join dim_bonds on instrument_type = 'bond' and instrument_id = bond_id
                where is_secured is not true and volume is distinct from 0 and maturity_years > 0
            )
            where rating_bucket <> 'NR' and spread is not null group by 1 order by 1
            """,
            "No unsecured bond has a rating and a spread.",
            {"width": 800, "height": 220}
            | charts.bars(
                {"fixed_bps": "Unsecured, fixed coupon", "all_bps": "Unsecured, any coupon"},
                charts.rating(),
                "Mean spread (bp)",
            ),
        ),
        Panel(
            "default_probability_by_strike",
            "Default probabilities of single-stock pseudo bonds, by strike",
            "Figure 4.12, for the first four stocks: means over dates and maturities. Strikes are "
            "shares of the day's price, where the study takes the period's mean price.",
            """
            select
                coalesce(name || ' [' || firm_id || ']', underlying_id) as heading,
                round(100 * leverage) as strike_pct, 1 as stretch,
                100 * avg(default_probability) as default_pct
            from fct_pseudo_bonds left join dim_firms on underlying_id = firm_id
            where kind = 'grid' and underlying_type = 'stock' and default_probability is not null
            group by 1, 2 qualify dense_rank() over (order by heading) <= 4 order by 1, 2
            """,
            "No stock has rolling pseudo bonds. They need its implied volatility.",
            charts.side_by_side(
                {"height": 140}
                | charts.lines(
                    {"default_pct": "From past returns"},
                    charts.number("strike_pct", "Strike (% of the share price)"),
                    "Default probability (%)",
                ),
                "heading",
            ),
        ),
        Panel(
            "spreads_across_instruments",
            "Spreads by rating across instruments",
            "Corporate bonds are by agency rating. The rolling pseudo bonds and the Merton model "
            "are rated by their own default probability, so a bucket mixes dates and maturities. "
            f"A bar needs {MIN_BAR_OBSERVATIONS} observations.",
            f"""
            pivot (
                select rating_bucket, instrument,
                mean_spread_bps from rpt_spreads_across_instruments
                where scheme = 'model' and period_set = 'all' and rating_bucket <> 'NR'
                    and observation_count >= {MIN_BAR_OBSERVATIONS}
                    and exists (from fct_pseudo_bonds where kind = 'grid')
            ) on instrument in {tuple(INSTRUMENTS)} using first(mean_spread_bps)
            """,
            "There are no rolling pseudo bonds. They need implied volatility.",
            {"width": 800, "height": 240}
            | charts.bars(INSTRUMENTS, charts.rating(), "Mean spread (bp)"),
        ),
    ],
)
