# An invented precast panel on a mortar joint: the model that the sweeps of this folder vary.
format: 2
wall:
  panel:
    length: 2000 mm
    height: 1400 mm
    thickness: 150 mm
    crack_angle: 45 deg
    concrete: {fc: 35 MPa}
    horizontal_steel: {bars: 2-D10@100, fy: 400 MPa}
    vertical_steel: {bars: 2-D10@100, fy: 400 MPa}
  joints:
    base: {bars: 6-D16, fy: 400 MPa}
  loading:
    axial_stress: 2 MPa
    drift: 1 %
  mesh: {divisions: 6}
