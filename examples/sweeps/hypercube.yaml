# 1,000 cases spread evenly over four ranges.
format: 2
sweep:
  model: wall.yaml
  method: latin-hypercube
  cases: 1000
  seed: 1
  parameters:
    wall.panel.concrete.fc: {min: 24 MPa, max: 48 MPa}
    wall.loading.axial_stress: {min: 0 MPa, max: 4 MPa}
    wall.joints.base.friction: {min: 0.5, max: 1.1}
    wall.joints.base.dowel: {min: 0.8, max: 1.6}
