# Three storeys and two bays of precast panels on bedding mortar, two pieces to a bay, under a
# triangular load. The inputs are invented.
format: 2
wall:
  name: Three storeys, two bays
  storeys: [{}, {}, {thickness: 150 mm}]
  bays: 2
  panel:
    length: 5400 mm
    height: 2500 mm
    thickness: 180 mm
    pieces: 2
    concrete: {fc: 30 MPa}
    horizontal_steel: {bars: 2-D10@200, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 345 MPa}
  columns:
    {width: 600 mm, depth: 600 mm, bars: 12-D25, fy: 390 MPa, hoops: {bars: 4-D13@100, fy: 345 MPa}}
  floor_beams: &beam
    {width: 400 mm, depth: 500 mm, bars: 8-D25, fy: 390 MPa, hoops: {bars: 2-D13@100, fy: 345 MPa}}
  beam: *beam
  joints:
    base: {bars: 6-D16, fy: 345 MPa, mortar: 40 MPa}
    sides: &keyed {keys: {count: 8, length: 150 mm, width: 120 mm}, bars: 12-D13, fy: 345 MPa}
    between: *keyed
  gauges:
    first_floor: {joint: base, storey: 1, bay: 2, position: 25 %}
    second_floor: {joint: base, storey: 2, bay: 2, position: 25 %}
    seam: {joint: between, storey: 1}
  loading:
    axial_load: 1200 kN
    floor_load: 1200 kN
    pattern: triangular
    drift: 1 %
