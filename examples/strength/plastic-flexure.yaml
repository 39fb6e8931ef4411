# An ordinary wall with reinforced ends, with invented inputs.
format: 1
strength:
  name: Plastic flexure
  method: plastic_flexure
  rectangles:                           # from the compressed edge, each with As and sy spread over it
    - {depth: 300 mm, width: 400 mm, bar_area: 2400 mm2, yield_stress: 400 MPa}
    - {depth: 2400 mm, width: 150 mm, bar_area: 1800 mm2, yield_stress: 400 MPa}
    - {depth: 300 mm, width: 400 mm, bar_area: 2400 mm2, yield_stress: 400 MPa}
  concrete_strength: 30 MPa             # fc
  axial_load: 4260 kN                   # N
  shear_span: 4500 mm                   # a
