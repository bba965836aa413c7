# docs/methods.md, "Ratings". Notch 6 is A, 9 is BBB and 12 is BB.
unit_tests:
  - name: the_rating_is_the_worst_of_each_agencys_latest
    description: An upgrade shows only as far as the other agency's rating.
    model: int_ratings_as_known
    given:
      - input: ref('int_rating_actions')
        format: csv
        rows: |
          firm_id,bond_id,date,agency,notch
          A,,2020-01-01,s&p,6
          A,,2020-02-01,moodys,9
          A,,2020-03-01,s&p,12
          A,,2020-04-01,s&p,6
    expect:
      format: csv
      rows: |
        date,notch
        2020-01-01,6
        2020-02-01,9
        2020-03-01,12
        2020-04-01,9

  - name: a_withdrawal_ends_only_that_agencys_rating
    description: The firm is unrated once both have withdrawn.
    model: int_ratings_as_known
    given:
      - input: ref('int_rating_actions')
        format: csv
        rows: |
          firm_id,bond_id,date,agency,notch
          A,,2020-01-01,s&p,6
          A,,2020-01-01,moodys,12
          A,,2020-02-01,moodys,
          A,,2020-03-01,s&p,
    expect:
      format: csv
      rows: |
        date,notch
        2020-01-01,12
        2020-02-01,6
        2020-03-01,

  - name: an_agencys_rating_of_the_bond_comes_before_that_of_the_issuer
    description: The bond's own A replaces the issuer's BB from S&P, but not the issuer's BBB from Moody's.
    model: int_ratings_as_known
    given:
      - input: ref('int_rating_actions')
        format: csv
        rows: |
          firm_id,bond_id,date,agency,notch
          A,,2020-01-01,s&p,12
          A,,2020-01-01,moodys,9
          A,B,2020-02-01,s&p,6
    expect:
      format: csv
      rows: |
        bond_id,date,notch
        ,2020-01-01,12
        B,2020-01-01,12
        B,2020-02-01,9

  - name: agencies_and_their_symbols_are_put_on_one_scale
    description: A bond's rating that is filed under its parent goes to its issuer.
    model: stg_ratings
    given:
      - input: ref('raw_ratings')
        format: csv
        rows: |
          firm_id,bond_id,date,agency,rating,status
          A,,2020-01-01,S&P,BBB,used
          A,,2020-02-01,Standard & Poor's,SD,used
          A,,2020-03-01,Moody's,BAA2,used
          A,,2020-04-01,MOODYS,WR,used
          parent,B,2020-05-01,Fitch Ratings,A,used
      - input: ref('stg_bonds')
        format: csv
        rows: |
          bond_id,firm_id
          B,A
      - input: ref('rating_scale')
    expect:
      format: csv
      rows: |
        firm_id,date,agency,notch
        A,2020-01-01,s&p,9
        A,2020-02-01,s&p,22
        A,2020-03-01,moodys,9
        A,2020-04-01,moodys,
        A,2020-05-01,fitch,6
