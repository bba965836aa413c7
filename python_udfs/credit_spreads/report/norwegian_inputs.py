"""The graphs in which Langdalen and Johansen (2016) look at their inputs."""

from credit_spreads.report import charts
from credit_spreads.report.panels import MARKET, NOTHING_PRICED, Panel, Section, stretch

MAX_POINTS = 2000
SAMPLE_NOTE = f"At most {MAX_POINTS:,} points, as a fixed random sample."
MONTH = "date_trunc('month', date)::date as date"
PRICED = "fct_model_spreads where scenario = 'norwegian_bonds'"
NOT_PRICED = "The study's scenario priced nothing."
VOLATILITY = "Equity volatility (% a year)"
MEASURES = {"ewma": "EWMA", "1y": "1 year", "2y": "2 years", "3y": "3 years"}

NORWEGIAN_INPUTS = Section(
    "inputs",
    "Volatility, leverage and liquidity",
    "The Norwegian study's graphs of its inputs. They do not follow the scenario menu.",
    NOTHING_PRICED,
    [
        Panel(
            "volatility_measures",
            "Four measures of equity volatility",
            "Graph 6. Monthly means over firms.",
            f"""
            select *, {stretch("true")} from (
                select
                    {MONTH},
                    {", ".join(f"100 * avg(equity_vol_{m}) as vol_{m}" for m in MEASURES)}
                from fct_firm_days where equity_vol_ewma is not null group by 1
            ) order by date
            """,
            "No firm has enough share prices for a volatility.",
            {"width": 860, "height": 220}
            | charts.lines({f"vol_{m}": n for m, n in MEASURES.items()}, charts.DATE, VOLATILITY),
        ),
        Panel(
            "spread_distribution",
            "The distribution of observed spreads",
            "Graph 10. Spreads from 0 to 1,500 bp, as a share of all in the study's scenario.",
            f"""
            with bins as (
                select {MARKET}, 25 * floor(observed_spread_bps / 25) as from_bps, count(*) as size
                from {PRICED} group by 1, 2
            )
            select
                market, from_bps, from_bps + 25 as to_bps,
                100 * size / sum(size) over (partition by market) as share_pct
            from bins qualify from_bps between 0 and 1475 order by market, from_bps
            """,
            NOT_PRICED,
            charts.side_by_side(
                {
                    "mark": {"type": "bar", "color": charts.PALETTE[0]},
                    "encoding": {
                        "x": charts.number("from_bps", "Observed spread (bp)", bin="binned"),
                        "x2": {"field": "to_bps"},
                        "y": charts.number("share_pct", "Observations (%)"),
                        "tooltip": charts.tooltip(
                            charts.number("from_bps", "From (bp)"),
                            charts.number("to_bps", "To (bp)"),
                            charts.number("share_pct", "Observations (%)"),
                        ),
                    },
                }
            ),
        ),
        Panel(
            "bond_turnover",
            "Turnover of corporate bonds",
            "Graph 16, by year. Volume over the amount issued, for the bonds that traded in the "
            "year; the study has the whole market, and government bonds too.",
            """
            with bonds as (
                select
                    make_date(year(date), 1, 1) as date, sector = 'financial' as is_financial,
                    sum(volume) as volume, amount_issued
                from fct_observed_spreads as trades
                join dim_bonds on instrument_type = 'bond' and instrument_id = bond_id
                join dim_firms on trades.firm_id = dim_firms.firm_id
                where volume > 0 and amount_issued > 0 group by 1, 2, bond_id, amount_issued
            )
            pivot (
                select
                    date, if(is_financial, 'financial', 'other') as kind, 1 as stretch,
                    100 * sum(volume) / sum(amount_issued) as turnover
                from bonds group by all
            ) on kind in ('financial', 'other') using first(turnover) order by date
            """,
            "Turnover needs bonds' volumes and amounts issued.",
            {"width": 860, "height": 200}
            | charts.lines(
                {"financial": "Financial firms", "other": "Other firms"},
                charts.DATE,
                "Turnover (% a year)",
            ),
        ),
        Panel(
            "leverage_and_spreads",
            "Observed spreads against leverage",
            f"Graph 17. {SAMPLE_NOTE} The spread axis is logarithmic away from zero.",
            f"""
            select {MARKET}, 100 * leverage as leverage_pct, observed_spread_bps from {PRICED}
            order by hash(instrument_id, date), market limit {MAX_POINTS}
            """,
            NOT_PRICED,
            charts.side_by_side(
                charts.points(
                    charts.number("leverage_pct", "Leverage (% of assets)"),
                    charts.number(
                        "observed_spread_bps",
                        "Observed spread (bp)",
                        scale={"type": "symlog", "constant": 30},
                        axis={"values": [0, 100, 300, 1000, 3000, 10_000], "format": ",.0f"},
                    ),
                )
            ),
        ),
        Panel(
            "implied_and_model_volatility",
            "The model's volatility beside that of options",
            "Graph 19. Monthly means, for the four firms with the most implied volatilities.",
            f"""
            with months as (
                select
                    firm_id, coalesce(name, firm_id) as heading, {MONTH},
                    100 * avg(equity_vol_ewma) as ewma, 100 * avg(equity_vol_implied) as implied
                from fct_firm_days join dim_firms using (firm_id)
                where equity_vol_implied is not null group by all
            )
            select heading, date, ewma, implied, {stretch()} from months
            where firm_id in (
                select firm_id from months group by 1 order by count(*) desc, 1 limit 4
            )
            order by heading, date
            """,
            "No firm has an implied volatility.",
            charts.side_by_side(
                {"height": 140}
                | charts.lines({"ewma": "EWMA", "implied": "Implied"}, charts.DATE, VOLATILITY),
                "heading",
            ),
        ),
        Panel(
            "valuation_and_volatility",
            "Equity volatility against the market's valuation",
            "Graph 20, with debt plus book equity for total assets. Days below -50% or above 150% "
            f"are left out, and these may be many. {SAMPLE_NOTE}",
            f"""
            select
                100 * (market_cap - book_equity) / (debt + book_equity) as premium_pct,
                100 * equity_vol_ewma as vol_pct
            from fct_firm_days
            where debt + book_equity > 0 and premium_pct between -50 and 150 and vol_pct > 0
            order by hash(firm_id, date) limit {MAX_POINTS}
            """,
            "No firm has both book equity and a volatility.",
            {"width": 860, "height": 240}
            | charts.points(
                charts.number("premium_pct", "Market cap less book equity (% of assets)"),
                charts.number("vol_pct", VOLATILITY),
            ),
        ),
        Panel(
            "financial_boundary",
            "Financial firms under two default boundaries",
            "Graph 21. Monthly means under the study's scenario.",
            f"""
            select *, {stretch("market")} from (
                select
                    {MARKET}, {MONTH}, avg(observed_spread_bps) as observed_bps,
                    avg(model_spread_bps) as model_bps,
                    1e4 * avg(merton_spread(
                        leverage, asset_vol, rate, payout_ratio, horizon_years, recovery_rate
                    )) as whole_bps
                from {PRICED} and sector = 'financial' group by 1, 2
            ) order by market, date
            """,
            "The study's scenario priced no financial firm.",
            charts.side_by_side(
                charts.lines(
                    {
                        "observed_bps": "Observed",
                        "model_bps": "The study's boundary",
                        "whole_bps": "A boundary of 1",
                    },
                    charts.DATE,
                    "Mean spread (bp)",
                )
            ),
        ),
    ],
)
