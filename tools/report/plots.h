#pragma once

#include <string>

#include "tools/common/wording.h"
#include "tools/report/subject.h"

// The charts of a report. Each function gives any number of figures, as HTML.
namespace bracewall::report {

/// The positions of the events to mark: all of a short list, and the first of each kind in a long
/// one, whose markers would hide the curve.
std::vector<std::size_t> main_events(const std::vector<Happening>& events);

std::string load_drift_figure(const Subject& subject);

/// A wall's sliding, rocking, flexure and shear.
std::string parts_figure(const Subject& subject);

/// The shear and drift of each storey of a wall that has several.
std::string storey_figures(const Subject& subject);

/// The other monitors.
std::string monitor_figures(const Subject& subject);

std::string gauge_figures(const Subject& subject);

/// Slip and opening along each joint.
std::string joint_figures(const Subject& subject);

}  // namespace bracewall::report
