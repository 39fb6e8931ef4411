# The wall of ../../strength/multistorey-m2.yaml. What the formula lacks is marked as assumed.
format: 2
wall:
  name: M2
  storeys: 3
  panel:
    length: 5300 mm
    height: 2500 mm
    thickness: 180 mm
    crack_angle: 45 deg
    concrete: {fc: 30 MPa}
    horizontal_steel: {ratio: 0.25 %, fy: 390 MPa}   # assumed; the floor beam has the rest of Th
    vertical_steel: {ratio: 0.376 %, fy: 390 MPa}   # Tv
  columns:
    width: 700 mm
    depth: 700 mm
    cover: 70 mm
    area: 9000 mm2
    fy: 390 MPa
    hoops: {ratio: 0.3 %, fy: 400 MPa}
  floor_beams:                                      # size and hoops assumed
    {width: 450 mm, depth: 500 mm, area: 6567 mm2, fy: 390 MPa, hoops: &hoops {ratio: 0.6 %, fy: 400 MPa}}
  beam:                                             # assumed: a stout loading beam
    {width: 700 mm, depth: 1000 mm, ratio: 4 %, fy: 390 MPa, hoops: *hoops}
  joints:
    base: {area: 1800 mm2, fy: 390 MPa}             # they carry Do at 2 mm of slip
  loading:
    axial_load: 5000 kN
    height: 9000 mm
    drift: 2 %
