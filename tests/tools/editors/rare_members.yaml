# The laws and the elements that no example has.
format: 1
structure:
  nodes: {1: [0, 0], 2: [100, 0], 3: [100, 100], 4: [0, 100]}
  laws:
    brittle: {type: softening, stiffness: 1e4, strength: 10, falling_stiffness: 100, residual_strength: 2}
    column: {type: reinforced, concrete_stiffness: 3e4, concrete_strength: 30, bar_stiffness: 2e3, bar_strength: 4}
    hinge: {type: takeda, stiffness: 100, cracking_strength: 100, cracked_stiffness: 20, yield_strength: 300}
  elements:
    post:
      type: fibres
      nodes: [2, 3]
      section: {width: 100, depth: 100, concrete: {fc: 30}, bars: 4-D10, fy: 400}
    strip:
      type: frame
      nodes: [1, 4]
      axial_law: {concrete_stiffness: 3e8, concrete_strength: 3e5, bar_stiffness: 2e7, bar_strength: 4e4}
      bending_law: {type: takeda, stiffness: 1e9, cracking_strength: 1e6, cracked_stiffness: 2e8, yield_strength: 3e6}
      shear_law: {stiffness: 1e6, strength: 1e5, falling_stiffness: 1e4, residual_strength: 4e4}
    web:
      type: cell
      nodes: [1, 2, 3, 4]
      thickness: 100
      averaging_length: 100
      concrete: {strength: 30, modulus: 3e4, peak_strain: 0.002, residual_strength: 3, crushing_energy: 50,
                 tensile_strength: 2, spent_strain: 0.002, softening: 300}
      vertical_bars: {ratio: 1 %, stiffness: 2e5, strength: 400, tensile_strength: 500}
      dowels: {stiffness: 100, strength: 1}
    seam:
      type: joint
      nodes: [1, 4]
      normal: y
      normal_law: {stiffness: 1e6}
      tangent_law: {type: precast, key_strength: 1e4, dowel_strength: 1e4, friction: 0.8, first_slip: 0.05, dowel_slip: 2}
  supports: [{nodes: [1, 2], directions: [x, y]}]
  stages: {loads: {nodes: 3, fx: 100}, control: load, path: {to: 1, steps: 1}}
