format: 1
strength:
  name: Wall 3
  note: From drawing S-12.
  method: aci318
  length: 3 m
  height: 4.5 m
  thickness: 150 mm
  concrete_strength: 30 MPa
  horizontal_ratio: 0.5 %
  horizontal_yield_stress: 400 MPa
