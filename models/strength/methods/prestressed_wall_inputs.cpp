#include "models/strength/methods/prestressed_wall.h"

namespace bracewall::strength {

void PrestressedWall::Tendon::describe(Keys& keys) {
  keys.required({"yield_force", "Svi", kind::force}, yield_force);
  keys.required({"distance", "li", kind::distance}, distance);
}

void PrestressedWall::describe(Keys& keys) {
  keys.required({"panel_length", "l'", kind::size}, panel_length);
  keys.required({"panel_height", "h'", kind::size}, panel_height);
  keys.required({"shear_span", "a", kind::size}, shear_span);
  keys.required({"panel_thickness", "t", kind::size}, panel_thickness);
  keys.optional({"duct_diameter", "φ", kind::distance}, duct_diameter);
  keys.required({"panel_concrete_strength", "sB3", kind::concrete}, panel_concrete_strength);
  keys.required({"column_width", "b", kind::size}, column_width);
  keys.required({"column_depth", "D", kind::size}, column_depth);
  keys.required({"column_concrete_strength", "sB1", kind::concrete}, column_concrete_strength);
  keys.required({"tendon_ratio", "pg", {Dimension::ratio, Range::positive(0.15)}}, tendon_ratio);
  keys.required({"tendon_yield_stress", "sy1", kind::steel}, tendon_yield_stress);
  keys.required({"tendon_spacing", "e", kind::distance}, tendon_spacing);
  keys.required({"prestress", "Np", kind::force}, prestress);
  keys.optional({"column_axial_load", "No", kind::axial_force}, column_axial_load);
  keys.optional({"socket_depth", "h0", kind::distance}, socket_depth);
  keys.optional({"mortar_strength", "sB2", kind::concrete_or_zero}, mortar_strength);
  keys.flag("column_ducts_grouted", column_ducts_grouted);
  keys.optional({"side_joint_bars", "Sh", kind::line_force}, side_joint_bars);
  keys.optional({"base_joint_bars", "Sv", kind::line_force}, base_joint_bars);
  keys.list("panel_tendons", panel_tendons);
  keys.flag("panel_ducts_grouted", panel_ducts_grouted);
  keys.optional({"dowel_yield_force", "ΣSvj", kind::force}, dowel_yield_force);
  keys.optional({"key_area", "Asc", kind::area_or_zero}, key_area);
  keys.optional({"key_concrete_strength", "sB4", kind::concrete_or_zero}, key_concrete_strength);
  keys.optional({"key_bar_area", "As", kind::bar_area}, key_bar_area);
  keys.optional({"key_bar_yield_stress", "sy2", kind::steel_or_zero}, key_bar_yield_stress);
  keys.optional({"plate_strength", "ΣQs", kind::force}, plate_strength);
}

}  // namespace bracewall::strength
