CSV of a sweep: [aci318_N, base_joint_sliding_N, case, hirosawa_mean_N, id, multistorey_wall_N, plastic_flexure_N,
  predicted_disp_at_peak_mm, predicted_mode, predicted_peak_N, prestressed_wall_N, reason, section_analysis_N,
  slit_wall_N, status, top_joint_sliding_N, wall.joints.base.bars, 'wall.loading.axial_load [N]', wall_flexure_N,
  wing_walled_column_N]
CSV of a table of walls: [aci318_N, base_joint_sliding_N, case, hirosawa_mean_N, id, multistorey_wall_N,
  plastic_flexure_N, predicted_disp_at_peak_mm, predicted_mode, predicted_peak_N, prestressed_wall_N,
  reason, section_analysis_N, slit_wall_N, status, top_joint_sliding_N, wall_flexure_N, wing_walled_column_N]
CSV of an export: ['displacement [mm]', 'drift [%]', events, 'flexure [mm]', 'foot opening [mm]', 'foot
    slip [mm]', 'load [kN]', load_factor, residual, 'rocking [mm]', 'shear [mm]', 'sliding [mm]', stage,
  'storey_1_drift [1]', 'storey_1_shear [N]', 'storey_2_drift [1]', 'storey_2_shear [N]']
HDF5 /curve: [displacement in mm, drift in 1, load in N]
HDF5 /events: [kind in text, part in text, row in index, x in mm, y in mm]
HDF5 /fields: [applied_force in N, applied_moment in N*mm, displacement in mm, reaction_force in N, reaction_moment
    in N*mm, rotation in rad, row in index]
HDF5 /fields/beams: [axial_force in N, condition in flags, moment_a in N*mm, moment_b in N*mm, shear_force
    in N]
HDF5 /fields/cells: [condition in flags, crack_strain in 1, horizontal_bar_stress in MPa, strut_angle
    in rad, strut_strain in 1, strut_stress in MPa, vertical_bar_stress in MPa]
HDF5 /fields/frames: [axial_force in N, condition in flags, moment_a in N*mm, moment_b in N*mm, shear_force
    in N]
HDF5 /fields/joints: [condition in flags, contact_force in N, opening in mm, shear_force in N, slip in
    mm]
HDF5 /fields/springs: [condition in flags, deformation in mm or rad, force in N or N*mm]
HDF5 /fields/trusses: [condition in flags, force in N, strain in 1]
HDF5 /gauges/foot: [opening in mm, slip in mm]
HDF5 /gauges/seat: [opening in mm, slip in mm]
HDF5 /mesh: [attachments in index, coordinates in mm, loaded_nodes in index, node_names in text, parts
    in text, supported_nodes in index]
HDF5 /mesh/beams: [nodes in index, part in index]
HDF5 /mesh/cells: [nodes in index, part in index]
HDF5 /mesh/frames: [nodes in index, part in index]
HDF5 /mesh/joints: [nodes in index, normal_x in 1, normal_y in 1, part in index]
HDF5 /mesh/springs: [axis_x in 1, axis_y in 1, nodes in index, part in index, rotational in 1]
HDF5 /mesh/trusses: [area in mm2, concrete in 1, nodes in index, part in index]
HDF5 /model: [file in text, overrides in text, text in text, warnings in text]
HDF5 /monitors: [arm in mm, axial force in N, base shear in N, column moment in N*mm, column shear in
    N, crusher in N, flexure in mm, friction in N, hinge in N*mm, rocking in mm, roller in N, shear in
    mm, sliding in mm, storey_1_drift in 1, storey_1_shear in N, storey_2_drift in 1, storey_2_shear in
    N, strut in N, tie in 1]
HDF5 /steps: [load_factor in 1, residual in 1, stage in 1]
HDF5 attributes: [complete, degrees_of_freedom, explanation, failure_mode, format, format_version, iterations,
  name, peak_row, program_version, status, worst_residual]
