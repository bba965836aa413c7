markit_cds:
  shape: long
  requires: [ticker|redcode, 'spread\d+[my]']
  across: {spread_bps: 'spread(?P<tenor_years>\d+[my])'}
  keep: &senior {tier: SNRFOR}
  prefer: &clauses {docclause: [XR14, MM14, XR, MM, MR14, MR, CR14, CR]}
  tables:
    cds_quotes:
      firm_id: &firm [ticker, redcode, shortname]
      date: [date]
      currency: &currency [ccy, currency]
      spread_bps: {unit: decimal}

markit_cds_by_tenor:
  shape: long
  requires: [ticker|redcode, tenor, parspread]
  keep: *senior
  prefer: *clauses
  tables:
    cds_quotes:
      firm_id: *firm
      date: [date]
      currency: *currency
      tenor_years: [tenor]
      spread_bps: {names: [parspread], unit: decimal}
