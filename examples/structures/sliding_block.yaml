# A rigid block, held down by 100 kN, is cycled on two friction seats. It slides at
# 0.6 x 100 = 60 kN, before it can tip at 100 x 1 m / 0.5 m = 200 kN. The numbers are made up.
format: 1
structure:
  name: Block on friction seats
  nodes:
    left seat: [0, 0]
    right seat: [2 m, 0]
    left corner: [0, 0]
    right corner: [2 m, 0]
    top: [1 m, 0.5 m]
  elements:
    seats:
      type: joint
      nodes: [[left seat, left corner], [right seat, right corner]]
      normal: y
      normal_law: {stiffness: 1000 kN/mm}
      tangent_law: {type: friction, stiffness: 100 kN/mm, friction: 0.6}
  supports:
    - {nodes: [left seat, right seat], directions: [x, y]}
  attachments:
    - {leader: top, followers: [left corner, right corner]}
  stages:
    - name: the weight
      loads: [{nodes: top, fy: -100 kN}]
      control: load
      path: [{to: 1, steps: 1}]
    - name: the cycles
      loads: [{nodes: top, fx: 1 kN}]
      control: displacement
      node: top
      direction: x
      path: [{to: 2 mm, steps: 40}, {to: -2 mm, steps: 80}, {to: 2 mm, steps: 80}]
  monitors:
    left contact: {element: seats, member: 1, quantity: contact_force}
  gauges:
    left: {nodes: [left seat, left corner], normal: y}