JSON of calibrate: [correlations, failed_runs, notes, parameters, runs, tests]
JSON of calibrate parameters: [determined, high, low, path, reason, start, unit, value]
JSON of calibrate tests: [channels, data, model]
JSON of calibrate tests channels: [error_after, error_before, name, peak, readings, unit]
JSON of check: [degrees_of_freedom, derived, members, name, nodes, warnings]
JSON of check derived: [name, part, unit, value]
JSON of check members: [count, kind, part, properties]
JSON of check members properties: [area, axial_bar_stiffness, axial_bar_strength, axial_concrete_stiffness,
  axial_concrete_strength, axial_cracking_strength, bending_cracked_stiffness, bending_cracking_deformation,
  bending_cracking_strength, bending_stiffness, bending_yield_deformation, bending_yield_strength, bending_yielded_stiffness,
  dowel_slip, dowel_strength, first_slip, friction, hardening, key_strength, length, normal_stiffness,
  normal_strength, peak_strain, residual_strength, shear_falling_stiffness, shear_residual_strength, shear_stiffness,
  shear_strength, stiffness, strength, ultimate_strain]
JSON of check members properties *: [unit, value]
JSON of compare: [computed_peak, cycles, envelope_error, gauges, measured_peak, notes, peak_ratio, sides]
JSON of compare cycles: [computed, measured]
JSON of compare gauges: [foot]
JSON of compare gauges *: [opening, slip]
JSON of compare gauges * opening: [computed, drift, error, measured]
JSON of compare gauges * slip: [computed, drift, error, measured]
JSON of compare sides: [negative, positive]
JSON of compare sides *: [computed, envelope_error, measured, mirrored]
JSON of compare sides * computed: [displacement_at_peak, drift_at_80_percent, drift_at_peak, envelope,
  initial_stiffness, peak_load]
JSON of compare sides * computed envelope: [displacement, load]
JSON of compare sides * measured: [displacement_at_peak, drift_at_80_percent, drift_at_peak, envelope,
  initial_stiffness, peak_load]
JSON of compare sides * measured envelope: [displacement, load]
JSON of inspect: [columns, decimal, delimiter, encoding, notes, questions, rows, sheet, skipped_cells,
  skipped_lines]
JSON of inspect columns: [max, min, name, numbers, read_as, skipped, unit]
JSON of run: [curve_file, degrees_of_freedom, displacement_at_peak, drift_at_peak, events, explanation,
  failure_mode, final_drift, iterations, name, peak_load, peak_row, result_file, status, steps, warnings,
  worst_residual]
JSON of run events: [drift, kind, load, part, row]
JSON of strength of a formula: [input_tables, inputs, method, mode, name, notes, runner_up, scope, source,
  steps, strength, tables, title, warnings]
JSON of strength of a formula inputs: [name, origin, symbol, unit, value]
JSON of strength of a formula steps: [title, values]
JSON of strength of a formula steps values: [basis, equation, name, symbol, unit, value]
JSON of strength of a result: [band, computed_mode, computed_peak, flagged, formulas, governing, inapplicable,
  mode, name, parts, ratio, runner_up, status, strength, verdict, warnings]
JSON of strength of a result formulas: [is_limit, mode, name, ratio, sheet, strength]
JSON of strength of a result formulas sheet: [input_tables, inputs, method, mode, notes, runner_up, scope,
  source, steps, strength, tables, title, warnings]
JSON of strength of a result formulas sheet input_tables: [bars, edge_strains, rectangles]
JSON of strength of a result formulas sheet input_tables *: [name, symbol, unit, values]
JSON of strength of a result formulas sheet inputs: [name, origin, symbol, unit, value]
JSON of strength of a result formulas sheet runner_up: [mode, strength, symbol]
JSON of strength of a result formulas sheet steps: [title, values]
JSON of strength of a result formulas sheet steps values: [basis, equation, name, symbol, unit, value]
JSON of strength of a result formulas sheet tables: [moment_curvature, shear_slip]
JSON of strength of a result formulas sheet tables *: [name, symbol, unit, values]
JSON of strength of a result inapplicable: [name, reason]
JSON of strength of a result parts: [input_tables, inputs, method, mode, notes, runner_up, scope, source,
  steps, strength, tables, title, warnings]
JSON of strength of a result parts input_tables: [bars]
JSON of strength of a result parts input_tables *: [name, symbol, unit, values]
JSON of strength of a result parts inputs: [name, origin, symbol, unit, value]
JSON of strength of a result parts runner_up: [mode, strength, symbol]
JSON of strength of a result parts steps: [title, values]
JSON of strength of a result parts steps values: [basis, equation, name, symbol, unit, value]
JSON of strength of a result parts tables: [shear_slip, skeleton]
JSON of strength of a result parts tables *: [name, symbol, unit, values]
JSON of strength of a result runner_up: [mode, name, strength]
Python: [Calibration, Channel, Curve, Event, Gauge, InputError, Parameter, Result, calibrate, examples,
  read_result, run, strength]
