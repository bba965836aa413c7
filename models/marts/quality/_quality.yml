version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &table_name
    name: table_name
    data_type: varchar
    description: The input table.
  - &file
    name: file
    data_type: varchar
    description: The file's path inside the data folder.

models:
  - name: rejected_rows
    description: >-
      One row per problem with an input row, cell or column that was not used.
    columns:
      - *table_name
      - *file
      - name: sheet
        data_type: varchar
        description: The sheet, in a workbook.
      - name: line
        data_type: bigint
        description: The line in the file, counting the header; in Parquet, the row.
      - name: column_name
        data_type: varchar
        description: The column at fault; NULL if it is the whole row.
      - name: value
        data_type: varchar
        description: The cell at fault.
      - name: reason
        data_type: varchar
        description: Why it was not used.
      - name: scope
        data_type: varchar
        description: "What was left out: the row, the cell alone, or the whole column."

  - name: input_files
    description: >-
      One row per input file and table it feeds. rows_read is the sum of used, duplicate and
      rejected rows.
    columns:
      - *table_name
      - *file
      - name: sha256
        data_type: varchar
        description: Hash of the file's bytes.
      - name: layout
        data_type: varchar
        description: The layout that was recognised.
      - name: rows_read
        data_type: bigint
        description: Rows that are not blank.
      - name: rows_used
        data_type: bigint
        description: Rows that went on to the models.
      - name: rows_duplicate
        data_type: bigint
        description: Rows collapsed into another that has the same key and no differing value.
      - name: rows_rejected
        data_type: bigint
        description: Rows listed in rejected_rows.
      - name: cells_rejected
        data_type: bigint
        description: Cells left empty in rows that were otherwise used.

  - name: missing_inputs
    description: >-
      One row per input table that is absent or empty and that some result needs.
    columns:
      - *table_name
      - name: needed_for
        data_type: varchar
        description: What cannot be computed without it.

  - name: data_quality
    description: >-
      One row per warning about the inputs. A finding changes no number and may be a false alarm.
    columns:
      - name: finding
        data_type: varchar
        description: unit, future_date, market_cap_jump, debt_jump, bad_price, rate_jump, index_jump, negative_spread, unlikely_interest, unlikely_quote, debt_above_liabilities, debt_below_bond, outlier, stale_price, unknown_calls, unmatched_messages, extreme_return, no_volatility, sparse_prices, restated_share_counts, depositary_receipts, stale_quotes, short_curve, own_sector, no_underlying, look_ahead; or, from reading the files, reading_note, question, skipped_file, proposed_link and overlap.
      - name: table_name
        data_type: varchar
        description: The input table, or firm_days where inputs meet.
      - name: file
        data_type: varchar
        description: The file, where the finding is of one file.
      - name: subject
        data_type: varchar
        description: The firm, instrument, curve or sheet concerned.
      - name: row_count
        data_type: bigint
        description: Rows concerned.
      - name: message
        data_type: varchar
        description: What was found.

  - name: input_coverage
    description: >-
      One row per firm and kind of input, with a count of zero where the firm has none.
    columns:
      - name: firm_id
        data_type: varchar
        description: The firm's identifier in the input files.
      - name: input
        data_type: varchar
        description: "An input table, or a firm-day value that models need: market_cap, equity_vol (three years), debt or full_payout."
      - name: row_count
        data_type: bigint
        description: Rows or firm-days that have it.
      - name: first_date
        data_type: date
        description: The first such date.
      - name: last_date
        data_type: date
        description: The last such date.

  - name: empty_results
    description: >-
      One row per result, or part of one, that the data cannot support.
    columns:
      - name: result
        data_type: varchar
        description: The table. Analyses that read it are empty too.
      - name: part
        data_type: varchar
        description: The part that is empty; NULL for the whole table.
      - name: reason
        data_type: varchar
        description: Why.
