"""Mergent FISD's issues and ratings, with its codes spelt out and its other files joined in."""

import datetime as dt
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain

from credit_spreads.inputs.formats.grid import Grid, Row
from credit_spreads.inputs.layouts.identifiers import Identifiers
from credit_spreads.inputs.layouts.plan import Group, Plan, Reading
from credit_spreads.inputs.layouts.preset import Field, Preset
from credit_spreads.inputs.schema import TABLES
from credit_spreads.inputs.wrds.date_order import date_reader
from credit_spreads.inputs.wrds.sheets import Download, Record

ISSUER_FACTS = ("sic_code", "country_domicile")
CALL_FACTS = ("callable", "make_whole", "make_whole_end_date", "next_call_date", "next_call_price")
_CUSIP = ("complete_cusip", "cusip_id", "issuer_cusip", "issue_cusip")
_TERMS = (
    *("issue_id", "issuer_id", "prospectus_issuer_name", "maturity", "dated_date", "offering_date"),
    *("first_interest_date", "last_interest_date", "coupon", "coupon_type", "interest_frequency"),
    *("day_count_basis", "offering_amt", "security_level", "asset_backed", "security_pledge"),
    *("redeemable", "putable", "convertible", "exchangeable", "foreign_currency", "currency"),
)
_COSTS = {
    "coupon": "no yield can be worked out",
    "coupon_type": "floaters are taken for fixed bonds",
    "interest_frequency": "coupons are taken as semi-annual",
    "day_count_basis": "30/360 is assumed",
    "first_interest_date": "odd first coupons are ignored",
    "offering_amt": "a bond's size is no regressor",
    "security_level": "every bond is taken as senior and unsecured",
    "convertible": "convertible bonds stay in the sample",
    "putable": "putable bonds stay in the sample",
    "foreign_currency|currency": "every bond is taken to be in USD",
}
PAR_CALL_PERIOD = dt.timedelta(188)  # six months, and a few days for weekends
_RANKS = {"SEN": "senior", "SS": "senior", "NON": "unranked", "": ""}
_AGENCIES = {"SPR": "S&P", "MR": "Moody's", "FR": "Fitch", "DPR": "Duff and Phelps"}
_SYMBOLS = dict.fromkeys(("NR/NR", "SUSP", "NAV", "PIF"), "NR") | {"DD": "D", "DDD": "D"}


