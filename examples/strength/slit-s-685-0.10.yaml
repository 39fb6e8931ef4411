# Specimen S-685-0.10 of Tanaka, Matsuki and Nakahara (2016): a wall with base slits.
format: 1
strength:
  name: S-685-0.10
  method: slit_wall
  note: The flexural strength rests on fitted bar positions, so it is no independent check.
  thickness: 140 mm                     # tw, printed
  core_length: 410 mm                   # Dcore, printed
  shear_span: 1600 mm                   # L, printed
  concrete_strength: 33.0 MPa           # sB, derived from Table 5
  axial_load: 190 kN                    # N, printed
  core_bars:                            # z, derived; F of two bars, with assumed areas
    - {depth: 25 mm, yield_force: 49558 N}
    - {depth: 65 mm, yield_force: 49558 N}
    - {depth: 105 mm, yield_force: 49558 N}
    - {depth: 145 mm, yield_force: 49558 N}
    - {depth: 185 mm, yield_force: 49558 N}
    - {depth: 225 mm, yield_force: 49558 N}
    - {depth: 265 mm, yield_force: 49558 N}
    - {depth: 305 mm, yield_force: 49558 N}
    - {depth: 345 mm, yield_force: 49558 N}
    - {depth: 385 mm, yield_force: 49558 N}
  slit_bars:                            # F on one side, and arm: counts and arms fitted
    - {yield_force: 204631 N, arm: 600 mm}   # unbonded
    - {yield_force: 49558 N, arm: 730 mm}   # exposed
  arch_depth: 610 mm                    # lwa, printed
  truss_depth: 360 mm                   # lwb, printed
  horizontal_bar_area: 142 mm2          # aw, derived
  horizontal_bar_spacing: 80 mm         # s, printed
  horizontal_yield_stress: 349 MPa      # swy, printed
  hinge_rotation: 0.01                  # Rp, printed
  drifts: [0.002, 0.01, 0.02]           # Ru
