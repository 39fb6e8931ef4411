# A panel that rocks on an unbonded tendon and comes back to the centre. The inputs are invented.
format: 2
wall:
  name: Rocking
  panel:
    length: 1500 mm
    height: 4000 mm
    thickness: 200 mm
    concrete: {fc: 50 MPa}
    horizontal_steel: {bars: 2-D10@100, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@150, fy: 345 MPa}
    edges: {depth: 200 mm, bars: 4-D16, fy: 345 MPa, cross_joints: false}
  tendons:
    - {position: 750 mm, bars: 1-26mm, fy: 1080 MPa, force: 250 kN, bonded: false, length: 5000 mm}
  joints:
    base: {mortar: 60 MPa}
  gauges:
    left_end: {joint: base, position: 0 mm}
  loading:
    axial_load: 150 kN
    cycles: {drifts: [0.5 %, 1 %, 1.5 %]}
