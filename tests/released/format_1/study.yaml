# wall.csv is the curve that the model gave, so this shows the format and measures nothing.
format: 1
study:
  name: Format 1
  starts: 1
  tests:
    - {model: wall.yaml, data: wall.csv, follow: history}
  parameters:
    wall.joints.base.friction: {min: 0.6, max: 1.1}
