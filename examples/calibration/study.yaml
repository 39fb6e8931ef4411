# Three coefficients of a base joint, fitted to the load and slip of two walls.
# THE DATA ARE SYNTHETIC: they are these models' own curves with 2 % of noise, computed with
# 32 divisions, friction 0.65, dowel 0.95 and dowel_slip 3.2 mm. They show the method, and nothing
# about joints.
format: 2
study:
  name: Base joint, synthetic data
  tests:
    - {model: light.yaml, data: light.csv}
    - {model: heavy.yaml, data: heavy.csv}
  parameters:
    wall.joints.base.friction: {min: 0.4, max: 1.4}
    wall.joints.base.dowel: {min: 0.4, max: 2.0}
    wall.joints.base.dowel_slip: {min: 1 mm, max: 5 mm}
