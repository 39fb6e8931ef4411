# Two precast storeys, pushed both ways. The inputs are invented.
format: 1
wall:
  name: Format 1 壁
  storeys: 2
  panel:
    length: 2.4 m
    height: 1200 mm
    thickness: 100 mm
    concrete: {fc: 300 kgf/cm2}
    horizontal_steel: &web {bars: D10@150, fy: 345 MPa}
    vertical_steel: *web
  columns: &frame
    {width: 250, depth: 250, bars: 8-D16, fy: 345 MPa, hoops: {bars: 2-D6@50, fy: 295 MPa}}
  floor_beams: *frame
  joints:
    base: {bars: 4-D13, fy: 345 MPa, mortar: 40 MPa}
    sides: {keys: {count: 4, length: 120 mm, width: 80 mm}, bars: 6-D10, fy: 345 MPa}
  gauges:
    foot: {joint: base, storey: 1, position: 50 %}
  loading:
    axial_load: 30 tf
    drift: [1/200, -0.25 %]
    step: 0.05 %
  mesh: {divisions: 2}
