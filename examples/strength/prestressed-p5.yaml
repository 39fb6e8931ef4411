# A precast prestressed wall with invented inputs:
# plain mortar joints. The reduction turns Case 4 into Case 2 at k = 0.8.
format: 1
strength:
  name: P5
  method: prestressed_wall
  panel_length: 1800 mm                 # l'
  panel_height: 900 mm                  # h'
  shear_span: 1050 mm                   # a
  panel_thickness: 50 mm                # t
  duct_diameter: 0 mm                   # φ
  panel_concrete_strength: 25 MPa       # sB3
  column_width: 180 mm                  # b
  column_depth: 180 mm                  # D
  column_concrete_strength: 50 MPa      # sB1
  tendon_ratio: 1.2 %                   # pg
  tendon_yield_stress: 1100 MPa         # sy1
  tendon_spacing: 100 mm                # e
  prestress: 300 kN                     # Np
  column_axial_load: 0 kN               # No
  socket_depth: 0 mm                    # h0
  mortar_strength: 0 MPa                # sB2
  column_ducts_grouted: true
  side_joint_bars: 0 N/mm               # Sh
  base_joint_bars: 0 N/mm               # Sv
  panel_tendons: []                     # each {yield_force: Svi, distance: li}
  panel_ducts_grouted: false
  dowel_yield_force: 0 kN               # ΣSvj
  key_area: 0 mm2                       # Asc
  key_concrete_strength: 0 MPa          # sB4
  key_bar_area: 0 mm2                   # As
  key_bar_yield_stress: 0 MPa           # sy2
  plate_strength: 0 kN                  # ΣQs
