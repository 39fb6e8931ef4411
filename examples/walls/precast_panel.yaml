# One precast panel between two columns, pushed to 2 % drift. The inputs are invented.
format: 2
wall:
  name: Precast panel
  panel:
    length: 5400 mm
    height: 2800 mm
    thickness: 180 mm
    concrete: {fc: 30 MPa}
    horizontal_steel: {bars: 2-D10@200, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 345 MPa}
  columns:                     # one column, of the panel's concrete
    width: 600 mm
    depth: 600 mm
    bars: 12-D25
    fy: 390 MPa
    hoops: {bars: 4-D13@100, fy: 345 MPa}
  joints:                      # `sides` describes one side
    base: {bars: 10-D16, fy: 345 MPa, mortar: 40 MPa}
    sides: {keys: {count: 8, length: 150 mm, width: 120 mm}, bars: 14-D13, fy: 345 MPa}
  loading:
    axial_load: 2000 kN
    drift: 2 %
