# An opening of full height in every storey makes two walls, coupled by the floor beams. The inputs are
# invented.
format: 2
wall:
  name: Coupled walls
  storeys: 4
  panel:
    length: 6000 mm
    height: 2400 mm
    thickness: 200 mm
    concrete: {fc: 30 MPa}
    horizontal_steel: {bars: 2-D13@200, fy: 345 MPa}
    vertical_steel: {bars: 2-D10@200, fy: 345 MPa}
    edges: {depth: 500 mm, bars: 8-D19, fy: 345 MPa}
  floor_beams: &beam
    {width: 300 mm, depth: 600 mm, bars: 6-D22, fy: 345 MPa, hoops: {bars: 2-D13@100, fy: 345 MPa}}
  beam: *beam
  openings:
    - {x: 2250 mm, y: 0 mm, length: 1500 mm, height: 2400 mm, trim: {bars: 4-D19, fy: 345 MPa}}
  loading:
    axial_load: 400 kN
    floor_load: 400 kN
    pattern: triangular
    drift: 1.5 %
