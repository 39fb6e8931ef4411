# Fitted by the study "Base joint, synthetic data", with 95 % intervals:
#   wall.joints.base.friction = 0.7842 (0.7675 to 0.7917)
#   wall.joints.base.dowel = 1.018 (0.6719 to 1.364), UNDETERMINED: the tests disagree on it
#   wall.joints.base.dowel_slip = 2.492 mm (2.169 to 2.799), UNDETERMINED: its interval is wider than ±10 %
# An invented squat panel that slides on its base joint, under a heavy axial load.
format: 1
wall:
  name: heavy
  panel:
    length: 2400 mm
    height: 600 mm
    thickness: 150 mm
    crack_angle: 45 deg
    concrete: {fc: 40 MPa}
    horizontal_steel: {bars: 2-D13@100, fy: 400 MPa}
    vertical_steel: {bars: 2-D13@100, fy: 400 MPa}
  joints:
    base: {bars: 6-D13, fy: 400 MPa, friction: 0.78422, dowel: 1.01784, dowel_slip: 2.49243 mm}
  gauges:
    base: {joint: base, position: 50 %}
  loading:
    axial_stress: 3 MPa
    drift: 1.5 %
  mesh: {divisions: 6}
# Written by bracewall calibrate, checksum c8b953c6f83cb093
