"""Size limits, far above real use, that refuse a runaway file before it fills memory or disk."""

from credit_spreads.inputs.errors import InputError

MIB = 1 << 20
MAX_DATA_BYTES = 262_144 * MIB  # on disk, or decompressed. All of TRACE is about a third of it
MAX_COMPRESSION_RATIO = 200  # judged once this much has been decompressed:
RATIO_GRACE_BYTES = 64 * MIB
MAX_LINE_BYTES = 2 * MIB
MAX_COLUMNS = 16_384
MAX_PARQUET_ROWS = 2_000_000_000
MAX_WORKBOOK_BYTES = 1024 * MIB  # on disk, or unzipped
MAX_SHEET_CELLS = 50_000_000
MAX_SOURCES_BYTES = 8 * MIB
MAX_JSON_BYTES = 256 * MIB
# Each holds for one zip together with the zips inside it.
MAX_ZIP_BYTES = 262_144 * MIB
MAX_ZIP_MEMBERS = 20_000
MAX_ZIP_DEPTH = 3


def enforce(what: str, size: float, limit: int) -> None:
    if size > limit:
        raise InputError(f"is too large: its {what} is over the limit of {limit:,}")