Python Calibration: [channels, correlations, failed_runs, notes, parameters, plot, runs]
Python Channel: [after, before, displacement, measured, name, test, unit]
Python Curve: [displacement, drift, load]
Python Event: [drift, kind, load, part, row]
Python Gauge: [opening, slip]
Python Parameter: [determined, high, low, reason, start, unit, value]
Python Result: [curve, displacement_at_peak, drift_at_peak, events, explanation, failure_mode, gauges,
  monitors, name, peak_load, peak_row, plot, status, warnings]
Python calibrate: [jobs, output, study at 0]
Python read_result: [file at 0]
Python run: [model at 0, output, overrides at 1]
Python strength: [model at 0, overrides at 1]
YAML concrete: [Ec, fc]
YAML direction is: [rotation, x, y]
YAML element: [type]
YAML element beam: [area, modulus, nodes, p_delta, second_moment, shear_area, shear_modulus, type]
YAML element cell: [averaging_length, concrete, dowels, horizontal_bars, nodes, thickness, type, vertical_bars]
YAML element cell concrete: [closing_stress, crushing_energy, least_kept, modulus, peak_strain, residual_strength,
  softening, softening_onset, spent_strain, strength, tensile_strength]
YAML element cell dowels: [stiffness, strength]
YAML element frame: [axial_law, bending_law, nodes, p_delta, shear_law, shortening_per_slip, type]
YAML element frame axial_law: [bar_hardening, bar_stiffness, bar_strength, concrete_stiffness, concrete_strength,
  cracking_strength, cracks, type]
YAML element frame axial_law type is: [reinforced]
YAML element frame bending_law: [cracked_stiffness, cracking_strength, stiffness, type, yield_strength,
  yielded_stiffness]
YAML element frame bending_law type is: [trilinear]
YAML element frame shear_law: [falling_stiffness, residual_strength, stiffness, strength, type]
YAML element frame shear_law type is: [softening]
YAML element joint: [nodes, normal, normal_law, tangent_law, type]
YAML element joint normal_law: [stiffness, strength]
YAML element joint tangent_law: [type]
YAML element joint tangent_law friction: [friction, stiffness, type]
YAML element joint tangent_law precast: [dowel_slip, dowel_strength, dowel_when_open, first_slip, friction,
  key_strength, key_when_open, open_width, type]
YAML element joint tangent_law type is: [friction, precast]
YAML element spring: [direction, law, nodes, type]
YAML element truss: [area, law, nodes, type]
YAML element type is: [beam, cell, frame, joint, spring, truss]
YAML joint: [Es, adhesion, area, bar_gauge_length, bars, bearing, clamping, closing, diameter, dowel,
  dowel_slip, dowel_when_open, dowels, first_slip, friction, fy, groups, hardening, key, key_when_open,
  keys, mortar, open_width, plates, ratio, socket_depth, strength_factor]
YAML joint keys: [area, count, length, width]
YAML law: [type]
YAML law bilinear: [hardening, stiffness, strength, type]
YAML law concrete: [cracking_strain, peak_strain, residual_strength, strength, type, ultimate_strain]
YAML law contact: [stiffness, strength, type]
YAML law elastic: [stiffness, type]
YAML law reinforced: [bar_hardening, bar_stiffness, bar_strength, concrete_stiffness, concrete_strength,
  cracking_strength, cracks, type]
YAML law softening: [falling_stiffness, residual_strength, stiffness, strength, type]
YAML law tendon: [hardening, prestress, stiffness, strength, type]
YAML law trilinear: [cracked_stiffness, cracking_strength, stiffness, type, yield_strength, yielded_stiffness]
YAML law type is: [bilinear, concrete, contact, elastic, reinforced, softening, tendon, trilinear]
YAML leg: [steps, to]
YAML load: [fx, fy, moment, nodes]
YAML restraint: [directions, nodes]
YAML section: [Es, area, axial_force, bars, concrete, cover, cracks_in_tension, depth, diameter, fy, hardening,
  hoops, p_delta, ratio, shear_residual, shear_softening, shear_span, slip_angle, tendons, tension_area,
  tension_bars, width]
YAML section tendons: [Es, area, bars, bonded, diameter, force, fy, hardening, length, ratio, spacing]
YAML smeared_bars: [hardening, ratio, stiffness, strength, tensile_strength]
YAML spaced_bars: [Es, bars, diameter, fy, hardening, ratio]
YAML stage: [control, direction, loads, name, node, path, steps]
YAML stage control is: [automatic, displacement, load, prestress]
YAML steel: [Es, area, bars, diameter, fy, hardening, ratio]
YAML strength: [method]
YAML strength aci318: [axial_load, concrete_strength, gross_area, height, horizontal_ratio, horizontal_yield_stress,
  length, lightweight_factor, method, name, note, thickness]
