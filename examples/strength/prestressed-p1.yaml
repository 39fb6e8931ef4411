# A precast prestressed wall with invented inputs:
# panel tendons in ungrouted ducts, shear keys and socketed columns. Nothing slides: Case 1.
format: 1
strength:
  name: P1
  method: prestressed_wall
  panel_length: 1000 mm                 # l'
  panel_height: 1350 mm                 # h'
  shear_span: 1500 mm                   # a
  panel_thickness: 60 mm                # t
  duct_diameter: 20 mm                  # φ
  panel_concrete_strength: 35 MPa       # sB3
  column_width: 200 mm                  # b
  column_depth: 200 mm                  # D
  column_concrete_strength: 50 MPa      # sB1
  tendon_ratio: 1 %                     # pg
  tendon_yield_stress: 1100 MPa         # sy1
  tendon_spacing: 120 mm                # e
  prestress: 250 kN                     # Np
  column_axial_load: 0 kN               # No
  socket_depth: 30 mm                   # h0
  mortar_strength: 50 MPa               # sB2
  column_ducts_grouted: true
  side_joint_bars: 0 N/mm               # Sh
  base_joint_bars: 0 N/mm               # Sv
  panel_tendons:                        # Svi, and li from the compression column
    - {yield_force: 45 kN, distance: 350 mm}
    - {yield_force: 45 kN, distance: 850 mm}
  panel_ducts_grouted: false
  dowel_yield_force: 0 kN               # ΣSvj
  key_area: 30000 mm2                   # Asc
  key_concrete_strength: 35 MPa         # sB4
  key_bar_area: 250 mm2                 # As
  key_bar_yield_stress: 350 MPa         # sy2
  plate_strength: 0 kN                  # ΣQs
