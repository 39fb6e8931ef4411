# A short column under high compression, with invented inputs.
format: 1
strength:
  name: F3
  method: frame_member
  kind: column
  width: 600 mm                         # b
  depth: 600 mm                         # D
  effective_depth: 540 mm               # d
  clear_length: 1800 mm                 # L
  tension_bar_area: 1548 mm2            # at
  main_bar_area: 4644 mm2               # ag
  yield_stress: 380 MPa                 # sy
  concrete_strength: 27 MPa             # Fc
  concrete_modulus: 24000 MPa           # Ec
  axial_load: 5000 kN                   # N
  hoop_ratio: 0.4 %                     # pw
  hoop_yield_stress: 295 MPa            # swy