YAML strength debonded_length: [arm, drift, method, name, note, yield_strain]
YAML strength frame_member: [axial_load, clear_length, concrete_modulus, concrete_strength, depth, effective_depth,
  hardening, hoop_ratio, hoop_yield_stress, kind, main_bar_area, method, name, note, section_modulus,
  tension_bar_area, unit_weight, width, yield_stress]
YAML strength frame_member kind is: [beam, column]
YAML strength hirosawa: [axial_load, boundary_depth, boundary_width, concrete_strength, horizontal_ratio,
  horizontal_yield_stress, length, method, name, note, shear_span, tension_bar_area, thickness]
YAML strength joint: [area, axial_load, bars, concrete_strength, key_area, method, name, note]
YAML strength joint bars: [area, yield_stress]
YAML strength method is: [aci318, debonded_length, frame_member, hirosawa, joint, multistorey_wall, openings,
  plastic_flexure, prestressed_wall, section_analysis, slit_wall, wall_flexure, wall_stiffness, wing_walled_column]
YAML strength multistorey_wall: [axial_load, column_arch_length, column_bar_area, column_bar_spacing,
  column_bar_yield_stress, column_depth, column_spacing, column_width, concrete_strength, dowel_strength,
  friction, hoop_steel_stress, horizontal_yield_force, method, name, note, shear_span, storey_height,
  thickness, vertical_yield_force]
YAML strength openings: [clear_height, column_depth, column_spacing, height_factor, method, name, note,
  openings, storey_height, strut_area, total_height, total_opening_height]
YAML strength openings openings: [height, length, x, y]
YAML strength plastic_flexure: [axial_load, bars, block_factor, concrete_strength, method, name, note,
  rectangles, shear_span, tendons]
YAML strength plastic_flexure bars: [area, depth, yield_stress]
YAML strength plastic_flexure rectangles: [bar_area, concrete_strength, depth, width, yield_stress]
YAML strength plastic_flexure tendons: [depth, prestress, yield_force]
YAML strength prestressed_wall: [base_joint_bars, column_axial_load, column_concrete_strength, column_depth,
  column_ducts_grouted, column_width, dowel_yield_force, duct_diameter, key_area, key_bar_area, key_bar_yield_stress,
  key_concrete_strength, method, mortar_strength, name, note, panel_concrete_strength, panel_ducts_grouted,
  panel_height, panel_length, panel_tendons, panel_thickness, plate_strength, prestress, shear_span, side_joint_bars,
  socket_depth, tendon_ratio, tendon_spacing, tendon_yield_stress]
YAML strength prestressed_wall panel_tendons: [distance, yield_force]
YAML strength section_analysis: [axial_load, bars, concrete_strength, edge_strains, method, name, note,
  peak_strain, rectangles, shear_span, steel_modulus, ultimate_strain]
YAML strength section_analysis bars: [area, depth, yield_stress]
YAML strength section_analysis rectangles: [concrete_strength, depth, width]
YAML strength slit_wall: [arch_depth, axial_load, concrete_strength, core_bars, core_length, drifts, hinge_rotation,
  horizontal_bar_area, horizontal_bar_spacing, horizontal_yield_stress, method, name, note, shear_span,
  slit_bars, thickness, truss_depth]
YAML strength slit_wall core_bars: [depth, yield_force]
YAML strength slit_wall slit_bars: [arm, debonded_length, yield_force, yield_strain]
YAML strength wall_flexure: [axial_load, column_bar_area, column_bar_yield_stress, column_depth, column_spacing,
  column_width, concrete_strength, estimate_strut, horizontal_steel_stress, method, name, note, panel_bar_area,
  panel_bar_yield_stress, shear_span, strut_force, strut_offset, swelling_moment, thickness]
YAML strength wall_stiffness: [axial_stress, column_depth, column_spacing, column_width, concrete_modulus,
  concrete_strength, horizontal_steel_stress, method, name, note, poisson_ratio, shape_factor, shear_strength,
  stiffness_factor, storey_height, thickness]
