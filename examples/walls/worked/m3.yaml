# The wall of ../../strength/multistorey-m3.yaml. What the formula lacks is marked as assumed.
format: 2
wall:
  name: M3
  storeys: 2
  panel:
    length: 3500 mm
    height: 800 mm
    thickness: 70 mm
    crack_angle: 45 deg
    concrete: {fc: 24 MPa}
    horizontal_steel: {ratio: 0.25 %, fy: 390 MPa}   # assumed; the floor beam has the rest of Th
    vertical_steel: {ratio: 0.419 %, fy: 390 MPa}   # Tv
  columns:
    width: 460 mm
    depth: 350 mm
    cover: 35 mm
    area: 4000 mm2
    fy: 390 MPa
    hoops: {ratio: 0.75 %, fy: 400 MPa}
  floor_beams:                                      # size and hoops assumed
    {width: 180 mm, depth: 160 mm, area: 1142 mm2, fy: 390 MPa, hoops: &hoops {ratio: 0.6 %, fy: 400 MPa}}
  beam:                                             # assumed: a stout loading beam
    {width: 460 mm, depth: 320 mm, ratio: 4 %, fy: 390 MPa, hoops: *hoops}
  joints:
    base: {area: 1127 mm2, fy: 390 MPa}             # they carry Do at 2 mm of slip
  loading:
    axial_load: 1000 kN
    height: 1720 mm
    drift: 2 %
