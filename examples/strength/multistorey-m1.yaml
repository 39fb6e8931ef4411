# A multi-storey precast wall on bedding mortar.
# The geometry of Furuya's specimen No.2, with sB, Th and Do fitted to that paper's Table 2
# and the rest invented. The floor beam yields after the joint slips.
format: 1
strength:
  name: M1
  method: multistorey_wall
  column_spacing: 2190 mm               # lw
  thickness: 72 mm                      # tw
  column_depth: 210 mm                  # Dc
  column_width: 340 mm                  # bc
  shear_span: 3360 mm                   # H
  storey_height: 1220 mm                # hw
  concrete_strength: 30.6 MPa           # sB
  horizontal_yield_force: 221.6 kN      # Th
  dowel_strength: 88.23 kN              # Do
  friction: 0.7                         # μ
  hoop_steel_stress: 4 MPa              # pw·swy
  column_bar_spacing: 170 mm            # jt
  column_bar_area: 1200 mm2             # at
  column_bar_yield_stress: 370 MPa      # sy
  vertical_yield_force: 250 kN          # Tv
  axial_load: 620 kN                    # N