YAML strength wing_walled_column: [axial_load, bars, column_depth, column_tension_bar_area, column_width,
  compression_wing, concrete_strength, hoop_area, hoop_spacing, hoop_yield_stress, horizontal_bars_continuous,
  horizontal_ratio, horizontal_yield_stress, method, name, note, shear_span, tension_wing, wing_tension_bar_area,
  wing_thickness]
YAML strength wing_walled_column bars: [depth, yield_force]
YAML structure: [attachments, drift_height, elements, gauges, laws, monitors, name, nodes, solver, stages,
  supports, ties]
YAML structure attachments: [followers, leader]
YAML structure gauges: [nodes, normal]
YAML structure monitors: [displacement, element, member, node, quantity, reaction]
YAML structure solver: [stop_below, tolerance, unbalance_limit]
YAML study: [name, parameters, starts, tests]
YAML study parameters: [max, min]
YAML study tests: [data, decimal, displacement, displacement_unit, encoding, follow, gauge_unit, gauges,
  lines, load, load_unit, model, push, push_off, set, sheet]
YAML study tests decimal is: [comma, point]
YAML study tests follow is: [envelope, history]
YAML study tests push is: [negative, positive]
YAML study tests push_off: [joint, normal_force]
YAML sweep: [cases, method, model, parameters, seed]
YAML sweep method is: [grid, latin-hypercube]
YAML sweep parameters: [count, max, min]
YAML wall: [bays, beam, braces, columns, floor_beams, gauges, joints, loading, mesh, method, name, openings,
  panel, rotating_braces, slits, solver, storeys, tendons, through_bars, wing_walls]
YAML wall braces: [crushing_energy, residual, strength_factor, vertical_concrete]
YAML wall gauges: [bay, joint, position, seam, storey]
YAML wall gauges joint is: [base, between, left, left_foot, right, right_foot, top]
YAML wall joints: [base, between, column_feet, sides, top]
YAML wall loading: [axial_load, axial_stress, control, cycles, displacement_height, displacements, drift,
  floor_load, height, load, pattern, point, step, stop_below, top]
YAML wall loading control is: [automatic, displacement, load]
YAML wall loading cycles: [drifts, repeats]
YAML wall loading pattern is: [top, triangular, uniform]
YAML wall loading point is: [ends, left_end, spread]
YAML wall loading top is: [fixed, free]
YAML wall mesh: [divisions]
YAML wall method is: [braces, line-member, rotating-braces, wall-element, x-brace]
YAML wall openings: [bays, height, length, storeys, trim, x, y]
YAML wall panel: [concrete, crack_angle, edges, height, horizontal_steel, length, pieces, thickness, vertical_steel]
YAML wall panel edges: [Es, area, bars, cross_joints, depth, diameter, fy, hardening, hoops, ratio, width]
YAML wall rotating_braces: [averaging_thicknesses, crushing, dowel, flange_overhang, softening, softening_onset,
  strain_penetration, tensile_ratio, tension]
YAML wall slits: [height, length]
YAML wall solver: [tolerance]
YAML wall storeys: [concrete, height, horizontal_steel, thickness, vertical_steel]
YAML wall tendons: [Es, area, bars, bonded, diameter, force, fy, hardening, length, position, ratio]
YAML wall through_bars: [Es, area, bars, debonded_length, diameter, fy, hardening, position, ratio]
YAML wall wing_walls: [left, right]
bracewall batch: [--help, --jobs, --keep, --output, --set, --shard, -h, -j, -o]
bracewall calibrate: [--help, --jobs, --json, --output, -h, -j, -o]
bracewall check: [--help, --json, --set, -h]
bracewall compare: [--decimal, --displacement, --displacement-unit, --encoding, --gauge, --gauge-unit,
  --help, --json, --lines, --load, --load-unit, --push, --sheet, -h]
bracewall export: [--help, --output, --to, -h, -o]
bracewall inspect: [--decimal, --displacement, --displacement-unit, --encoding, --gauge, --gauge-unit,
  --help, --json, --lines, --load, --load-unit, --push, --sheet, -h]
bracewall merge: [--help, --output, -h, -o]
bracewall report: [--decimal, --displacement, --displacement-unit, --encoding, --gauge, --gauge-unit,
  --help, --lines, --load, --load-unit, --output, --push, --sheet, --test, -h, -o]
bracewall run: [--decimal, --displacement, --displacement-unit, --encoding, --gauge, --gauge-unit, --help,
  --history, --json, --lines, --load, --load-unit, --output, --push, --set, --sheet, -h, -o]
bracewall strength: [--help, --json, --set, -h]
