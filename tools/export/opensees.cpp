#include "tools/export/opensees.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "materials/errors.h"
#include "models/input/text/text.h"
#include "tools/export/opensees_levers.h"
#include "tools/export/opensees_members.h"
#include "tools/export/opensees_nodes.h"
#include "tools/export/tcl_text.h"

namespace bracewall {
namespace {

constexpr const char* settings_part =
    R"(# Written by bracewall, in N, mm and rad. Run it as: OpenSees THIS_FILE
# It ends with status 0 at its last target, and 3 if OpenSees cannot solve a step.
# To change a setting, edit it here or set it in a script that then sources this one.
foreach {{name value}} [list \
    output [file rootname [info script]].opensees.csv \
    linear_system UmfPack \
    numbering RCM \
    convergence {{{}}} \
    fall_back 1] {{
  if {{![info exists $name]}} {{set $name $value}}
}}
wipe
)";

constexpr const char* stepping_part = R"(
proc use_algorithm {words limit} {
  if {$::algorithm_in_use eq $words} return
  test {*}$::convergence $limit
  algorithm {*}$words
  set ::algorithm_in_use $words
}

# `control` is LoadControl, or DisplacementControl with its node and direction.
proc try_step {control size words limit} {
  use_algorithm $words $limit
  if {$::integrator_in_use ne [list $control $size]} {
    integrator {*}$control $size
    if {$::integrator_in_use eq ""} {analysis Static}
    set ::integrator_in_use [list $control $size]
  }
  set failed [analyze 1]
  incr ::iterations [testIter]
  return [expr {$failed == 0}]
}

# Newton first, then slower and steadier algorithms, then quarters of the step, down to 1/64.
proc solve_step {control size cuts} {
  if {[try_step $control $size Newton 50]} {return 1}
  if {!$::fall_back} {return 0}
  foreach {words limit} {NewtonLineSearch 50 KrylovNewton 100 {ModifiedNewton -initial} 2000} {
    # Krylov's corrections can vanish far from equilibrium, so only a test on forces will do.
    if {$words eq "KrylovNewton" && [lindex $::convergence 0] ne "NormUnbalance"} continue
    if {[try_step $control $size $words $limit]} {return 1}
  }
  if {$cuts == 3} {return 0}
  foreach quarter {1 2 3 4} {
    if {![solve_step $control [expr {$size / 4.0}] [expr {$cuts + 1}]]} {return 0}
  }
  return 1
}

proc finish {status message} {
  close $::table
  puts "$message after $::iterations iterations"
  exit $status
}

proc follow {stage control legs} {
  set from 0.0
  set step 0
  foreach {target steps} $legs {
    set size [expr {($target - $from) / double($steps)}]
    for {set i 0} {$i < $steps} {incr i} {
      incr step
      if {$size != 0 && ![solve_step $control $size 0]} {
        finish 3 "Gave up in step $step of stage $stage"
      }
      puts $::table [join [list $stage $step [expr {[getLoadFactor $stage]}] {*}[monitors]] ,]
    }
    set from $target
  }
  loadConst -time 0
}

set algorithm_in_use ""
set integrator_in_use ""
set iterations 0
numberer $numbering
system $linear_system
set table [open $output wb]
fconfigure $table -buffering line
)";

std::string convergence_test(const Structure& structure) {
  if (const auto& limit = structure.settings.unbalance_limit) {
    return fmt::format("NormUnbalance {}", *limit);
  }
  // The forces in rigid links are unknowns too, and their round-off would pass for displacement.
  return structure.attachments.empty() ? "NormDispIncr 1e-9" : "EnergyIncr 1e-16";
}

