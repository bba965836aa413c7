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


def test_a_make_whole_call_that_ends_early_is_an_option_and_na_is_empty(load):
    files = {
        "issues.csv": "issue_id,complete_cusip,prospectus_issuer_name,maturity,security_level,"
        "coupon,dated_date,offering_date\n"
        "1,000361AA3,ACME,15/06/2030,NA,5,NA,14/06/2020\n"
        "2,000361AB1,ACME,15/06/2030,SEN,5,15/06/2020,NA\n",
        "calls.csv": "issue_id,callable,make_whole,make_whole_end_date\n"
        "1,Y,Y,01/03/2030\n2,Y,Y,15/06/2025\n",
    }
    assert load(files, "bonds").used("issue_date seniority is_callable call_type") == [
        ("2020-06-14", None, True, "make_whole"),
        ("2020-06-15", "senior", True, None),
    ]


def test_link_tables_may_have_the_day_first(load):
    files = {
        "ccm.csv": "gvkey,lpermno,linkdt,linkenddt\n"
        "001000,11111,15/01/1990,01/06/2011\n001000,22222,02/06/2011,E\n",
        "crsp.csv": "permno,ticker,dlycaldt,dlyprc,dlycap\n"
        "11111,OLD,2010-06-01,10,5000\n22222,NEW,2010-06-01,20,9000\n",
        "funda.csv": "gvkey,datadate,curcd,dltt\n"
        "001000,2011-03-31,USD,1\n001000,2012-03-31,USD,2\n",
    }
    found = load(files, "fundamentals").used("firm_id long_term_debt")
    assert found == [("NEW", 2e6), ("OLD", 1e6)]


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


CRSP = "permno,dlycaldt,dlyprc,dlycap\n" + "".join(
    f"{permno},2020-01-02,10,5000\n" for permno in range(10_000, 40_000)
)


CUT_SHORT = {
    "second.zip": b"PK\x03\x04 cut",
    "second.parquet": b"PAR1 cut short",
    "shares.csv": CRSP[:-9].encode(),
    "shares.csv.gz": gzip.compress(CRSP.encode())[:-200],
}


@pytest.mark.parametrize("name", CUT_SHORT)
def test_beside_a_tape_any_download_that_is_cut_short_is_named(tmp_path, name):
    (tmp_path / name).write_bytes(CUT_SHORT[name])
    (tmp_path / "first.csv").write_text(TAPE)
    assert f"Error: {name}: " in run_command("check", tmp_path, code=1).output


@pytest.mark.parametrize(
    ("header", "cells", "note"),
    [
        ("cusip_id,trd_exctn_dt,rptd_pr,entrd_vol_qt", "99,1000", "it is not cleaned"),
        ("cusip_id,trd_exctn_dt,rptd_pr,entrd_vol_qt,asof_cd", "99,1000,A", "It has no trc_st"),
        ("cusip_id,trd_exctn_dt,rptd_pr,entrd_vol_qt,trc_st,trd_exctn_tm", "99,1,T,noon", "'noon'"),
        ("cusip,dlycaldt,dlyprc,dlycap,permno", "10,5000,10001", "It has no permco"),
    ],
)
def test_check_says_what_a_missing_column_costs(tmp_path, header, cells, note):
    (tmp_path / "issues.csv").write_text(ISSUES)
    (tmp_path / "download.csv").write_text(f"{header}\n000361AA3,2020-01-02,{cells}\n")
    assert note in " ".join(run_command("check", tmp_path).output.split())


def test_check_counts_the_messages(tmp_path):
    (tmp_path / "tape.csv").write_text(TAPE)
    assert "29,000 messages, 0 unreadable" in run_command("check", tmp_path).output


@pytest.mark.parametrize(("last_linked", "with_spreads"), [("2022-12-31", 2), ("2019-12-31", 1)])
def test_check_sums_share_classes_and_follows_a_bond_to_its_new_firm(
    tmp_path, last_linked, with_spreads
):
    files = {
        "issues.csv": ISSUES,
        "tape.csv": "cusip_id,trd_exctn_dt,trc_st,rptd_pr,entrd_vol_qt\n"
        "000361AA3,2019-01-02,T,99,1000\n000361AA3,2020-01-02,T,99,1000\n",
        "link.csv": "cusip,permno,permco,link_startdt,link_enddt\n"
        f"000361AA3,10001,501,2010-01-01,2019-06-30\n000361AA3,10002,502,2019-07-01,{last_linked}\n",
        "crsp.csv": "permno,permco,dlycaldt,dlyprc,dlycap\n10001,501,2019-01-02,10,5000\n"
        "10002,502,2020-01-02,10,3000\n10003,502,2020-01-02,12,4000\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    said = " ".join(run_command("check", tmp_path).output.split())
    assert "market cap of 2 share classes 7.0 million" in said
    assert f"2 have share prices, 0 debt, {with_spreads} spreads" in said
