# The layouts that need no vendor. Their columns have the input tables' own names.
long: {shape: long}
transposed: {shape: transposed}
wide:
  shape: wide
  labels: [{match: '(?P<id>.+)', last_row: true}]
  fills_right: true