std::string monitor_commands(const Structure& structure, const OpenSeesNodes& nodes) {
  std::string heading = "stage,step,load_factor";
  std::string body;
  bool needs_reactions = false;
  const auto add = [&](const std::string& name, const std::string& unit, const std::string& sum) {
    heading += ',' + csv_cell(fmt::format("{} [{}]", name, unit));
    body += fmt::format("  lappend row [expr {{{}}}]\n", sum);
  };
  for (const auto& [name, unit, source] : structure.monitors) {
    if (const auto* terms = std::get_if<Terms>(&source)) {
      add(name, unit, nodes.displacement(*terms));
    } else if (const auto* reaction = std::get_if<Reaction>(&source)) {
      add(name, unit, nodes.reaction(reaction->freedom));
      needs_reactions = true;
    } else if (const auto* wanted = std::get_if<MemberQuantity>(&source)) {
      add(name, unit, opensees_quantity(structure, nodes, *wanted));
    }
  }
  for (const Gauge& gauge : structure.gauges) {
    add(gauge.name + " slip", "mm", nodes.displacement(gauge.slip));
    add(gauge.name + " opening", "mm", nodes.displacement(gauge.opening));
  }
  return fmt::format(
      "puts $table {}\n\nproc monitors {{}} {{\n{}  set row {{}}\n{}  return $row\n}}\n",
      tcl_word(heading), needs_reactions ? "  reactions\n" : "", body);
}

/// OpenSees finds the reference load as a difference that includes the last unbalanced force, so
/// under displacement control the pattern is scaled far above any tolerance.
double pattern_scale(const Stage& stage) {
  double largest = 0;
  for (const Term& load : stage.loads) largest = std::max(largest, std::abs(load.value));
  if (stage.control == Control::load || largest == 0) return 1;
  constexpr double least_digits = 6;  // of the largest load, in N
  return std::pow(10, std::max(0.0, std::ceil(least_digits - std::log10(largest))));
}

std::string stage_commands(const Stage& stage, int number) {
  std::map<int, std::array<double, 3>> loads;
  for (const auto& [freedom, value] : stage.loads) {
    loads[freedom.node][static_cast<std::size_t>(freedom.direction)] += value;
  }
  std::string text = '\n' + tcl_comment(stage.name);
  text += fmt::format("timeSeries Linear {0} -factor {1}\npattern Plain {0} {0} {{\n", number,
                      pattern_scale(stage));
  for (const auto& [node, load] : loads) {
    text += fmt::format("  load {} {} {} {}\n", node + 1, load[0], load[1], load[2]);
  }

  std::string control = "LoadControl";
  double weight = 1;
  if (stage.control != Control::load) {
    if (stage.measure.size() != 1) {
      throw Refusal(fmt::format(
          "this model cannot be exported to OpenSees\n  {}: OpenSees controls one displacement, "
          "not a sum of several",
          stage.name));
    }
    const Freedom& freedom = stage.measure[0].freedom;
    weight = stage.measure[0].value;
    control = fmt::format("{{DisplacementControl {} {}}}", freedom.node + 1,
                          static_cast<int>(freedom.direction) + 1);
  }
  text += fmt::format("}}\nfollow {} {} {{\n", number, control);
  for (const Leg& leg : stage.path) {
    text += fmt::format("  {} {}\n", leg.target / weight, leg.steps);
  }
  return text + "}\n";
}

}  // namespace

std::string lost_in_opensees(const Structure& structure) {
  const auto is_bar = [](const Law& law) { return std::holds_alternative<Bar>(law); };
  if (std::ranges::none_of(structure.laws, is_bar)) return "";
  return "The bars become Steel02, which has no tensile strength and neither buckles nor breaks. "
         "The curves will part once our bars do.";
}

std::string opensees_script(const Structure& original, const std::string& model_name) {
  if (!original.leaning_loads.empty()) {
    throw Refusal(
        "this model cannot be exported to OpenSees\n  loading.p_delta: OpenSees has no load that "
        "leans on a storey");
  }
  const Structure structure = with_levers(original);
  const OpenSeesNodes nodes(structure);
  const std::string members = opensees_members(structure, nodes);

  std::string script = tcl_comment(model_name);
  if (const std::string loss = lost_in_opensees(structure); !loss.empty())
    script += tcl_comment(loss);
  script += fmt::format(fmt::runtime(settings_part), convergence_test(structure));
  script += '\n' + nodes.commands() + '\n' + members + stepping_part;
  script += structure.attachments.empty() ? "constraints Plain\n" : "constraints Lagrange\n";
  script += monitor_commands(structure, nodes);
  int number = 0;
  for (const Stage& stage : structure.stages) script += stage_commands(stage, ++number);
  return script + "\nfinish 0 \"Reached the target\"\n";
}

}  // namespace bracewall
