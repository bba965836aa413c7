"""The view of the latest date, against a row-by-row calculation."""

import datetime as dt
from statistics import fmean, stdev

import pytest
from scipy.stats import percentileofscore


def test_it_holds_every_cds_and_outstanding_bond_priced_or_with_a_reason(demo):
    expected = demo.rows("""
        select instrument_id, max(date) from fct_observed_spreads
        left join dim_bonds on instrument_id = bond_id
        where instrument_type = 'cds' or maturity_date > (
            select max(date) from fct_observed_spreads where instrument_type = 'bond')
        group by 1 order by 1
    """)
    rows = demo.rows(
        "from rpt_latest_spreads where scenario = 'nordic_bonds' order by instrument_id"
    )
    assert [(row.instrument_id, row.date) for row in rows] == expected
    assert {(row.model_spread_bps is None, row.exclusion_reason is None) for row in rows} == {
        (True, False),
        (False, True),
    }


def test_the_gap_is_ranked_among_its_own_past_and_other_firms(demo):
    priced = "where scenario = 'nordic_cds' and mispricing_bps is not null"
    rows = demo.rows(f"from rpt_latest_spreads {priced}")
    history = demo.rows(
        f"select instrument_id, date, mispricing_bps from fct_model_spreads {priced}"
    )
    for row in rows:
        gap, since = row.mispricing_bps, row.date - dt.timedelta(1096)
        past = [
            v for name, day, v in history if name == row.instrument_id and since <= day < row.date
        ]
        own = (None, None)
        if len(past) >= 20:
            own = (percentileofscore(past, gap, "mean") / 100, (gap - fmean(past)) / stdev(past))
        assert (row.own_percentile, row.own_z_score) == pytest.approx(own)

        peers = [
            other.mispricing_bps
            for other in rows
            if (other.instrument_type, other.rating_bucket)
            == (row.instrument_type, row.rating_bucket)
            and other.firm_id != row.firm_id
            and other.is_current
            and row.is_current
        ]
        percentile = percentileofscore(peers, gap, "mean") / 100 if len(peers) >= 5 else None
        assert row.peer_percentile == pytest.approx(percentile)
    assert sum(row.peer_percentile is not None and row.own_z_score is not None for row in rows) > 20
