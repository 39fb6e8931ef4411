# A-685-0.10 of Tanaka, Matsuki and Nakahara (2016): a wall with base slits.
# Measured peak: 212 kN. All ten share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: A-685-0.10
  panel:
    length: 810 mm                                        # printed
    height: 1600 mm                                       # printed: up to the load
    thickness: 140 mm                                     # printed
    concrete: {fc: 29.6 MPa}                              # printed
    horizontal_steel: {bars: 2-D10@80, fy: 369 MPa, Es: 180 GPa}   # printed
    vertical_steel: {bars: 2-D10@40, fy: 369 MPa, Es: 180 GPa}   # printed
  slits:
    length: 200 mm                                        # printed
    height: 100 mm                                        # assumed
  through_bars:                                           # counts and positions fitted; the rest printed
    - {position: [105 mm, 705 mm], bars: 1-D19, fy: 713 MPa, Es: 196 GPa, debonded_length: 820 mm}
    - {position: [40 mm, 770 mm], bars: 2-D13, fy: 555 MPa, Es: 185 GPa}
  loading:
    axial_load: 190 kN                                    # printed
    drift: 2 %
