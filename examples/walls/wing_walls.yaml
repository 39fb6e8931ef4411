# A column with a wing wall on each side; set one length to 0 for a single wing. The inputs are invented.
format: 2
wall:
  name: Column with wing walls
  wing_walls: {left: 600 mm, right: 600 mm}
  panel:
    height: 2800 mm
    thickness: 150 mm
    concrete: {fc: 24 MPa}
    horizontal_steel: {bars: 2-D10@200, fy: 295 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 295 MPa}
  columns:
    width: 600 mm
    depth: 600 mm
    bars: 10-D22
    tension_bars: 4-D22
    fy: 345 MPa
    hoops: {bars: 2-D13@100, fy: 295 MPa}
  through_bars:
    - {position: [0 mm, 1800 mm], bars: 2-D13, fy: 345 MPa}
  loading:
    axial_load: 1200 kN
    top: fixed
    drift: 2 %
