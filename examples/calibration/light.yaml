# An invented squat panel that slides on its base joint, under a light axial load.
format: 2
wall:
  name: light
  panel:
    length: 2400 mm
    height: 600 mm
    thickness: 150 mm
    crack_angle: 45 deg
    concrete: {fc: 40 MPa}
    horizontal_steel: {bars: 2-D13@100, fy: 400 MPa}
    vertical_steel: {bars: 2-D13@100, fy: 400 MPa}
  braces: {vertical_concrete: false}   # as published; this low a panel needs none
  joints:
    base: {bars: 6-D13, fy: 400 MPa}
  gauges:
    base: {joint: base, position: 50 %}
  loading:
    axial_stress: 0.5 MPa
    drift: 1.5 %
  mesh: {divisions: 16}
