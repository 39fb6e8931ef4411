# A precast prestressed wall with invented inputs:
# plain mortar joints. Both slide, and no reduction finds equilibrium: Case 4.
format: 1
strength:
  name: P4
  method: prestressed_wall
  panel_length: 1500 mm                 # l'
  panel_height: 1200 mm                 # h'
  shear_span: 1350 mm                   # a
  panel_thickness: 60 mm                # t
  duct_diameter: 0 mm                   # φ
  panel_concrete_strength: 40 MPa       # sB3
  column_width: 250 mm                  # b
  column_depth: 250 mm                  # D
  column_concrete_strength: 50 MPa      # sB1
  tendon_ratio: 0.5 %                   # pg
  tendon_yield_stress: 1100 MPa         # sy1
  tendon_spacing: 170 mm                # e
  prestress: 120 kN                     # Np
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
