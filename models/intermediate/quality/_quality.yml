models:
  - name: int_pseudo_findings
    description: >-
      One row per pseudo bond of the user's, or file and underlying of option quotes, that lacks a price for its
      underlying.
  - name: int_series_findings
    description: >-
      One row per finding and firm, instrument, sector or curve, for flaws that show only in a series as a whole.
  - name: int_unit_findings
    description: >-
      One row per series (a column, by file or subject) whose typical size suggests another unit, and per firm
      that may be a giant stated in thousands.
