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
        map: {'(SPX|NDX|RUT|VIX)[WP]?\d{6}P\d+': '\1', '([A-Z.]+)\d?\d{6}P\d+': '\1'}
      date: {title: '([A-Za-z]{3,9} \d\d?,? \d{4})'}
      expiry: [expiration date]
      strike: [strike]
      put_price: {names: [bid], after: puts, mid_with: ask}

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
