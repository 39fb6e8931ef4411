# A multi-storey precast wall on bedding mortar.
# Invented. The joint does not slip.
format: 1
strength:
  name: M4
  method: multistorey_wall
  column_spacing: 2500 mm               # lw
  thickness: 75 mm                      # tw
  column_depth: 200 mm                  # Dc
  column_width: 600 mm                  # bc
  shear_span: 3120 mm                   # H
  storey_height: 1000 mm                # hw
  concrete_strength: 36 MPa             # sB
  horizontal_yield_force: 130 kN        # Th
  dowel_strength: 300 kN                # Do
  friction: 0.7                         # μ
  hoop_steel_stress: 4 MPa              # pw·swy
  column_bar_spacing: 160 mm            # jt
  column_bar_area: 2800 mm2             # at
  column_bar_yield_stress: 390 MPa      # sy
  vertical_yield_force: 250 kN          # Tv
  axial_load: 800 kN                    # N
