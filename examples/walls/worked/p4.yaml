# The wall of ../../strength/prestressed-p4.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P4
  panel:
    length: 1500 mm
    height: 1200 mm
    thickness: 60 mm
    crack_angle: 45 deg
    concrete: {fc: 40 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 250 mm
    depth: 250 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 312.5 mm2, fy: 1100 MPa, force: 120 kN, spacing: 170 mm, bonded: true}
  joints:
    base: {mortar: 50 MPa}
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa}
  loading:
    height: 1350 mm
    drift: 2 %
