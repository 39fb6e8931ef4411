# The wall of docs/tutorial.md: a precast panel on a mortar bed. The inputs are invented.
format: 2
wall:
  name: Tutorial wall
  panel:
    length: 3600 mm
    height: 1200 mm
    thickness: 150 mm
    concrete: {fc: 36 MPa}
    horizontal_steel: {bars: 2-D10@150, fy: 345 MPa}   # two layers of D10 at 150 mm
    vertical_steel: {bars: 2-D10@150, fy: 345 MPa}
    edges:                                             # the zone at each end
      depth: 300 mm
      bars: 4-D16
      fy: 345 MPa
      hoops: {bars: D10@100, fy: 345 MPa}
      cross_joints: false                              # these bars stop above the joint
  joints:
    base:
      bars: 6-D16
      groups: 6                                        # at six evenly spaced places
      fy: 345 MPa
      mortar: 50 MPa
  gauges:
    base: {joint: base, position: 50 %}
  loading:
    axial_load: 800 kN
    drift: 1 %                                         # push the top this far
