"""What `check` says of a folder, and that each answer it prints works."""

import datetime as dt
import re

import pytest

from harness import run_command

DAYS = [dt.date(2021, 1, 1) + dt.timedelta(n) for n in range(200)]
FOLDER = {
    "ACME.csv": "Date,Close\n" + "".join(f"{day},{40 + day.day}\n" for day in DAYS),
    "BOLT.csv": "Date,Close\n2021-01-04,10\n",
    "accounts.csv": "Ticker,Period End,Total Debt,Shares\nACME,2020-12-31,3000,100\n",
    "fund.csv": "CUSIP,Ticker,Coupon,Maturity,Price\n000123AB5,ACME,4.5,2030-06-15,98.5\n",
    "curve.csv": "Date,12,60,120\n2021-06-30,0.01,0.015,0.02\n",
}


def write(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder


def test_each_open_fact_is_asked_and_the_draft_answers_them_all(tmp_path):
    said = run_command("check", write(tmp_path, FOLDER), "--draft").stdout
    assert "A build would price nothing" in said
    for line in [
        "currency: USD",
        '- {files: "accounts.csv", units: {amounts: millions}}',
        '- {files: "fund.csv", constants: {date: YYYY-MM-DD}}',
        '- {files: "curve.csv", units: {tenor_years: months}}',
        '- {files: "curve.csv", units: {rate_pct: decimal}}',
        '- {files: "curve.csv", constants: {currency: USD, curve: government}}',
    ]:
        assert line in said
    draft = (tmp_path / "sources.yml").read_text()
    assert run_command("check", tmp_path).stdout in said  # a draft changes nothing

    answered = re.sub(r"# (- \{|currency:)", r"\1", draft).replace("YYYY-MM-DD", "2021-06-30")
    said = run_command("check", write(tmp_path, {"sources.yml": answered})).stdout
    assert "Questions" not in said
    assert "ACME debt 3.0 billion USD at 2020-12-31" in said
    assert "ACME shares 100.0 million" in said
    assert "USD government 5-year rate 1.50% at 2021-06-30" in said
    assert "Of 2 firms, 2 have share prices, 1 debt, 1 spreads and 1 a curve" in said
    assert re.search(r"1 lack a bond price or CDS quote; .*a debt figure: BOLT", said)
    assert said.endswith("A build can price 1 of these firms.\n")


def test_a_draft_overwrites_nothing(tmp_path):
    run_command("check", write(tmp_path, FOLDER | {"sources.yml": "currency: USD"}), "--draft")
    assert (tmp_path / "sources.yml").read_text() == "currency: USD"
    assert "fund.csv" in (tmp_path / "sources.draft.yml").read_text()


@pytest.mark.parametrize(
    ("consent", "verdict"), [("false", "look_ahead: true"), ("true", "can price 1")]
)
def test_later_accounts_serve_only_with_consent(tmp_path, consent, verdict):
    files = {
        "ACME.csv": FOLDER["ACME.csv"],
        "cds 5y.csv": "Date,ACME\n2021-06-30,80\n",
        "snapshot.csv": "Ticker,MarketCap,CurrentPrice,Debt\nACME,5000000000,50,3000000000\n",
        "sources.yml": "currency: USD\nconstant_rate_pct: 2\n"
        f"sources: [{{files: snapshot.csv, date: 2022-12-31, look_ahead: {consent}}}]",
    }
    said = run_command("check", write(tmp_path, files)).stdout
    assert "ACME shares 100.0 million" in said
    assert verdict in said.splitlines()[-1]


def test_an_ambiguous_date_holds_back_its_file_alone(tmp_path):
    files = {"ACME.csv": "Date,Close\n01/02/2021,10\n", "BOLT.csv": FOLDER["BOLT.csv"]}
    said = run_command("check", write(tmp_path, files)).stdout
    assert '- {files: "ACME.csv", date_order: mdy}' in said
    assert "BOLT share price 10.00" in said


def test_debt_in_the_wrong_unit_shows_beside_the_market_cap(tmp_path):
    sources = "currency: USD\nsources: [{files: acc*, units: {amounts: units, shares_outstanding: millions}}]"
    said = run_command("check", write(tmp_path, FOLDER | {"sources.yml": sources})).stdout
    assert "Check the units: debt is far from market cap for 1: ACME" in said


def test_a_build_that_prices_nothing_says_why_in_one_sentence(published):
    (line,) = [line for line in published.output.splitlines() if "No spread was priced" in line]
    assert "because no file or link names the firm and states its currency" in line
    assert "rpt_" not in published.output.partition("Published")[2].partition("Done.")[0]
