# The wall of ../../strength/prestressed-p5.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P5
  panel:
    length: 1800 mm
    height: 900 mm
    thickness: 50 mm
    crack_angle: 45 deg
    concrete: {fc: 25 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 180 mm
    depth: 180 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 388.8 mm2, fy: 1100 MPa, force: 300 kN, spacing: 100 mm, bonded: true}
  joints:
    base: {mortar: 50 MPa}
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa}
  loading:
    height: 1050 mm
    drift: 2 %
