# The wall of ../../strength/multistorey-m4.yaml. What the formula lacks is marked as assumed.
format: 2
wall:
  name: M4
  storeys: 3
  panel:
    length: 2300 mm
    height: 830 mm
    thickness: 75 mm
    crack_angle: 45 deg
    concrete: {fc: 36 MPa}
    horizontal_steel: {ratio: 0.25 %, fy: 390 MPa}   # assumed; the floor beam has the rest of Th
    vertical_steel: {ratio: 0.372 %, fy: 390 MPa}   # Tv
  columns:
    width: 600 mm
    depth: 200 mm
    cover: 20 mm
    area: 2800 mm2
    fy: 390 MPa
    hoops: {ratio: 1 %, fy: 400 MPa}
  floor_beams:                                      # size and hoops assumed
    {width: 190 mm, depth: 170 mm, area: 178 mm2, fy: 390 MPa, hoops: &hoops {ratio: 0.6 %, fy: 400 MPa}}
  beam:                                             # assumed: a stout loading beam
    {width: 600 mm, depth: 340 mm, ratio: 4 %, fy: 390 MPa, hoops: *hoops}
  joints:
    base: {area: 1040 mm2, fy: 390 MPa}             # they carry Do at 2 mm of slip
  loading:
    axial_load: 800 kN
    height: 3120 mm
    drift: 2 %
