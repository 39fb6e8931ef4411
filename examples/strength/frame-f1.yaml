# A beam, with invented inputs.
format: 1
strength:
  name: F1
  method: frame_member
  kind: beam
  width: 400 mm                         # b
  depth: 700 mm                         # D
  effective_depth: 640 mm               # d
  clear_length: 5400 mm                 # L
  tension_bar_area: 2028 mm2            # at
  main_bar_area: 4056 mm2               # ag
  yield_stress: 380 MPa                 # sy
  concrete_strength: 27 MPa             # Fc
  concrete_modulus: 24000 MPa           # Ec
  axial_load: 0 kN                      # N
  hoop_ratio: 0.35 %                    # pw
  hoop_yield_stress: 295 MPa            # swy
