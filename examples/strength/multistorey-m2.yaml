# A multi-storey precast wall on bedding mortar.
# Invented, at full size and so beyond the tests. A column fails in shear.
format: 1
strength:
  name: M2
  method: multistorey_wall
  column_spacing: 6000 mm               # lw
  thickness: 180 mm                     # tw
  column_depth: 700 mm                  # Dc
  column_width: 700 mm                  # bc
  shear_span: 9000 mm                   # H
  storey_height: 3000 mm                # hw
  concrete_strength: 30 MPa             # sB
  horizontal_yield_force: 3000 kN       # Th
  dowel_strength: 500 kN                # Do
  friction: 0.7                         # μ
  hoop_steel_stress: 1.2 MPa            # pw·swy
  column_bar_spacing: 560 mm            # jt
  column_bar_area: 9000 mm2             # at
  column_bar_yield_stress: 390 MPa      # sy
  vertical_yield_force: 1400 kN         # Tv
  axial_load: 5000 kN                   # N