@dataclass
class Fisd:
    """What the files of issuers, redemption terms and issues say, by their identifiers."""

    issuers: dict[str, Record] = field(default_factory=dict)
    calls: dict[str, Record] = field(default_factory=dict)
    cusips: dict[str, str] = field(default_factory=dict)

    def learn(self, download: Download) -> None:
        names = ("issue_id", "issuer_id", *_CUSIP, *ISSUER_FACTS, *CALL_FACTS)
        has_issuers, has_calls = download.has("sic_code"), download.has("make_whole|callable")
        for _, record in download.records(*names):
            if has_issuers:
                self.issuers[record.number("issuer_id")] = record
            if has_calls:
                self.calls[record.number("issue_id")] = record
            if cusip := _cusip(record):
                self.cusips[record.number("issue_id")] = cusip
        for known in (self.issuers, self.calls, self.cusips):
            known.pop("", None)

    def bonds(self, download: Download) -> Plan:
        notes = ["FISD's codes are spelt out, and its amounts are in thousands."]
        notes += download.costs(_COSTS)
        if not (self.calls or download.has("make_whole")):
            notes.append(
                "Without FISD's redemption file, make-whole calls count as options and their bonds "
                "are left out."
                if download.has("redeemable")
                else "It has no redeemable, so callable bonds stay in the sample."
            )
        plan = _plan(download, "bonds", partial(iter, list(self._bond_rows(download))))
        plan.notes += notes
        return plan

    def ratings(self, download: Download) -> Plan:
        return _plan(download, "ratings", partial(self._rating_rows, download))

    def _bond_rows(self, download: Download) -> Iterator[Row]:
        names = (*_TERMS, *_CUSIP, *ISSUER_FACTS, *CALL_FACTS)
        records = list(download.records(*names))
        ends = (own["make_whole_end_date"] for own in self.calls.values())
        read = date_reader(chain(ends, (own["maturity"] for _, own in records)))
        yield Row(download.header.line, list(self._bond(Record(), read)))
        for line, record in records:
            yield Row(line, list(self._bond(record, read).values()))

    def _bond(self, own: Record, read: Callable[[str], dt.date | None]) -> dict[str, str]:
        issuer = self.issuers.get(own.number("issuer_id"), own)
        call = self.calls.get(own.number("issue_id"), own)
        is_callable = "Y" in (own["redeemable"], call["callable"], call["make_whole"])
        # A make-whole call that ends early gives way to calls at fixed prices.
        end, maturity = read(call["make_whole_end_date"]), read(own["maturity"])
        ends_early = end and maturity and maturity - end > PAR_CALL_PERIOD
        is_secured = own["security_level"] == "SS" or own["asset_backed"] == "Y"
        frequency = "" if own["coupon_type"] in ("V", "Z") else own.number("interest_frequency")
        return {
            "bond_id": _cusip(own),
            "issuer_name": own["prospectus_issuer_name"],
            "sic_code": issuer.number("sic_code"),
            "country": issuer["country_domicile"],
            "currency": own["currency"] or ("foreign" if own["foreign_currency"] == "Y" else "USD"),
            "issue_date": own["dated_date"] or own["offering_date"],
            "first_coupon_date": own["first_interest_date"],
            "last_coupon_date": own["last_interest_date"],
            "maturity_date": own["maturity"],
            "coupon_type": own["coupon_type"],
            "coupon_pct": own["coupon"],
            "coupon_frequency": {"14": "6"}.get(frequency, frequency),
            "day_count": own["day_count_basis"].replace("366", "365") or "30/360",
            "amount_issued": own["offering_amt"],
            "seniority": _RANKS.get(own["security_level"], "subordinated"),
            "is_secured": str(is_secured or own["security_pledge"] not in ("", "N")),
            "is_callable": str(is_callable),
            "is_putable": str(own["putable"] == "Y"),
            "is_convertible": str("Y" in (own["convertible"], own["exchangeable"])),
            "call_type": "make_whole" if call["make_whole"] == "Y" and not ends_early else "",
            "first_call_date": call["next_call_date"] if is_callable else "",
            "call_price": call["next_call_price"] if is_callable else "",
        }

    def _rating_rows(self, download: Download) -> Iterator[Row]:
        yield Row(download.header.line, ["bond_id", "date", "agency", "rating"])
        names = ("issue_id", *_CUSIP, "rating_date", "rating_type", "rating")
        for line, own in download.records(*names):
            issue = own.number("issue_id")
            bond = _cusip(own) or self.cusips.get(issue, f"FISD issue {issue}")
            agency = _AGENCIES.get(own["rating_type"], own["rating_type"])
            symbol = _SYMBOLS.get(own["rating"], own["rating"])
            yield Row(line, [bond, own["rating_date"], agency, symbol])


def _plan(download: Download, name: str, rows: Callable[[], Iterator[Row]]) -> Plan:
    """The rows are under the table's own headings, and the bond tells their firm."""
    table, source = TABLES[name], download.grid
    grid = Grid(rows, source.separator, source.sheet)
    reading = Reading(download.file.under(table, source.sheet), grid, table, Identifiers(), False)
    titles = grid.head[0].cells
    group: Group = {title: place for place, title in enumerate(titles) if title in table.columns}
    fields = {
        title: Field([title], unit="thousands" if title == "amount_issued" else None)
        for title in group
    }
    plan = Plan(reading, Preset("fisd", "long", {}), 1, reading.fields(fields), [group])
    plan.details = {own: titles.index(own) for own in ("sic_code", "country") if own in titles}
    plan.bond_keys = {"bond_id": 0}
    plan.firm_keys = {"name": group["issuer_name"]} if "issuer_name" in group else {}
    group["firm_id"] = group.get("issuer_name", "")
    plan.prefers_first_row = True  # a merged download repeats an issue for each of its events
    return plan


def _cusip(record: Record) -> str:
    parts = record["issuer_cusip"] and record["issuer_cusip"].zfill(6) + record[
        "issue_cusip"
    ].zfill(3)
    whole = record["complete_cusip"] or record["cusip_id"] or (record["issue_cusip"] and parts)
    return whole and whole.upper().zfill(9)
