# The wall of ../../strength/prestressed-p1.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P1
  panel:
    length: 1000 mm
    height: 1350 mm
    thickness: 40 mm   # 60 mm less a duct of 20 mm
    crack_angle: 45 deg
    concrete: {fc: 35 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 200 mm
    depth: 200 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 400 mm2, fy: 1100 MPa, force: 250 kN, spacing: 120 mm, bonded: true}
  tendons:                                                # their force is assumed
    - {position: [250 mm, 750 mm], area: 40.91 mm2, fy: 1100 MPa, force: 25 kN, bonded: false}
  joints:
    base:
      keys: {area: 30000 mm2}
      plates: 87.5 kN   # the keys' steel: 250 mm2 at 350 MPa
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa, socket_depth: 30 mm}
  loading:
    height: 1500 mm
    drift: 2 %
