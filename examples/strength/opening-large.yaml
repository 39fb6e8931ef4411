# An opening too large for the factors. The inputs are invented.
format: 1
strength:
  name: Large opening
  method: openings
  column_spacing: 6000 mm               # lw
  column_depth: 600 mm                  # Dc
  storey_height: 3200 mm                # h
  clear_height: 2600 mm                 # h'
  openings:                             # l0, h0
    - {length: 2400 mm, height: 2000 mm}
  total_height: 9600 mm                 # Σh
  total_opening_height: 6000 mm         # Σh0
