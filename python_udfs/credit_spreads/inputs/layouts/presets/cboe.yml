cboe_option_chain:
  shape: long
  requires: [expirationdate, puts, strike]
  date_order: mdy
  # A standard and a weekly contract can share an expiry and strike.
  prefer: {puts: ['(SPX|NDX|RUT|VIX)\d.*']}
  tables:
    option_quotes:
      underlying_id:
        names: [puts]
        map: {'(SPX|NDX|RUT|VIX)[WP]?\d{6}P\d+': '\1', '([A-Z.]+\d?)\d{6}P\d+': '\1'}
      date: &quoted {title: '([A-Za-z]{3,9} \d\d?,? \d{4}|\b\d\d?\.? [^\W\d]{3,9} \d{4}|\d{4}-\d\d-\d\d)'}
      expiry: [expiration date]
      strike: [strike]
      put_price: &middle {names: [bid], after: puts, mid_with: ask}

# The older chain names each put in one cell: 20 Dec 3000.00 (SPX2018X3000) expires on the 18th.
cboe_quote_table:
  shape: long
  requires: [calls, puts, openint]
  # A suffix such as -E marks the quote of one exchange.
  prefer: {puts: ['.*\((SPX|NDX|RUT|VIX)\d[^-]*', '[^-]*', '.*\((SPX|NDX|RUT|VIX)\d.*']}
  tables:
    option_quotes:
      underlying_id:
        names: [puts]
        map: {'.*\((SPX|NDX|RUT|VIX)(?:W|P|PM|Q)?\d{4}[M-X].*': '\1', '.*\(([A-Z.]+\d?)\d{4}[M-X].*': '\1'}
      date: *quoted
      expiry: {names: [puts], map: {'(\d\d) (\w{3}) .*\(\S*\d\d(\d\d)[M-X].*': '\3 \2 20\1'}}
      strike: {names: [puts], map: {'\d\d \w{3} ([\d.]+) .*': '\1'}}
      put_price: *middle

cboe_end_of_day:
  shape: long
  requires: [underlyingsymbol, quotedate, optiontype]
  keep: {option_type: P|put}
  prefer: {root: [SPX|NDX|RUT|VIX]}
  tables:
    option_quotes:
      underlying_id: {names: [underlying_symbol], map: {'\^(.+)': '\1'}}
      date: [quote_date]
      expiry: [expiration]
      strike: [strike]
      put_price: {names: [bid_eod], mid_with: ask_eod}
