# A panel with no columns that slides on its base joint in growing cycles. The inputs are invented.
format: 2
wall:
  name: Cyclic sliding
  panel:
    length: 3000 mm
    height: 1500 mm
    thickness: 150 mm
    concrete: {fc: 36 MPa}
    horizontal_steel: &mesh {bars: 2-D10@100, fy: 345 MPa}
    vertical_steel: *mesh
  joints:
    base: {bars: 8-D13, fy: 345 MPa, mortar: 50 MPa}
  gauges:
    middle: {joint: base, position: 50 %}
    left_end: {joint: base, position: 0 mm}
  loading:
    axial_stress: 1 MPa
    top: fixed
    cycles: {drifts: [1/800, 1/400, 1/200, 1/100], repeats: 2}
