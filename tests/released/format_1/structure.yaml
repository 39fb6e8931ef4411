# Most laws, elements and constraints. The numbers are invented.
format: 1
structure:
  nodes:
    ground: [0, 0]
    foot: [0, 0]
    left: [0, 3000]
    right: [4000, 3000]
    arm: [4500, 3000]
    base: [4000, 0]
    knee: [2000, 1400]
    stop: [0, 3000]
    bed: [8000, 3000]
    sled: [8000, 3000]
    wall: [8000, 0]
    roller: [8000, 0]
  laws:
    hinge: {type: trilinear, stiffness: 2e11, cracking_strength: 3e7, cracked_stiffness: 3e10,
            yield_strength: 9e7, yielded_stiffness: 1e9}
    steel: {type: bilinear, stiffness: 2e5, strength: 300, hardening: 0.02}
    strut: {type: concrete, strength: 30, peak_strain: 0.002, residual_strength: 6,
            ultimate_strain: 0.02}
    rod: {type: elastic, stiffness: 2e5}
    bumper: {type: contact, stiffness: 2000}
    crushing bumper: {type: contact, stiffness: 3000, strength: 20000}
  elements:
    hinge: {type: spring, law: hinge, direction: rotation, nodes: [ground, foot]}
    column: {type: beam, modulus: 25000, area: 1e5, second_moment: 2e9, p_delta: true,
             shear_modulus: 1e4, shear_area: 8e4, nodes: [foot, left]}
    frame: {type: beam, modulus: 25000, area: 1e5, second_moment: 1e9,
            nodes: [[left, right], [base, right]]}
    ties: {type: truss, law: steel, area: 200, nodes: [[ground, knee], [knee, right], [base, knee]]}
    strut: {type: truss, law: strut, area: 2000, nodes: [base, left]}
    rods: {type: truss, law: rod, area: 100, nodes: [[arm, sled], [right, roller]]}
    bumper: {type: spring, law: bumper, direction: x, nodes: [stop, left]}
    crusher: {type: spring, law: crushing bumper, direction: 150 deg, nodes: [stop, left]}
    seat: {type: joint, normal: y, nodes: [bed, sled], normal_law: {stiffness: 1e6},
           tangent_law: {type: friction, stiffness: 2e4, friction: 0.5}}
    roller: {type: joint, normal: x, nodes: [wall, roller], normal_law: {stiffness: 1e4},
             tangent_law: {type: friction, stiffness: 1e4, friction: 0}}
    anchors: {type: truss, law: rod, area: 50, nodes: [[base, roller], [bed, roller]]}
  supports:
    - {nodes: [ground, stop, bed, wall], directions: [x, y, rotation]}
    - {nodes: base, directions: [x, y]}
  ties:
    - {nodes: [ground, foot], directions: [x, y]}
  attachments:
    - {leader: right, followers: arm}
  stages:
    - loads: [{nodes: [left, arm, sled], fy: -60 kN}, {nodes: left, moment: 1e6}]
      control: load
      path: [{to: 1, steps: 2}]
    - loads: [{nodes: left, fx: 1 kN}, {nodes: right, fx: 0.5 kN}]
      control: displacement
      node: left
      direction: x
      path: [{to: 24, steps: 12}, {to: 24, steps: 1}, {to: -24, steps: 24}, {to: 0, steps: 12}]
  monitors:
    arm: {node: arm, displacement: y}
    base shear: {node: ground, reaction: x}
    hinge: {element: hinge, quantity: force}
    column moment: {element: column, quantity: moment_b}
    column shear: {element: column, quantity: shear_force}
    axial force: {element: frame, member: 2, quantity: axial_force}
    tie: {element: ties, member: 2, quantity: strain}
    strut: {element: strut, quantity: force}
    crusher: {element: crusher, quantity: force}
    friction: {element: seat, quantity: shear_force}
    roller: {element: roller, quantity: contact_force}
  gauges:
    seat: {nodes: [bed, sled], normal: y}
