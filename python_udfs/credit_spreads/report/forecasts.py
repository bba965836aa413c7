"""The section on what the studies leave open: fair spreads, fitted ratings and defaults."""

from credit_spreads.report import charts
from credit_spreads.report.names import RATING_INPUTS, RATING_MODELS, SCENARIO_NAMES, named
from credit_spreads.report.panels import (
    MAIN_SCENARIO,
    MARKET,
    NOTHING_PRICED,
    Panel,
    Section,
    stretch,
)

TOO_FEW = "There are too few firms with spreads to learn from."

FORECASTS = Section(
    "forecasts",
    "Fair spreads, ratings and defaults",
    "A firm's fair spread and fitted rating are learnt from other firms, up to the date.",
    NOTHING_PRICED,
    [
        Panel(
            "fair_spread_errors",
            "How far fair spreads miss, beside a naive guess",
            "Mean absolute log errors. The guess is the median of other firms of the same rating "
            "and month.",
            f"""select {MARKET}, rating_bucket, 100 * mean_absolute_log_error as fair_pct,
                100 * baseline_log_error as naive_pct
            from rpt_fair_spread_accuracy where fair_pct is not null order by market""",
            TOO_FEW,
            charts.side_by_side(
                charts.bars(
                    {"fair_pct": "Fair spread", "naive_pct": "The rating's median"},
                    charts.rating(),
                    "Error (%, in logs)",
                )
            ),
        ),
        Panel(
            "fitted_rating_inputs",
            "Which inputs move the fitted ratings",
            "Each input's part in all contributions, at each firm's last date. The analysis "
            "fitted_rating_factors has them by firm.",
            f"""
            select
                {named("input", RATING_INPUTS)} as input,
                100 * sum(size) / sum(sum(size)) over () as part
            from (
                select input, abs(contribution_notches) as size from fct_fitted_rating_factors
                qualify date = max(date) over (partition by firm_id)
            ) group by 1 order by part desc, 1
            """,
            "There are too few rated firms to fit ratings to.",
            charts.ranking(
                charts.category("input", "Input"),
                charts.number("part", "Part of all contributions (%)"),
                600,
            ),
        ),
        Panel(
            "spread_parts",
            "What the spread is made of",
            "The parts add up to the observed spread. Liquidity needs trades, and a negative rest "
            "is a model spread above the observed one. These are means, so a small rest may be "
            "errors that cancel; the analysis spread_decomposition says where.",
            f"""
            select
                scenario, {MARKET}, rating_bucket, expected_loss_bps, risk_premium_bps,
                liquidity_bps, unexplained_bps
            from rpt_spread_decomposition where period_set = 'all' order by market
            """,
            "None of the scenarios in the setting decomposed_scenarios priced anything.",
            charts.side_by_side(
                charts.stack(
                    {
                        "expected_loss_bps": "Expected loss",
                        "risk_premium_bps": "Premium for default risk",
                        "liquidity_bps": "Liquidity",
                        "unexplained_bps": "Unexplained",
                    },
                    charts.rating(),
                    "Mean spread (bp)",
                )
            ),
            MAIN_SCENARIO,
        ),
        Panel(
            "excess_bond_premium",
            "The excess bond premium",
            "After Gilchrist and Zakrajšek (2012): the mean spread less what default risk and the "
            "bonds' terms predict.",
            f"""
            select *, {stretch()} from (
                select
                    currency as heading, date,
                    max(excess_bond_premium_bps) filter (uses_future_data) as published_bps,
                    max(excess_bond_premium_bps) filter (not uses_future_data) as known_bps
                from rpt_excess_bond_premium where excess_bond_premium_bps is not null group by all
            ) order by heading, date
            """,
            "Too few non-financial firms or months have bonds for an excess bond premium. The "
            "analysis excess_bond_premium says what it needs.",
            charts.side_by_side(
                charts.lines(
                    {"published_bps": "Fitted to all dates", "known_bps": "Without look-ahead"},
                    charts.DATE,
                    "Premium (bp)",
                ),
                "heading",
            ),
        ),
        Panel(
            "default_calibration",
            "Predicted and observed defaults within a year",
            "By tenth of each model's predicted risk, each chart on its own scale. Agency ratings "
            "only rank firms, so they have no predicted bar. The analysis default_prediction has "
            "every model, with intervals and accuracy ratios.",
            f"""
            select
                name || if(skip_reason is null, '', ': too few defaults to tell') as heading,
                decile, 100 * default_frequency as observed_pct,
                100 * mean_default_probability as model_pct
            from rpt_default_prediction join (values
                (1, 'recommended', '{SCENARIO_NAMES["recommended"]}'),
                (2, 'agency_rating', '{RATING_MODELS["agency"]}'),
                (3, 'campbell_hilscher_szilagyi', 'Campbell-Hilscher-Szilagyi'),
                (4, 'feldhutter_schaefer', '{SCENARIO_NAMES["feldhutter_schaefer"]}')
            ) as shown (place, model, name) using (model)
            where decile is not null order by place, decile
            """,
            "Forecasts of default can be checked only with a defaults input.",
            charts.side_by_side(
                {"height": 120}
                | charts.bars(
                    {"observed_pct": "Observed", "model_pct": "Predicted"},
                    {
                        "field": "decile",
                        "type": "ordinal",
                        "title": "Decile",
                        "axis": {"labelAngle": 0},
                    },
                    "Defaults (%)",
                ),
                "heading",
                own_y=True,
            ),
        ),
    ],
)
