# A column with a wing wall on each side, with invented inputs.
format: 1
strength:
  name: Wing-walled column
  method: wing_walled_column
  column_width: 600 mm                  # B
  column_depth: 600 mm                  # D
  wing_thickness: 150 mm                # tw
  compression_wing: 600 mm              # l1
  tension_wing: 600 mm                  # l2
  concrete_strength: 24 MPa             # Fc
  axial_load: 1200 kN                   # N
  bars:                                 # z, F
    - {depth: 50 mm, yield_force: 87630 N}
    - {depth: 300 mm, yield_force: 41890 N}
    - {depth: 660 mm, yield_force: 534060 N}
    - {depth: 900 mm, yield_force: 267030 N}
    - {depth: 1140 mm, yield_force: 534060 N}
    - {depth: 1500 mm, yield_force: 41890 N}
    - {depth: 1750 mm, yield_force: 87630 N}
  shear_span: 1400 mm                   # a
  wing_tension_bar_area: 396 mm2        # atw
  column_tension_bar_area: 1548 mm2     # atc
  horizontal_ratio: 0.4 %               # pwh
  horizontal_yield_stress: 295 MPa      # swhy
  horizontal_bars_continuous: true
  hoop_area: 254 mm2                    # aw
  hoop_spacing: 100 mm                  # s
  hoop_yield_stress: 295 MPa            # scwy
