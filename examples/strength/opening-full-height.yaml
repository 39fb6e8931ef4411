# An opening from the slab to the beam, which makes two coupled walls. The inputs are invented.
format: 1
strength:
  name: Full-height opening
  method: openings
  column_spacing: 6000 mm               # lw
  column_depth: 600 mm                  # Dc
  storey_height: 3200 mm                # h
  clear_height: 2600 mm                 # h'
  openings:                             # l0, h0
    - {length: 600 mm, height: 2600 mm}
  total_height: 9600 mm                 # Σh
  total_opening_height: 7800 mm         # Σh0
