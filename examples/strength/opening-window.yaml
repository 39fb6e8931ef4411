# A window within the scope of every set of factors. The inputs are invented.
format: 1
strength:
  name: Window
  method: openings
  column_spacing: 6000 mm               # lw
  column_depth: 600 mm                  # Dc
  storey_height: 3200 mm                # h
  clear_height: 2600 mm                 # h'
  openings:                             # l0, h0, x0, y0
    - {length: 1500 mm, height: 1200 mm, x: 600 mm, y: 900 mm}
  total_height: 9600 mm                 # Σh
  total_opening_height: 3600 mm         # Σh0
