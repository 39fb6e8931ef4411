# DW-490BU-0.25 of Tanaka, Matsuki and Nakahara (2016): a wall with base slits.
# Measured peak: 189 kN. All ten share every assumption; see docs/evidence/specimens.md.
format: 2
wall:
  name: DW-490BU-0.25
  panel:
    length: 810 mm                                        # printed
    height: 1600 mm                                       # printed: up to the load
    thickness: 140 mm                                     # printed
    concrete: {fc: 43.6 MPa}                              # derived from the paper's Table 5
    horizontal_steel: {bars: 2-D10@80, fy: 359 MPa, Es: 205 GPa}   # printed
    vertical_steel: {bars: 2-D10@40, fy: 359 MPa, Es: 205 GPa}   # printed
  slits:
    length: 200 mm                                        # printed
    height: 100 mm                                        # assumed
  through_bars:                                           # counts and positions fitted; the rest printed
    - {position: [105 mm, 705 mm], bars: 2-D13, fy: 541 MPa, Es: 205 GPa, debonded_length: 1200 mm}
    - {position: [40 mm, 770 mm], bars: 2-D10, fy: 359 MPa, Es: 205 GPa}
  loading:
    axial_load: 620 kN                                    # printed
    drift: 2 %
