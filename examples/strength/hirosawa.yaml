# The wall of plastic-flexure.yaml by Hirosawa's shear formula.
format: 1
strength:
  name: Hirosawa shear
  method: hirosawa
  length: 3000 mm                       # D
  thickness: 150 mm                     # tw
  boundary_depth: 300 mm                # Dc
  boundary_width: 400 mm                # bc
  shear_span: 4500 mm                   # H
  concrete_strength: 30 MPa             # sB
  tension_bar_area: 2400 mm2            # at
  horizontal_ratio: 0.5 %               # pwh
  horizontal_yield_stress: 400 MPa      # swh
  axial_load: 4260 kN                   # N
