"""FISD's codes, the link tables' dates, and tapes that are cut short."""

import gzip

import pytest

from harness import run_command

TAPE = "cusip_id,trd_exctn_dt,trc_st,rptd_pr,entrd_vol_qt\n" + "".join(
    f"000123AB5,2020-01-02,T,99,{size}\n" for size in range(1000, 30_000)
)
ISSUES = """\
issue_id,issuer_id,prospectus_issuer_name,issuer_cusip,issue_cusip,maturity,security_level,coupon_type,\
coupon,interest_frequency,day_count_basis,offering_amt,redeemable,ticker
1.0,7,ACME,000361,AA3,2030-11-01,SEN,F,9.5,2,,65000.0,Y,OTHER
2.0,7,ACME,000361,AB1,2031-11-01,SS,F,5,14,ACT/366,1000,N,
3.0,7,ACME,000361,AC9,2032-11-01,SENS,Z,0,0,30/360,1000,Y,
"""
FISD = {
    "issues.csv": ISSUES,
    "calls.csv": "ISSUE_ID,CALLABLE,MAKE_WHOLE\n1,Y,Y\n3,Y,N\n",
    "issuers.csv": "issuer_id,sic_code,country_domicile\n7,6021,USA\n",
    "ratings.csv": "issue_id,rating_type,rating_date,rating\n"
    "1,MR,20200102,Baa1\n1,SPR,20200103,SUSP\n2,FR,20200106,DD\n",
}


def test_fisds_codes_are_spelt_out(load):
    columns = "bond_id amount_issued coupon_frequency day_count seniority is_secured call_type"
    assert load(FISD, "bonds").used(columns) == [
        ("000361AA3", 65e6, 2, "30/360", "senior", False, "make_whole"),
        ("000361AB1", 1e6, 6, "ACT/365", "senior", True, None),
        ("000361AC9", 1e6, None, "30/360", "subordinated", False, None),
    ]
    assert load(FISD, "firms").used("name sic_code") == [("ACME", "6021")]
    assert load(FISD, "ratings").used("bond_id date agency rating") == [
        ("000361AA3", "2020-01-02", "Moody's", "BAA1"),
        ("000361AA3", "2020-01-03", "S&P", "NR"),
        ("000361AB1", "2020-01-06", "Fitch", "D"),
    ]


def test_a_statement_goes_to_the_firm_that_its_gvkey_then_was(load):
    files = {
        "ccm.csv": "gvkey,linktype,linkprim,lpermno,lpermco,linkdt,linkenddt\n"
        "001000,LC,P,11111,51,19900101,20101231\n001000,LC,P,22222,52,20110101,E\n"
        "002000,LU,P,22222,52,19900101,20101231\n003000,NR,C,11111,51,19900101,E\n",
        "crsp.csv": "permno,permco,ticker,dlycaldt,dlyprc,dlycap\n"
        "11111,51,OLD,2010-06-01,10,5000\n22222,52,NEW,2010-06-01,20,9000\n",
        "funda.csv": "gvkey,datadate,curcd,dltt\n001000,2010-12-31,USD,1\n001000,2011-12-31,USD,2\n"
        "002000,2010-12-31,USD,3\n002000,2011-12-31,USD,4\n",
    }
    rows = load(files, "fundamentals")
    assert rows.used("firm_id period_end long_term_debt") == [
        ("NEW", "2010-12-31", 3e6),
        ("NEW", "2011-12-31", 2e6),
        ("OLD", "2010-12-31", 1e6),
    ]
    assert [row["long_term_debt"] for row in rows if row["status"] == "skipped"] == [4e6]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("part.csv", TAPE[:-12].encode()),
        ("trace_2020.csv.gz", gzip.compress(TAPE.encode())[:-200]),
        ("query.csv.gz", gzip.compress(TAPE.encode())[:-200]),
        ("trace.zip", b"PK\x03\x04 cut"),
        ("links.csv", b"cusip,permno,permco,link_startdt,link_enddt\n000361AA3,1,2"),
    ],
    ids=["text", "gzip", "unnamed gzip", "zip", "links"],
)
def test_a_file_that_is_cut_short_is_named(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    (tmp_path / "firms.csv").write_text("firm_id,currency\nA,USD\n")
    assert f"Error: {name}: " in run_command("check", tmp_path, code=1).output


def test_check_counts_the_messages(tmp_path):
    (tmp_path / "tape.csv").write_text(TAPE)
    assert "29,000 messages, 0 unreadable" in run_command("check", tmp_path).output
