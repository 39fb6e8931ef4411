# The wall of ../../strength/prestressed-p2.yaml. Its inputs are invented; those that the formula
# lacks are marked as assumed.
format: 2
wall:
  name: P2
  panel:
    length: 1600 mm
    height: 1100 mm
    thickness: 50 mm
    crack_angle: 45 deg
    concrete: {fc: 30 MPa}
    horizontal_steel: &mesh {ratio: 0.6 %, fy: 350 MPa}   # assumed
    vertical_steel: *mesh
  columns:
    width: 200 mm
    depth: 200 mm
    concrete: {fc: 50 MPa}
    ratio: 2 %                                            # assumed; they stop at the foot
    fy: 350 MPa
    hoops: {ratio: 1.2 %, fy: 785 MPa}                    # assumed
    tendons: {area: 480 mm2, fy: 1100 MPa, force: 300 kN, spacing: 120 mm, bonded: true}
  joints:
    base: {area: 274.3 mm2, diameter: 6 mm, fy: 350 MPa}   # 60 N/mm
    sides: {area: 188.6 mm2, diameter: 6 mm, fy: 350 MPa}   # 60 N/mm
    column_feet: {mortar: 50 MPa}
  loading:
    height: 1250 mm
    drift: 2 %
