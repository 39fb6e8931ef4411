# A wall with a slit at each end of its base. Long debonded bars stay elastic and pull it back; short
# exposed bars yield. The inputs are invented.
format: 2
wall:
  name: Slit wall
  panel:
    length: 800 mm
    height: 1600 mm
    thickness: 140 mm
    concrete: {fc: 33 MPa}
    horizontal_steel: {bars: 2-D10@80, fy: 350 MPa}
    vertical_steel: {bars: 2-D10@80, fy: 350 MPa}
  slits: {length: 200 mm, height: 110 mm}
  through_bars:
    - {position: [100 mm, 700 mm], bars: 1-D19, fy: 700 MPa, debonded_length: 1000 mm}
    - {position: [40 mm, 760 mm], bars: 1-D10, fy: 350 MPa}
  loading:
    axial_load: 300 kN
    cycles: {drifts: [0.25 %, 0.5 %, 1 %, 1.5 %]}
