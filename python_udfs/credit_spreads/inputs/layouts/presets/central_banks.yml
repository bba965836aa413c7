fred:
  shape: wide
  signature: 'observation_date|DTB([36]|4WK|1YR)|TB[36]MS|(IRLTLT|IR3TIB)01\w\wM156N|GS\d+|DGS\d+(MO)?|DSWP\d+|BAML\w+|ICERATES\w+|\w{3}\d+[MW]D156N|USD\d+MTD156N|DEX\w{4}|SP500'
  unnamed: value
  labels:
    - {match: 'DGS(?P<tenor_years>\d+(MO)?)', set: {field: rate, currency: USD, curve: government}}
    - {match: 'GS(?P<tenor_years>\d+M?)', set: {field: rate, currency: USD, curve: government}}
    - {match: 'TB(?P<tenor_years>[36]M)S', set: {field: bill, currency: USD, curve: government}}
    - {match: 'DTB(?P<tenor_years>4W|1Y)[KR]', set: {field: bill, currency: USD, curve: government}}
    - {match: 'IRLTLT01(?P<currency>US|DE|GB|NO|SE|DK|CH|JP|CA|AU|NZ)M156N', set: {field: rate, curve: government, tenor_years: 10Y}}
    - {match: 'IR3TIB01(?P<currency>US|EZ|GB|NO|SE|DK|CH|JP|CA|AU|NZ)M156N', set: {field: rate, curve: interbank, tenor_years: 3M}}
    - {match: DTB3, set: {field: bill, currency: USD, curve: government, tenor_years: 3M}}
    - {match: DTB6, set: {field: bill, currency: USD, curve: government, tenor_years: 6M}}
    - {match: 'DSWP(?P<tenor_years>\d+)', set: {field: rate, currency: USD, curve: swap}}
    - {match: 'ICERATES1100(?P<currency>\w{3})(?P<tenor_years>\d+Y)', set: {field: rate, curve: swap}}
    - {match: '(?P<currency>[A-Z]{3})(?P<tenor_years>\d+M)T?D156N', set: {field: rate, curve: interbank}}
    # The pattern leaves out the same indices' yields, which end in EY or SYTW.
    - {match: 'BAML(C0A\dC|H0A\dHY)(?P<rating_bucket>A{1,3}|B{1,3}|C)', set: {field: spread, currency: USD}}
    - {match: BAMLH0A0HYM2, set: {field: spread, currency: USD, rating_bucket: HY}}
    - {match: BAMLHE00EHYIOAS, set: {field: spread, currency: EUR, rating_bucket: HY}}
    - {match: '(?P<id>SP500|DJIA|NASDAQCOM|NASDAQ100)', set: {field: level}}
    - {match: 'DEX(?P<to_currency>NO|SD|DN|SZ|JP|CA)US', set: {field: fx, from_currency: USD}}
    - {match: 'DEXUS(?P<from_currency>EU|UK|AL)', set: {field: fx, to_currency: USD}}
    - {match: '(?P<field>.+)', last_row: true}
  tables:
    rates:
      rate_pct: [rate, bill]
      currency:
        map: {US: USD, DE|EZ: EUR, GB: GBP, 'NO': NOK, SE: SEK, DK: DKK, CH: CHF, JP: JPY, CA: CAD, AU: AUD, NZ: NZD}
    spread_indices:
      spread_bps: {names: [spread], unit: percent}
      rating_bucket: {map: {C: CCC}}
    index_prices: {close: [level]}
    fx_rates:
      rate: [fx]
      from_currency: {map: {EU: EUR, UK: GBP, AL: AUD}}
      to_currency: {map: {'NO': NOK, SD: SEK, DN: DKK, SZ: CHF, JP: JPY, CA: CAD}}

# The Federal Reserve's H.15, and the central banks of England, Canada, Germany and Australia.
central_bank_codes:
  shape: wide
  signature: 'RIFLGFC[YM]\d\d_N\.\w+|IUD[SML]N(PY|ZC)|BD\.CDN\.\d+YR\.DQ\.YLD|BBSIS\..+|FCMYGBAG\d+D'
  labels:
    - {match: 'RIFLGFCY(?P<tenor_years>\d\d)_N\.\w+', set: &usd {field: par, currency: USD, curve: government}}
    - {match: 'RIFLGFC(?P<tenor_years>M\d\d)_N\.\w+', set: *usd}
    - {match: 'IUD(?P<tenor_years>[SML])NPY', set: {field: par, currency: GBP, curve: government}}
    - {match: 'IUD(?P<tenor_years>[SML])NZC', set: {field: zero, currency: GBP, curve: government}}
    - {match: 'BD\.CDN\.(?P<tenor_years>\d+YR)\.DQ\.YLD', set: {field: par, currency: CAD, curve: government}}
    - {match: 'BBSIS\.D\.I\.ZAR\.ZI\.EUR\.S1311\..*\.R(?P<tenor_years>\d\d)XX\..*\.A', set: {field: par, currency: EUR, curve: government}}
    - match: 'BBSIS\.D\.I\.ZST\.ZI\.EUR\.S1311\..*\.R(?P<tenor_years>\d\d)XX\..*\.A'
      set: {field: zero, currency: EUR, curve: government, rate_type: zero}
    - {match: 'FCMYGBAG(?P<tenor_years>\d+)D', set: {field: par, currency: AUD, curve: government}}
  tables:
    rates:
      rate_pct: [par, zero]
      tenor_years: {map: {S: 5Y, M: 10Y, L: 20Y, 'M(\d\d)': '\1M'}}

