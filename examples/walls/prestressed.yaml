# A precast panel between post-tensioned columns that stand on mortar. Two unbonded tendons, dowels and
# welded plates hold its base. The inputs are invented.
format: 2
wall:
  name: Prestressed
  panel:
    length: 1600 mm
    height: 1100 mm
    thickness: 60 mm
    concrete: {fc: 35 MPa}
    horizontal_steel: {bars: D6@100, fy: 350 MPa}
    vertical_steel: {bars: D6@100, fy: 350 MPa}
  columns:
    width: 200 mm
    depth: 200 mm
    concrete: {fc: 50 MPa}
    bars: 8-D10
    fy: 350 MPa
    hoops: {bars: 2-D6@30, fy: 785 MPa}
    tendons: {area: 480 mm2, fy: 1100 MPa, force: 300 kN, spacing: 120 mm, bonded: true}
  tendons:
    - {position: [400 mm, 1200 mm], area: 64 mm2, fy: 1100 MPa, force: 40 kN, bonded: false}
  joints:
    base: {mortar: 50 MPa, dowels: {bars: 4-D10, fy: 350 MPa}, plates: 40 kN}
    top: {mortar: 50 MPa, keys: {count: 6, length: 100 mm, width: 60 mm}}
    sides: {mortar: 50 MPa}
    column_feet: {mortar: 50 MPa}
  loading:
    height: 1250 mm
    drift: 2 %
