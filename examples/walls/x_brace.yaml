# The wall of cast_in_place.yaml as a single X-brace. The inputs are invented.
format: 2
wall:
  name: X-brace
  method: x-brace
  panel:
    length: 5400 mm
    height: 3200 mm
    thickness: 180 mm
    concrete: {fc: 27 MPa, Ec: 24000 MPa}
    horizontal_steel: {bars: 2-D10@200, fy: 330 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 330 MPa}
  columns:
    width: 600 mm
    depth: 600 mm
    bars: 8-D22
    fy: 380 MPa
    hoops: {bars: 4-D13@100, fy: 330 MPa}
  loading:
    axial_load: 2400 kN
    drift: 1 %
