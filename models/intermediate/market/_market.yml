models:
  - name: int_bond_yields
    description: One row per bond and price date, with the settlement date, clean price, current coupon and yield.
  - name: int_curve_segments
    description: One row per currency, curve, calendar day and tenor, with the line that holds up to the next tenor.
  - name: int_ratings_as_known
    description: >-
      One row per issuer (bond_id NULL) or bond with ratings of its own, and date of a rating action, with the worst
      notch across agencies.
  - name: int_rating_actions
    description: One row per rating action, and per rating that lapses because its source has fallen silent.
  - name: int_default_spells
    description: One row per default, with the day on which the firm emerged from it.
  - name: int_observations
    description: One row per bond price or CDS quote, with its rating, curves and spreads.
  - name: int_outliers
    description: One row per price or quote that is judged an error.
