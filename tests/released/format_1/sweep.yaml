format: 1
sweep:
  model: wall.yaml
  parameters:
    wall.joints.base.bars: [4-D13, 6-D16]
    wall.loading.axial_load: {min: 0 kN, max: 300 kN, count: 2}
