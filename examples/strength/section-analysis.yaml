# The wall of wall-flexure.yaml by the e-function, with its moment-curvature curve.
format: 1
strength:
  name: Section analysis
  method: section_analysis
  rectangles:                           # in order from the compressed edge
    - {depth: 600 mm, width: 600 mm}
    - {depth: 5400 mm, width: 180 mm}
    - {depth: 600 mm, width: 600 mm}
  bars:                                 # z, As, sy
    - {depth: 300 mm, area: 3096 mm2, yield_stress: 380 MPa}
    - {depth: 1500 mm, area: 1278 mm2, yield_stress: 330 MPa}
    - {depth: 3300 mm, area: 1278 mm2, yield_stress: 330 MPa}
    - {depth: 5100 mm, area: 1278 mm2, yield_stress: 330 MPa}
    - {depth: 6300 mm, area: 3096 mm2, yield_stress: 380 MPa}
  concrete_strength: 27 MPa             # sB
  axial_load: 2400 kN                   # N
  shear_span: 6000 mm                   # a
  edge_strains: [0.0005, 0.001, 0.002, 0.003] # εc
