# S-685-0.25 of Tanaka, Matsuki and Nakahara (2016): a wall with base slits.
# Measured peak: 178 kN. All ten share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: S-685-0.25
  panel:
    length: 810 mm                                        # printed
    height: 1600 mm                                       # printed: up to the load
    thickness: 140 mm                                     # printed
    concrete: {fc: 33.0 MPa}                              # derived from the paper's Table 5
    horizontal_steel: {bars: 2-D10@80, fy: 349 MPa, Es: 182 GPa}   # printed
    vertical_steel: {bars: 2-D10@40, fy: 349 MPa, Es: 182 GPa}   # printed
  slits:
    length: 200 mm                                        # printed
    height: 100 mm                                        # assumed
  through_bars:                                           # counts and positions fitted; the rest printed
    - {position: [105 mm, 705 mm], bars: 1-D19, fy: 713 MPa, Es: 194 GPa, debonded_length: 1000 mm}
    - {position: [40 mm, 770 mm], bars: 2-D10, fy: 349 MPa, Es: 182 GPa}
  loading:
    axial_load: 520 kN                                    # printed
    drift: 2 %
