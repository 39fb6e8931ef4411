#pragma once

#include "tools/calibrate/calibration.h"

namespace bracewall::calibration {

/// Makes the folder, before a long fit. Throws InputError if a file that write_folder would write
/// is an input or is not from an earlier fit, and std::system_error if it cannot be written.
void prepare_folder(const std::filesystem::path& folder, const Study& study);

/// The calibrated models, report.html, calibration.json and trials.csv. None replaces an earlier
/// one until all are on the disk, so an error never leaves parts of two fits side by side.
void write_folder(const std::filesystem::path& folder, const Study& study,
                  const Calibration& calibration);

std::string calibration_json(const Study& study, const Calibration& calibration);

/// For the terminal.
std::string calibration_summary(const Study& study, const Calibration& calibration);

std::string calibration_page(const Study& study, const Calibration& calibration);

/// The channel's name, and its side where a test has two.
std::string channel_title(const ChannelFit& fit);

/// The RMS error of `computed` with its unit: "4.21 kN".
std::string error_text(const ChannelFit& fit, const std::vector<double>& computed);

/// "0.012 (1.7 %)".
std::string mesh_error_text(const Parameter& parameter, const Estimate& estimate);

}  // namespace bracewall::calibration
