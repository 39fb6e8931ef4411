# Every combination of three bar arrangements and five axial stresses: 15 cases.
format: 2
sweep:
  model: wall.yaml
  parameters:
    wall.joints.base.bars: [4-D13, 6-D16, 8-D19]
    wall.loading.axial_stress: {min: 0 MPa, max: 4 MPa, count: 5}
