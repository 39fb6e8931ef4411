# The wall of plastic-flexure.yaml, built 5.25 m high, by ACI 318.
format: 1
strength:
  name: ACI 318 shear
  method: aci318
  length: 3000 mm                       # lw
  height: 5250 mm                       # hw
  thickness: 150 mm                     # tw
  concrete_strength: 30 MPa             # f'c
  horizontal_ratio: 0.5 %               # ρt
  horizontal_yield_stress: 400 MPa      # fyt
