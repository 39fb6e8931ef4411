# The wall of ../../strength/multistorey-m1.yaml. What the formula lacks is marked as assumed.
format: 2
wall:
  name: M1
  storeys: 3
  panel:
    length: 1980 mm
    height: 1020 mm
    thickness: 72 mm
    crack_angle: 45 deg
    concrete: {fc: 30.6 MPa}
    horizontal_steel: {ratio: 0.25 %, fy: 370 MPa}   # assumed; the floor beam has the rest of Th
    vertical_steel: {ratio: 0.474 %, fy: 370 MPa}   # Tv
  columns:
    width: 340 mm
    depth: 210 mm
    cover: 20 mm
    area: 1200 mm2
    fy: 370 MPa
    hoops: {ratio: 1 %, fy: 400 MPa}
  floor_beams:                                      # size and hoops assumed
    {width: 180 mm, depth: 200 mm, area: 415 mm2, fy: 370 MPa, hoops: &hoops {ratio: 0.6 %, fy: 400 MPa}}
  beam:                                             # assumed: a stout loading beam
    {width: 340 mm, depth: 400 mm, ratio: 4 %, fy: 370 MPa, hoops: *hoops}
  joints:
    base: {area: 330 mm2, fy: 370 MPa}             # they carry Do at 2 mm of slip
  loading:
    axial_load: 620 kN
    height: 3360 mm
    drift: 2 %
