# A reinforced concrete column, clamped by a tendon, is pushed with its top held level. Both ends
# yield at 2 x 120 kN*m / 2 m = 120 kN, below the shear strength. The numbers are made up.
format: 1
structure:
  name: Post-tensioned column
  nodes:
    foot: [0, 0]
    top: [0, 2 m]
  laws:
    strand: {type: tendon, stiffness: 195 GPa, strength: 1600 MPa, prestress: 1000 MPa}
  elements:
    column:
      type: frame
      nodes: [foot, top]
      axial_law:
        concrete_stiffness: 4000 MN
        concrete_strength: 4800 kN
        cracking_strength: 290 kN
        bar_stiffness: 400 MN
        bar_strength: 700 kN
      bending_law:
        stiffness: 160000 kN*m/rad
        cracking_strength: 50 kN*m
        cracked_stiffness: 14000 kN*m/rad
        yield_strength: 120 kN*m
      shear_law:
        stiffness: 700 kN/mm
        strength: 200 kN
        falling_stiffness: 10 kN/mm
        residual_strength: 40 kN
    tendon: {type: truss, law: strand, area: 400 mm2, nodes: [foot, top]}
  supports:
    - {nodes: foot, directions: [x, y, rotation]}
    - {nodes: top, directions: rotation}
  stages:
    - {control: prestress, steps: 2}
    - name: the push
      loads: [{nodes: top, fx: 1 kN}]
      control: displacement
      node: top
      direction: x
      path: [{to: 30 mm, steps: 120}]
  monitors:
    shortening: {node: top, displacement: y}
    axial force: {element: column, quantity: axial_force}
    foot moment: {element: column, quantity: moment_a}
