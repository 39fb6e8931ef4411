# C60 of Hoshi et al. (1995), as Hoshi and Mochizuki report it: a framed panel whose cracks were forced
# to one angle by metal sheets. C30, C45 and C60 share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: C60
  method: published
  panel:
    length: 510 mm                                    # printed
    height: 555 mm                                    # printed
    thickness: 30 mm                                  # printed
    crack_angle: 63.4 deg                             # printed
    concrete: {fc: 263 kgf/cm2, Ec: 1.69e5 kgf/cm2}   # printed
    horizontal_steel: {bars: 4.1mm@55, fy: 1971 kgf/cm2}   # printed
    vertical_steel: {bars: 4.1mm@55, fy: 1971 kgf/cm2}     # printed
  columns:
    width: 120 mm                                     # assumed
    depth: 120 mm                                     # assumed
    concrete: {fc: 248 kgf/cm2, Ec: 1.65e5 kgf/cm2}   # printed
    bars: 8-D10                                       # assumed
    fy: 3600 kgf/cm2                                  # printed
    hoops: {bars: 2-D6@50, fy: 4511 kgf/cm2}          # assumed; fy printed
  beam:                                               # its concrete is the panel's: printed
    width: 120 mm                                     # assumed
    depth: 150 mm                                     # assumed
    bars: 8-D10                                       # assumed
    fy: 3600 kgf/cm2                                  # printed
    hoops: {bars: 2-D6@50, fy: 4511 kgf/cm2}          # assumed; fy printed
  joints:
    base: {bars: 3-D6, groups: 3, fy: 4511 kgf/cm2, mortar: 240 kgf/cm2}   # printed; evenly spaced: assumed
    sides:
      keys: {count: 5, length: 55 mm, width: 30 mm}   # printed
      bars: 4.1mm@55                                  # printed
      fy: 1971 kgf/cm2                                # printed
      mortar: 240 kgf/cm2                             # printed
  gauges:                                             # printed
    base_middle: {joint: base, position: 50 %}
    base_corner: {joint: base, position: 100 %}
    left_middle: {joint: left, position: 50 %}
    right_middle: {joint: right, position: 50 %}
  loading:
    axial_load: 7114 kgf        # 24.7 kgf/cm2 is printed; that it acts on the columns is assumed
    point: ends                 # assumed
    drift: 2 %
