# WH1 of Tanaka et al. (1992), as Hoshi and Mochizuki report it: a panel on a mortar joint.
# Measured peak: 82.1 tf. WH1, WH2 and WH3 share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: WH1
  method: published
  panel:
    length: 1750 mm                                   # printed
    height: 1175 mm                                   # printed
    thickness: 125 mm                                 # printed
    crack_angle: 45 deg                               # printed
    concrete: {fc: 350 kgf/cm2, Ec: 2.45e5 kgf/cm2}   # printed
    horizontal_steel: {bars: 2-D6@53, fy: 3600 kgf/cm2, Es: 1.65e6 kgf/cm2}   # printed
    vertical_steel: {bars: 2-D6@53, fy: 3600 kgf/cm2, Es: 1.65e6 kgf/cm2}     # printed
    edges:                                            # assumed; the grade of D19 is printed
      {depth: 220 mm, bars: 4-D19, fy: 3700 kgf/cm2, Es: 1.81e6 kgf/cm2, cross_joints: false}
  joints:
    base:
      bars: 7-D16                                       # printed
      fy: 3600 kgf/cm2                                # printed
      Es: 1.92e6 kgf/cm2                              # printed
      mortar: 640 kgf/cm2                             # printed
  gauges:                                             # assumed
    base_middle: {joint: base, position: 50 %}
    base_heel: {joint: base, position: 0 %}
  loading:
    axial_stress: 27 kgf/cm2                          # printed
    height: 775 mm              # of zero moment: assumed, and fitted to the three peaks together
    drift: 2 %
