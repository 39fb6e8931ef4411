# A multi-storey precast wall on bedding mortar.
# Invented. The cap on p and the limit on m both act, and the panel crushes.
format: 1
strength:
  name: M3
  method: multistorey_wall
  column_spacing: 3850 mm               # lw
  thickness: 70 mm                      # tw
  column_depth: 350 mm                  # Dc
  column_width: 460 mm                  # bc
  shear_span: 1720 mm                   # H
  storey_height: 960 mm                 # hw
  concrete_strength: 24 MPa             # sB
  horizontal_yield_force: 500 kN        # Th
  dowel_strength: 300 kN                # Do
  friction: 0.7                         # μ
  hoop_steel_stress: 3 MPa              # pw·swy
  column_bar_spacing: 280 mm            # jt
  column_bar_area: 4000 mm2             # at
  column_bar_yield_stress: 390 MPa      # sy
  vertical_yield_force: 400 kN          # Tv
  axial_load: 1000 kN                   # N
