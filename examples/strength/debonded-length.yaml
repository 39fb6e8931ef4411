# The debonded bars of Tanaka's specimen S-685-0.10, which were built 650 mm long.
format: 1
strength:
  name: S-685-0.10
  method: debonded_length
  drift: 0.008                          # R, printed
  arm: 600 mm                           # arm, fitted
  yield_strain: 0.003681                # εy, printed
