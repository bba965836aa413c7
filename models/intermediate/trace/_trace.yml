models:
  - name: int_trace_repeats
    description: One row per further copy of a message.
  - name: int_trace_withdrawals
    description: One row per message that cancels, corrects or reverses a trade, and per such trade.
  - name: int_trace_messages
    description: One row per message, with the first rule that removes it.
  - name: int_trace_screened
    description: One row per message, after the optional screens and with decimal points put right.
  - name: int_trace_spikes
    description: One row per trade that bounces back, or is a bond's doubtful first.
  - name: int_trace_filtered
    description: One row per message, after all the optional error filters.
  - name: int_trace_days
    description: One row per file, CUSIP, day and fate, with counts and sums.
  - name: int_daily_prices
    description: One row per bond and day, with the stated price or that of the trades.
  - name: int_trace_day_costs
    description: One row per CUSIP and day with trades, with its measures of liquidity.
