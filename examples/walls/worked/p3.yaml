# The wall of ../../strength/prestressed-p3.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P3
  panel:
    length: 1200 mm
    height: 900 mm
    thickness: 60 mm
    crack_angle: 45 deg
    concrete: {fc: 60 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 200 mm
    depth: 200 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 320 mm2, fy: 1100 MPa, force: 120 kN, spacing: 120 mm, bonded: true}
  joints:
    base: {plates: 60 kN}
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa}
  loading:
    height: 1050 mm
    drift: 2 %
