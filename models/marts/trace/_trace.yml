models:
  - name: rpt_trace_attrition
    description: >-
      One row per tape and step of the cleaning: the messages in, those that each rule removes, and the trades out.
    columns:
      - name: tape
        data_type: varchar
        description: enhanced or standard.
      - name: position
        data_type: integer
        description: The order of the steps.
      - name: step
        data_type: varchar
        description: messages_in, a rule of reference.trace_rules, or trades_out.
      - name: description
        data_type: varchar
        description: What the rule removes.
      - name: uses_future_data
        data_type: boolean
        description: The rule rests on a later message.
      - name: message_count
        data_type: bigint
        description: Messages in, removed or out.
      - name: remaining_count
        data_type: bigint
        description: Those left after the step.
      - name: share
        data_type: double
        description: message_count over the messages in.

  - name: fct_bond_liquidity
    description: >-
      One row per bond and month from its first TRACE trade to its last. Costs are shares of the price.
    columns:
      - name: bond_id
        data_type: varchar
        description: The bond's identifier, or its CUSIP if it has no terms.
      - name: month
        data_type: date
        description: The last calendar day of the month.
      - name: trade_count
        data_type: bigint
        description: Trades after cleaning.
      - name: volume
        data_type: double
        description: Their par value.
      - name: amihud
        data_type: double
        description: The median day's mean of |return between trades| per million of par.
      - name: roll
        data_type: double
        description: Twice the root of less the covariance of successive daily changes; 0 if that is positive. It needs five pairs.
      - name: round_trip_cost
        data_type: double
        description: The mean imputed round-trip cost, by day and then over days.
      - name: bid_ask
        data_type: double
        description: Customers' buying price less their selling price, over the middle, on days with both.
      - name: zero_trading_share
        data_type: double
        description: Share of market days between issue and maturity without a trade.
