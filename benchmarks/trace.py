"""TRACE: cleaning beside tidyfinance, and whole builds from WRDS downloads."""

import json
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import duckdb

from benchmarks.measuring import require_agreement, run_dbt, run_process, slowest_steps
from credit_spreads.demo.wrds_folder import write_wrds_folder

DAYS, TRADES_PER_DAY = 2000, 10  # 14 messages a bond-day, near the real tape's 15
FIRMS_PER_MILLION = 7
CLEANING = ("raw_files", "raw_bond_trades", "int_trace_")
TIDY = """
import sys
import polars as pl
from tidyfinance.download_wrds import _process_trace_data

texts = dict.fromkeys(["cusip_id", "asof_cd", "spcl_trd_fl", "days_to_sttl_ct"], pl.String)
types = texts | {"stlmnt_dt": pl.Date, "orig_msg_seq_nb": pl.Int64, "yld_pt": pl.Float64}
trades = _process_trace_data(pl.read_csv(sys.argv[1], try_parse_dates=True, schema_overrides=types))
price = (pl.col("rptd_pr") * pl.col("entrd_vol_qt")).sum() / pl.col("entrd_vol_qt").sum()
trades.group_by("cusip_id", "trd_exctn_dt").agg(price.alias("price")).write_parquet(sys.argv[2])
"""


def run_cleaning(folder: Path, scale: float) -> Iterator[str]:
    planted = _write(folder / "wrds", 5 * scale)
    (folder / "data").mkdir()
    tape = shutil.move(folder / "wrds/trace_enhanced.csv", folder / "data")
    tidy = run_process([sys.executable, "-c", TIDY, tape, folder / "tidy.parquet"], folder)
    selection = ("--select", "+int_trace_days", "--exclude-resource-type", "test")
    data = {"CREDIT_SPREADS_DATA": str(folder / "data"), "CREDIT_SPREADS_MEMORY": "1GB"}
    ours = run_dbt(folder, *selection, **data)
    results = json.loads((folder / "run_results.json").read_bytes())["results"]
    own = (r for r in results if r["unique_id"].split(".")[2].startswith(CLEANING))
    seconds = sum(result["execution_time"] for result in own)

    planted.execute(f"attach '{folder}/work.duckdb' (read_only)")
    prices = planted.sql(f"""
        select turnover / days.volume as ours, tidy.price as theirs, true_prices.price as truth
        from true_prices
        full join (from work.intermediate.int_trace_days where removed_by is null) as days
            using (cusip, date)
        full join '{folder}/tidy.parquet' as tidy on (cusip, date) = (cusip_id, trd_exctn_dt)
    """).df()
    for other in ("theirs", "truth"):
        require_agreement(other, prices.ours, prices[other], rtol=1e-12, equal_nan=False)
    (count,) = planted.sql("select count(*) from work.raw.raw_bond_trades").fetchall()[0]
    yield f"{count:,} messages, {len(prices):,} prices equal to tidyfinance's and the planted ones"
    yield f"tidyfinance {tidy}; dbt {ours}, of which reading and cleaning {seconds:.1f} s"
    yield (
        f"{tidy.seconds / seconds:.2f} times as fast, or {tidy.seconds / ours.seconds:.2f} with "
        f"dbt's start-up, in {ours.peak_gb / tidy.peak_gb:.2f} of the memory"
    )
    yield slowest_steps(folder, 5)


def run_market(folder: Path, scale: float) -> Iterator[str]:
    seconds = []
    for millions in (5 * scale, 50 * scale):
        data, work = folder / f"data{millions}", folder / f"build{millions}"
        _write(data, millions).close()
        variables = {"CREDIT_SPREADS_DATA": str(data), "CREDIT_SPREADS_MEMORY": "2GB"}
        usage = run_dbt(work, "--vars", "{scenarios: recommended}", **variables)
        with duckdb.connect(work / "credit_spreads.duckdb", read_only=True) as warehouse:
            messages, days = warehouse.sql("""
                select max(message_count), (select count(*) from fct_model_spreads)
                from rpt_trace_attrition
            """).fetchall()[0]
        seconds.append(usage.seconds)
        yield f"{messages:,} messages, {days:,} priced: {usage}, disk {usage.disk_gb:.1f} GB"
        yield slowest_steps(work)
    yield f"ten times the messages took {seconds[1] / seconds[0]:.1f} times as long"


def _write(folder: Path, millions: float) -> duckdb.DuckDBPyConnection:
    firms = max(round(FIRMS_PER_MILLION * millions), 2)
    return write_wrds_folder(folder, firms, DAYS, TRADES_PER_DAY)
