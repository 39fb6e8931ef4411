# The wall of ../../strength/prestressed-p6.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P6
  panel:
    length: 1200 mm
    height: 750 mm
    thickness: 50 mm
    crack_angle: 45 deg
    concrete: {fc: 25 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 250 mm
    depth: 250 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 1000 mm2, fy: 1100 MPa, force: 330 kN, spacing: 170 mm, bonded: true}
  tendons:                                                # their force is assumed
    - {position: [300 mm, 900 mm], area: 40.91 mm2, fy: 1100 MPa, force: 25 kN, bonded: true}
  joints:
    base: {dowels: {area: 114.3 mm2, fy: 350 MPa}}   # 40 kN
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa, socket_depth: 30 mm}
  loading:
    height: 900 mm
    drift: 2 %
