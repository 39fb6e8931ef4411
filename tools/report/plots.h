#pragma once

#include <string>

#include "tools/report/subject.h"

// The charts of a report. Each function gives any number of figures, as HTML.
namespace bracewall::report {

/// Markers on the curve and lines of the event table; more would hide the curve.
inline constexpr std::size_t most_marked_events = 24;

std::string load_drift_figure(const Subject& subject);

/// A wall's sliding, rocking, flexure and shear.
std::string parts_figure(const Subject& subject);

/// The other monitors.
std::string monitor_figures(const Subject& subject);

std::string gauge_figures(const Subject& subject);

/// Slip and opening along each joint.
std::string joint_figures(const Subject& subject);

}  // namespace bracewall::report
