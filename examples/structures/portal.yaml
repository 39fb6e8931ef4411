# A portal frame with hinges at its feet, loaded by gravity and then pushed past its peak, which
# comes from the P-delta effect. The numbers are made up.
format: 1
structure:
  name: Portal frame with base hinges
  nodes:
    left ground: [0, 0]
    left foot: [0, 0]
    left top: [0, 3 m]
    right ground: [5 m, 0]
    right foot: [5 m, 0]
    right top: [5 m, 3 m]
  laws:
    hinge:
      type: trilinear
      stiffness: 200000 kN*m/rad
      cracking_strength: 60 kN*m
      cracked_stiffness: 20000 kN*m/rad
      yield_strength: 180 kN*m
    bar: {type: elastic, stiffness: 205 GPa}
  elements:
    hinges:
      type: spring
      direction: rotation
      law: hinge
      nodes: [[left ground, left foot], [right ground, right foot]]
    columns:
      type: beam
      modulus: 25 GPa
      area: 1600 cm2
      second_moment: 213000 cm4
      p_delta: true
      nodes: [[left foot, left top], [right foot, right top]]
    link: {type: truss, law: bar, area: 50 cm2, nodes: [left top, right top]}
  supports:
    - {nodes: [left ground, right ground], directions: [x, y, rotation]}
    - {nodes: [left foot, right foot], directions: [x, y]}
  stages:
    - name: gravity
      loads: [{nodes: [left top, right top], fy: -400 kN}]
      control: load
      path: [{to: 1, steps: 2}]
    - name: the push
      loads: [{nodes: left top, fx: 1 kN}]
      control: displacement
      node: left top
      direction: x
      path: [{to: 90 mm, steps: 180}]
  monitors:
    sway: {node: left top, displacement: x}
    left moment: {element: hinges, member: 1, quantity: force}
    left shear: {node: left foot, reaction: x}
