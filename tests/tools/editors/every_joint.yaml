# A gauge may name only the joints that its wall has, so this wall has them all.
format: 1
wall:
  panel: {length: 3000, height: 1500, thickness: 150, concrete: {fc: 30}, pieces: 2}
  columns: {width: 400, depth: 400, bars: 8-D19, fy: 345}
  joints: {base: {}, top: {}, sides: {}, between: {}, column_feet: {}}
  gauges:
    seam: {joint: between}
