"""A synthetic folder of WRDS downloads, with no sources.yml, gives back what was planted."""

import gzip
import zipfile

import pytest

from credit_spreads.demo.wrds_folder import (
    BPS_PER_PERCENT_OF_BID_ASK,
    SPREADS_BPS,
    write_wrds_folder,
)
from harness import Workspace

ODD_MESSAGES = """\
CUSIP_ID,TRD_EXCTN_DT,TRC_ST,MSG_SEQ_NB,RPTD_PR,ENTRD_VOL_QT,RPT_SIDE_CD,CNTRA_MP_ID
999999AA1,20140505,Z,1,100,1000,S,C
999999AA1,20140505,X,2,100,1000,S,C
999999AA1,20140505,T,3,abc,1000,S,C
"""


@pytest.fixture(scope="module")
def wrds(tmp_path_factory):
    """The tape is split at random over four formats, and two of the parts overlap."""
    folder = tmp_path_factory.mktemp("wrds")
    data = folder / "data"
    planted = write_wrds_folder(data, firms=6, days=120, trades_per_day=8)
    (data / "trace_enhanced.csv").unlink()
    part = "from trace_enhanced where hash(trd_exctn_dt, msg_seq_nb, trc_st) % 5 in"
    for name, shares in {
        "a.csv": (0, 1),
        "b.csv.gz": (1, 2),
        "c.parquet": (3,),
        "d.csv": (4,),
    }.items():
        planted.execute(f"copy ({part} {list(shares)}) to '{data / name}'")
    with zipfile.ZipFile(data / "d.zip", "w") as archive:
        archive.writestr("d.csv", (data / "d.csv").read_bytes())
    (data / "d.csv").unlink()
    (data / "odd.csv.gz").write_bytes(gzip.compress(ODD_MESSAGES.encode()))
    return Workspace(folder, data).build("--vars", "{scenarios: recommended}"), planted


def test_daily_prices_are_those_of_the_true_trades(wrds):
    built, planted = wrds
    found = built.rows("""select instrument_id, date, trade_count, volume, clean_price
        from fct_observed_spreads order by all""")
    truth = planted.sql(
        "select cusip, date, trade_count, volume, price from true_prices order by all"
    )
    assert found == [(*row[:4], pytest.approx(row[4], abs=1e-9)) for row in truth.fetchall()]


def test_the_attrition_table_counts_each_planted_fault(wrds):
    built, planted = wrds
    steps = built.mapping("select step, message_count from rpt_trace_attrition")
    kinds = dict(planted.sql("select kind, count(*) from trades group by kind").fetchall())
    for rule in ("cancelled", "corrected", "reversed", "when_issued"):
        assert steps[rule] == kinds[rule] > 0
    assert steps["dealer_duplicate"] == kinds["dealer"]
    assert steps["trades_out"] == kinds["customer"] + kinds["dealer"] + kinds["corrected"]
    (messages,) = planted.sql("select count(*) from trace_enhanced").fetchall()[0]
    assert steps["messages_in"] - steps["repeated"] == messages + 3


def test_faulty_messages_are_reported(wrds):
    built, _ = wrds
    assert built.rows(
        "select file, line, value, reason from rejected_rows where scope = 'row'"
    ) == [
        ("odd.csv.gz", 2, "Z", "trc_st is an unknown status"),
        ("odd.csv.gz", 4, "abc", "rptd_pr is no price"),
    ]
    query = "select file, row_count from data_quality where finding = 'unmatched_messages'"
    assert built.rows(query) == [("odd.csv.gz", 1)]
    notes = built.rows("select message from data_quality where file = 'odd.csv.gz'")
    assert ("It has no wis_fl, so when-issued trades stay in.",) in notes


def test_the_rating_table_has_the_planted_spreads(wrds):
    built, planted = wrds
    found = built.rows("""select rating_bucket, mean_observed_spread_bps, observation_count
        from rpt_spreads_by_rating_period
        where weighting = 'observation' and period_set = 'all' and rating_bucket <> 'all'
        order by 1""")
    truth = planted.sql(
        "select rating, avg(spread_bps) from bonds group by 1 order by 1"
    ).fetchall()
    assert len(truth) == len(SPREADS_BPS)
    assert found == [(rating, pytest.approx(bps, abs=0.1), 1200) for rating, bps in truth]


def test_a_bond_follows_its_issuer_through_a_merger_and_share_classes_are_summed(wrds):
    built, planted = wrds
    (cusip,) = planted.sql("select cusip from bonds where bond = 5").fetchall()[0]
    rows = built.rows("from fct_model_spreads where instrument_id = ? order by date", cusip)
    caps = "select permco, dlycaldt, 1000 * sum(dlycap) from crsp_daily group by all"
    by_day = {(permco, day): cap for permco, day, cap in planted.sql(caps).fetchall()}
    for position, row in enumerate(rows):
        firm = int(position < 60)
        debt = 2500 + firm
        assert row.market_cap == pytest.approx(by_day[20000 + firm, row.date])
        assert row.debt == pytest.approx(1e6 * (debt + 0.1 * (5000 - debt)))
    assert len(rows) == 120


def test_liquidity_and_its_price_are_recovered(wrds):
    built, planted = wrds
    costs = dict(planted.sql("select cusip, bid_ask::double from bonds").fetchall())
    for row in built.rows("from fct_bond_liquidity where month = '2012-01-31'"):
        assert (row.bid_ask, row.round_trip_cost) == pytest.approx(
            [costs[row.bond_id]] * 2, rel=0.01
        )
        assert row.zero_trading_share == 0
    parts = built.row(
        "from rpt_spread_decomposition where period_set = 'all' and rating_bucket = 'all'"
    )
    assert parts.liquidity_coverage == 1
    # The model's own errors are noise in that fit.
    expected = 100 * BPS_PER_PERCENT_OF_BID_ASK * sum(costs.values()) / len(costs)
    assert parts.liquidity_bps == pytest.approx(expected, rel=0.5)


def test_no_message_is_published(wrds):
    built, _ = wrds
    assert not built.rows("from duckdb_columns() where column_name = 'message_id'")
