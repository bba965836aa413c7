# Securities over a row of field names, in one block or several side by side.
bloomberg_history:
  shape: wide
  signature: '(px|bs|cf|is|yld|rtg)_\w+|cur_mkt_cap|last[ _]price|tot_return_index\w+|eqy_sh_out'
  fills_right: true
  labels:
    - &cds {match: '(?P<id>(?P<id_short>\S+) CDS (?P<currency>[A-Z]{3}) SN?R (?P<tenor_years>\d+[YM])\b.*)'}
    - &subordinated {match: '.+ CDS \w{3} (SUB|SLA|SNP)\b.*', unwanted: is not a senior contract}
    - &hundredths {match: '(?P<currency>(?-i:GBp|GBX|ZAr|ZAc|ILs|ILA))'}
    - &cds_code {match: '(?P<id>C\w+1[UE](?P<tenor_years>\d+) (\w+ )?Curncy)'}
    - &usd_swap {match: 'US(SW|SWAP|OSFR)(?P<tenor_years>\d+) .*Curncy', set: {currency: USD, curve: swap}}
    - &eur_swap {match: 'EUSA(?P<tenor_years>\d+) .*Curncy', set: {currency: EUR, curve: swap}}
    - &nok_swap {match: 'NKSW(?P<tenor_years>\d+) .*Curncy', set: {currency: NOK, curve: swap}}
    - &sek_swap {match: 'SKSW(?P<tenor_years>\d+) .*Curncy', set: {currency: SEK, curve: swap}}
    - &libor {match: 'US00(?P<tenor_years>\d+M) Index', set: {currency: USD, curve: interbank}}
    - &euribor {match: 'EUR0(?P<tenor_years>\d+M) Index', set: {currency: EUR, curve: interbank}}
    - &nibor {match: 'NIBOR(?P<tenor_years>\d+M) Index', set: {currency: NOK, curve: interbank}}
    - &treasury {match: 'USGG(?P<tenor_years>\d+(YR|M)) Index', set: {currency: USD, curve: government}}
    - &fx {match: '(?P<from_currency>[A-Z]{3})(?P<to_currency>[A-Z]{3}) (\w+ )?Curncy'}
    - &security {match: '(?P<id>(?P<id_listing>(?P<id_short>[^ @]+).*?) (Equity|Corp|Govt|Index|Curncy))'}
    - {match: '(?P<field>.+)', last_row: true}
  tables: &tables
    equity_prices: &equity
      firm_id: {from_file_name: true}
      close: &last [px_last, last price, px_mid]
      close_may_be_adjusted: {value: 'true'}
      adjusted_close: [tot_return_index_gross_dvds, tot_return_index_net_dvds]
      market_cap: {names: [cur_mkt_cap], unit: millions, note: Market cap is read in millions.}
      shares_outstanding: {names: [eqy_sh_out], unit: millions}
      implied_vol_pct: [hist_put_imp_vol, hist_call_imp_vol]
    fundamentals:
      period_months: {from_spacing: true}
      shares_outstanding: {names: [bs_sh_out], unit: millions}
      short_term_debt: {names: [bs_st_borrow], unit: millions}
      long_term_debt: {names: [bs_lt_borrow], unit: millions}
      total_debt: {names: [short_and_long_term_debt], unit: millions}
      net_income: {names: [net_income], unit: millions}
      total_liabilities: {names: [bs_tot_liab2], unit: millions}
      current_liabilities: {names: [bs_cur_liab], unit: millions}
      total_assets: {names: [bs_tot_asset], unit: millions}
      current_assets: {names: [bs_cur_asset_report], unit: millions}
      book_equity: {names: [total_equity], unit: millions}
      revenue: {names: [sales_rev_turn], unit: millions}
      ebit: {names: [ebit], unit: millions}
      ebitda: {names: [ebitda], unit: millions}
      interest_expense: {names: [is_int_expense], unit: millions}
      operating_cash_flow: {names: [cf_cash_from_oper], unit: millions}
      capex: {names: [capital_expend], unit: millions, scale: -1}
      dividends_paid: {names: [cf_dvd_paid], unit: millions, scale: -1}
      share_buybacks: {names: [cf_decr_cap_stock], unit: millions, scale: -1}
    cds_quotes:
      firm_id: {from_file_name: true}
      spread_bps: *last
      tenor_years:
        value: '5'
        assumed: "No tenor is given, so 5 years is assumed. Set `constants: {tenor_years: ...}` otherwise."
    bond_prices: &bond
      bond_id: {from_file_name: true}
      clean_price: *last
      volume: [px_volume]
      bid_price: [px_bid]
      ask_price: [px_ask]
      dirty_price: [px_dirty_mid]
      yield_pct: [yld_ytm_mid, yld_cnv_mid]
    index_prices: {index_id: {from_file_name: true}, close: *last}
    rates: {rate_pct: *last}
    fx_rates: {rate: *last}

# A column, or a pair of date and value columns, per security, and no field name.
bloomberg_columns:
  shape: wide
  signature: '#N/A .+|.+ (Equity|Corp|Govt|Index|Curncy)'
  or_known_ids: true
  fills_right: true
  labels:
    - *cds
    - *subordinated
    - *hundredths
    - *cds_code
    - *usd_swap
    - *eur_swap
    - *nok_swap
    - *sek_swap
    - *libor
    - *euribor
    - *nibor
    - *treasury
    - *fx
    - *security
    # Any other mnemonic, so that VOLATILITY_90D is not taken for a price.
    - {match: '(?P<field>[a-z]{2,}_(\w*[a-z]{3}\w*|\d+[dmy]))'}
    - {match: '(?P<id>.+)', last_row: true}
  # The field, by a pattern for the name of the sheet or file.
  default_fields:
    equity_prices:
      '(market|mkt).?(cap|val)|mcap': cur_mkt_cap
      'volume|return|shares|debt|vol\b|to.?(book|earn|sales)|target.?price|price.?target|ratio\b|\beps\b': ''
      # A mnemonic that is not read
      '(?-i:^(BS|IS|CF|ARD|EQY|DVD|CURR|TRAIL|BEST|TOT|NET|HIST|RSK|RTG|BB)_[A-Z])': ''
      '': px_last
    cds_quotes: {'': px_last}
    bond_prices: {'spread|yield|volume|duration|accrued|\b(asw|oas|ytm)\b': '', '': px_last}
    index_prices: {'': px_last}
    rates: {'': px_last}
    fx_rates: {'': px_last}
  tables: *tables

# A row per security and date, as the programming interfaces give.
bloomberg_rows:
  shape: long
  requires: [ticker|security, date|dates, pxlast|pxmid|curmktcap]
  tables:
    equity_prices:
      <<: *equity
      firm_id: &named {names: [ticker, security], map: {'(\S+) (\w+ )?(Equity|Index)': '\1'}}
      date: &date [date, dates]
    bond_prices: {<<: *bond, bond_id: [ticker, security], date: *date}
    index_prices: {index_id: *named, date: *date, close: *last}
