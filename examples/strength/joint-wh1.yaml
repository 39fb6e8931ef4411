# The base joint of specimen WH1 of Tanaka et al. (1992), from the printed values.
format: 1
strength:
  name: Base joint of WH1
  method: joint
  area: 218750 mm2                      # A: 1750 × 125 mm
  key_area: 0 mm2                       # Ac
  concrete_strength: 350 kgf/cm2        # fc
  axial_load: 59062.5 kgf               # N: 27 kgf/cm2 over A
  bars:                                 # as, σy
    - {area: 7-D16, yield_stress: 3600 kgf/cm2}
