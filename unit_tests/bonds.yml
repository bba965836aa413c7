# docs/inputs.md, "Bond terms" and "Formats".
unit_tests:
  - name: empty_bond_terms_take_their_defaults
    description: The currency is the firm's, and the frequency follows the currency or a floater's tenor.
    model: stg_bonds
    given:
      - input: ref('raw_bonds')
        format: csv
        rows: |
          bond_id,firm_id,currency,coupon_pct,margin_bps,reference_tenor_years,coupon_frequency,day_count,status
          krone,A,,5,,,,,used
          dollar,A,USD,5,,,,,used
          zero,A,,0,,,0,,used
          floater,A,,,80,,,,used
          six_month,A,,,80,0.5,,,used
          stated,A,,5,,,4,ACT/360,used
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - {input: ref('raw_bond_prices'), rows: []}
    expect:
      format: csv
      rows: |
        bond_id,currency,coupon_type,coupon_frequency,reference_tenor_years,day_count,settlement_days,has_assumed_terms
        krone,NOK,fixed,1,,30/360,2,true
        dollar,USD,fixed,2,,30/360,2,true
        zero,NOK,zero,1,,30/360,2,true
        floater,NOK,floating,4,0.25,30/360,2,true
        six_month,NOK,floating,2,0.5,30/360,2,true
        stated,NOK,fixed,4,,ACT/360,2,false

  - name: a_two_digit_maturity_year_lies_after_the_bonds_prices
    description: A year that was written in full stays as it is.
    model: stg_bonds
    given:
      - input: ref('raw_bonds')
        format: csv
        rows: |
          bond_id,firm_id,maturity_date,maturity_lacks_century,status
          short,A,1970-06-15,true,used
          full,A,1970-06-15,false,used
      - input: ref('raw_bond_prices')
        format: csv
        rows: |
          bond_id,date,status
          short,2020-01-02,used
          full,2020-01-02,used
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
    expect:
      format: csv
      rows: |
        bond_id,maturity_date
        short,2070-06-15
        full,1970-06-15
