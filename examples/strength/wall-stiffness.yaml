# One storey as a line member, a brace model and a wall element, with invented inputs.
format: 1
strength:
  name: Wall stiffness
  method: wall_stiffness
  column_spacing: 6000 mm               # lw
  storey_height: 3200 mm                # h
  thickness: 180 mm                     # t
  column_width: 600 mm                  # bc
  column_depth: 600 mm                  # Dc
  concrete_modulus: 24000 MPa           # E
  poisson_ratio: 0.2                    # ν
  shape_factor: 1.2                     # κ
  stiffness_factor: 1                   # r
  concrete_strength: 25 MPa             # Fc
  axial_stress: 1.65 MPa                # σ0
  horizontal_steel_stress: 1 MPa        # pw·σy
  shear_strength: 3000 kN               # Qu
