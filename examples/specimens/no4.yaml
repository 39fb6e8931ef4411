# No.4 of Toda et al. (1990), as Hoshi and Mochizuki report it: a framed panel with keyed side joints.
# No.4 and No.5 share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: No.4
  method: published
  panel:
    length: 1320 mm                                   # printed
    height: 1500 mm                                   # printed
    thickness: 60 mm                                  # printed
    crack_angle: 45 deg                               # printed
    concrete: {fc: 342 kgf/cm2, Ec: 2.62e5 kgf/cm2}   # printed
    horizontal_steel: {bars: D6@100, fy: 3590 kgf/cm2, Es: 1.79e6 kgf/cm2}   # printed
    vertical_steel: {bars: D6@100, fy: 3590 kgf/cm2, Es: 1.79e6 kgf/cm2}     # printed
  columns:
    width: 300 mm                                     # assumed
    depth: 300 mm                                     # assumed
    concrete: {fc: 306 kgf/cm2, Ec: 2.09e5 kgf/cm2}   # printed
    bars: 16-D10                                      # assumed
    fy: 3970 kgf/cm2                                  # printed
    Es: 1.98e6 kgf/cm2                                # printed
    hoops: {bars: 4-5.1mm@40, fy: 14200 kgf/cm2}      # assumed; size and fy printed
  joints:
    base: {bars: 13-D6, fy: 3590 kgf/cm2, Es: 1.79e6 kgf/cm2}   # printed
    sides:
      keys: {count: 12, length: 70 mm, width: 40 mm}  # printed
      bars: 15-D6                                     # printed
      fy: 3590 kgf/cm2                                # printed
      Es: 1.79e6 kgf/cm2                              # printed
  gauges:                                             # assumed
    base_middle: {joint: base, position: 50 %}
    left_middle: {joint: left, position: 50 %}
    right_middle: {joint: right, position: 50 %}
  loading:                      # through a rigid top beam: assumed
    axial_load: 54000 kgf       # 30 kgf/cm2 is printed; that it acts on the columns is assumed
    drift: 2 %
