# A precast prestressed wall with invented inputs:
# grouted panel tendons and dowels. The panel crushes before the tension column yields.
format: 1
strength:
  name: P6
  method: prestressed_wall
  panel_length: 1200 mm                 # l'
  panel_height: 750 mm                  # h'
  shear_span: 900 mm                    # a
  panel_thickness: 50 mm                # t
  duct_diameter: 0 mm                   # φ
  panel_concrete_strength: 25 MPa       # sB3
  column_width: 250 mm                  # b
  column_depth: 250 mm                  # D
  column_concrete_strength: 50 MPa      # sB1
  tendon_ratio: 1.6 %                   # pg
  tendon_yield_stress: 1100 MPa         # sy1
  tendon_spacing: 170 mm                # e
  prestress: 330 kN                     # Np
  column_axial_load: 0 kN               # No
  socket_depth: 30 mm                   # h0
  mortar_strength: 50 MPa               # sB2
  column_ducts_grouted: true
  side_joint_bars: 0 N/mm               # Sh
  base_joint_bars: 0 N/mm               # Sv
  panel_tendons:                        # Svi, and li from the compression column
    - {yield_force: 45 kN, distance: 425 mm}
    - {yield_force: 45 kN, distance: 1025 mm}
  panel_ducts_grouted: true
  dowel_yield_force: 40 kN              # ΣSvj
  key_area: 0 mm2                       # Asc
  key_concrete_strength: 0 MPa          # sB4
  key_bar_area: 0 mm2                   # As
  key_bar_yield_stress: 0 MPa           # sy2
  plate_strength: 0 kN                  # ΣQs
