# Three bars share a load. The middle one yields first, and all have yielded at
# 350 MPa x 500 mm2 x (1 + 2 x 0.8) = 455 kN. The numbers are made up.
format: 1
structure:
  name: Three bars
  nodes:
    left: [-1.5 m, 2 m]
    middle: [0, 2 m]
    right: [1.5 m, 2 m]
    hook: [0, 0]
  laws:
    steel: {type: bilinear, stiffness: 200 GPa, strength: 350 MPa}
  elements:
    middle bar: {type: truss, law: steel, area: 500 mm2, nodes: [middle, hook]}
    side bars: {type: truss, law: steel, area: 500 mm2, nodes: [[left, hook], [right, hook]]}
  supports:
    - {nodes: [left, middle, right], directions: [x, y]}
  stages:
    - loads: [{nodes: hook, fy: -1 kN}]
      control: displacement
      node: hook
      direction: y
      path: [{to: -10 mm, steps: 100}]
  monitors:
    middle force: {element: middle bar, quantity: force}
