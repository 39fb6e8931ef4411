# A precast panel whose columns stand on joints of their own, so that their feet can slide and lift. A
# column that fails in shear slips along that failure. The inputs are invented.
format: 2
wall:
  name: Sliding column feet
  panel:
    length: 3600 mm
    height: 1800 mm
    thickness: 150 mm
    concrete: {fc: 30 MPa}
    horizontal_steel: {bars: 2-D10@150, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@150, fy: 345 MPa}
  columns:
    width: 400 mm
    depth: 400 mm
    bars: 8-D22
    fy: 390 MPa
    hoops: {bars: 2-D10@100, fy: 345 MPa}
    slip_angle: 55 deg
  joints:
    base: {bars: 4-D13, fy: 345 MPa, mortar: 40 MPa}
    sides: {keys: {count: 6, length: 150 mm, width: 100 mm}, bars: 12-D10, fy: 345 MPa}
    column_feet: {bars: 4-D22, fy: 390 MPa, mortar: 40 MPa}
  loading:
    axial_load: 1000 kN
    top: fixed
    drift: 2 %
