# A wall between two columns, with invented inputs.
format: 1
strength:
  name: Wall flexure
  method: wall_flexure
  column_spacing: 6000 mm               # lw
  column_bar_area: 3096 mm2             # ac
  column_bar_yield_stress: 380 MPa      # scy
  panel_bar_area: 3834 mm2              # aw
  panel_bar_yield_stress: 330 MPa       # swy
  axial_load: 2400 kN                   # N
  shear_span: 6000 mm                   # a
  concrete_strength: 27 MPa             # sB
  column_width: 600 mm                  # bc
  column_depth: 600 mm                  # Dc
