# The calibration of docs/tutorial.md. Its record is synthetic, and says nothing about real joints.
format: 2
study:
  name: Base joint of the tutorial wall
  tests:
    - model: wall.yaml
      data: test.csv
  parameters:
    wall.joints.base.friction: {min: 0.4, max: 1.4}
    wall.joints.base.dowel: {min: 0.4, max: 2.0}