us_treasury:
  shape: wide
  signature: '\d+ (Mo|Yr)'
  date_order: mdy
  labels:
    - {match: '(?P<tenor_years>[\d.,]+ ?(Mo|Month|Yr))', set: {field: rate, currency: USD, curve: government}}
    - match: '(?-i:5 YR)'
      note: The Treasury writes "5 YR" in its file of real yields. These are read as nominal yields.
  tables:
    rates: {rate_pct: [rate]}

norges_bank_rates:
  shape: long
  requires: [timeperiod, obsvalue, instrumenttype, tenor]
  keep: {instrument_type: '(GBON|TBIL|NOWA|NIBOR|KPRA)\b.*', tenor: '(\d|ON|SD).*', unit_measure: 'R\b.*'}
  prefer: {instrument_type: [TBIL.*, GBON.*]}
  tables:
    rates:
      currency: {value: NOK}
      curve:
        names: [instrument_type]
        map: {'(GBON|TBIL|KPRA).*': government, '(NOWA|NIBOR).*': interbank}
        note: The policy rate (KPRA), if present, is read as the overnight point of the government curve.
      date: &period [time_period]
      tenor_years: {names: [tenor], map: {'SD.*': 'ON', '(\w+):.*': '\1'}}
      rate_pct: &value [obs_value]

# The zero-coupon series have a tenor and no instrument type.
norges_bank_zero_coupon:
  shape: long
  requires: [timeperiod, obsvalue, freq, tenor]
  lacks: [instrumenttype, basecur, key, currency, refarea]
  tables:
    rates:
      currency: {value: NOK}
      curve: {value: government}
      date: *period
      tenor_years: {names: [tenor], map: {'(\w+):.*': '\1'}}
      rate_pct: *value
      rate_type: {value: zero}

norges_bank_fx:
  shape: long
  requires: [timeperiod, obsvalue, basecur, quotecur]
  keep: {base_cur: '[A-Z]{3}\b.*'}
  tables:
    fx_rates:
      from_currency: {names: [base_cur], map: &code {'(\w+):.*': '\1'}}
      to_currency: {names: [quote_cur], map: *code}
      date: *period
      rate: {names: *value, per_ten_to: unit_mult}

ecb_fx:
  shape: long
  requires: [timeperiod, obsvalue, currency, currencydenom]
  keep: {exr_type: 'SP00\b.*', key: 'EXR\..*\.SP00\..*'}  # the other types are indices
  tables:
    fx_rates: {from_currency: [currency_denom], to_currency: [currency], date: *period, rate: *value}

ecb_rates:
  shape: long
  requires: [timeperiod, obsvalue, key]
  keep: {key: 'YC\..*\.(SR|PY)_\w+|FM\..*\.EURIBOR\d.*|FM\..*\.U2_\d+Y\.YLD'}
  prefer: {key: ['.*G_N_A.*PY_.*', '.*G_N_A.*', '.*PY_.*']}
  tables:
    rates:
      currency: {value: EUR}
      curve: {names: [key], map: {.*EURIBOR.*: interbank, .*: government}}
      date: *period
      tenor_years:
        names: [key]
        map: {'.*\.(?:SR|PY)_(\w+)': '\1', '.*EURIBOR(\d+[WMY]).*': '\1', '.*U2_(\d+Y).*': '\1'}
      rate_pct: *value
      rate_type: {names: [key], map: {'.*\.SR_.*': zero_continuous, .*: par}}

ecb_portal:
  shape: wide
  signature: '.+\((YC|FM|EXR)\..+\)'
  labels:
    - {match: '.+\(YC\..*\.(SR|PY)_(?P<tenor_years>\w+)\)', set: {field: rate, currency: EUR, curve: government}}
    - {match: '.+\.EURIBOR(?P<tenor_years>\d+[WMY]).*\)', set: {field: rate, currency: EUR, curve: interbank}}
    - {match: '.+\(EXR\.\w\.(?P<to_currency>\w{3})\.(?P<from_currency>\w{3})\.SP00\..*\)', set: {field: fx}}
    - {match: '.+G_N_A.*\.PY_.+', set: {field: aaa par}}
    - {match: '.+G_N_A.*\.SR_.+', set: {field: aaa spot}}
    - {match: '.+\.PY_.+', set: {field: par}}
  tables:
    rates: {rate_pct: [aaa par, aaa spot, par, rate]}
    fx_rates: {rate: [fx]}

# Any other SDMX series; sources.yml gives the rest as constants.
sdmx:
  shape: long
  needs_placing: true
  requires: [timeperiod, obsvalue]
  tables:
    rates: {date: *period, rate_pct: *value, tenor_years: [tenor], currency: [currency]}
    fx_rates: {date: *period, rate: *value}
    index_prices: {date: *period, close: *value}
