# A framed wall with a window and a door. The inputs are invented.
format: 2
wall:
  name: Window and door
  panel:
    length: 5400 mm
    height: 2600 mm
    thickness: 180 mm
    concrete: {fc: 27 MPa}
    horizontal_steel: {bars: 2-D10@200, fy: 330 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 330 MPa}
  columns:
    {width: 600 mm, depth: 600 mm, bars: 12-D25, fy: 380 MPa, hoops: {bars: 4-D13@100, fy: 330 MPa}}
  beam:
    {width: 400 mm, depth: 700 mm, bars: 10-D25, fy: 380 MPa, hoops: {bars: 4-D13@100, fy: 330 MPa}}
  openings:
    - {x: 900 mm, y: 900 mm, length: 1200 mm, height: 1000 mm, trim: {bars: 2-D16, fy: 330 MPa}}
    - {x: 3600 mm, y: 0 mm, length: 900 mm, height: 1900 mm, trim: {bars: 2-D16, fy: 330 MPa}}
  loading:
    axial_load: 2400 kN
    drift: 1.5 %
