// bracewall._core: plain values in and out. The package beside this file gives them their types.
// Series leave as lists, so the module does not depend on the version of NumPy.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <atomic>
#include <system_error>

#include "materials/errors.h"
#include "tools/api/internal.h"
#include "tools/calibrate/output.h"
#include "tools/common/parallel.h"
#include "tools/run/strength_output.h"
#include "tools/run/verification_output.h"

namespace bracewall {
namespace {

namespace py = pybind11;
using namespace py::literals;

using Text = std::optional<std::string>;  ///< of a model; if it is absent, the file is read
using Words = std::vector<std::string>;

struct Stop {
  std::atomic<bool> is_wanted = false;
};

/// A message or a name may quote a file name that is not UTF-8.
py::object decoded(const std::string& text) {
  return py::bytes(text).attr("decode")("utf-8", "replace");
}

py::list decoded(const Words& texts) {
  py::list list;
  for (const std::string& text : texts) list.append(decoded(text));
  return list;
}

template <class Work>
auto without_gil(const Work& work) {
  const py::gil_scoped_release released;
  return work();
}

YamlTree tree_of(const std::string& file, const Text& text) {
  return text ? YamlTree::parse(*text, file) : YamlTree::load(file);
}

py::dict as_dict(const Result& full) {
  const api::Result result = published(full);
  const std::string verification =
      full.verification ? verification_json(*full.verification) : "null";
  py::dict gauges;
  for (const auto& [name, gauge] : result.gauges) {
    gauges[decoded(name)] = py::make_tuple(gauge.slip, gauge.opening);
  }
  py::list events;
  for (const api::Event& event : result.events) {
    events.append(py::make_tuple(event.kind, event.part, event.row, event.drift, event.load));
  }
  const auto& [load, displacement, drift] = result.curve;
  return py::dict("name"_a = decoded(result.name), "status"_a = result.status,
                  "explanation"_a = result.explanation, "failure_mode"_a = result.failure_mode,
                  "peak_load"_a = result.peak_load, "peak_row"_a = result.peak_row,
                  "drift_at_peak"_a = result.drift_at_peak,
                  "displacement_at_peak"_a = result.displacement_at_peak,
                  "curve"_a = py::make_tuple(load, displacement, drift), "gauges"_a = gauges,
                  "monitors"_a = result.monitors, "events"_a = events,
                  "warnings"_a = decoded(result.warnings), "verification"_a = verification);
}

py::dict run(const std::string& file, const Text& text, const Words& overrides,
             const std::string& output, bool verifies, const Stop& stop) {
  const api::Options options{overrides, output, [&] { return stop.is_wanted.load(); }};
  return as_dict(without_gil([&] { return run_source(file, text, options, verifies); }));
}

py::dict read(const std::string& file) {
  return as_dict(without_gil([&] { return read_result(file, ResultParts::series); }));
}

std::string strength_json(const std::string& file, const Text& text, const Words& overrides) {
  const py::gil_scoped_release released;
  if (!text) return strength_output(file, overrides, OutputForm::json);
  return strength_output(YamlTree::parse(*text, file).with(parse_overrides(overrides)),
                         OutputForm::json);
}

py::tuple calibrate(const std::string& file, const Text& text, const std::string& folder, int jobs,
                    const Stop& stop) {
  using namespace calibration;
  const Study study = without_gil(
      [&] { return read_study(tree_of(file, text), [&] { return stop.is_wanted.load(); }); });
  const Calibration fit = without_gil([&] {
    if (!folder.empty()) prepare_folder(folder, study);
    Calibration found = calibration::calibrate(study, jobs);
    if (!folder.empty()) write_folder(folder, study, found);
    return found;
  });
  py::list channels;
  for (const ChannelFit& channel : fit.channels) {
    std::vector<double> displacement;
    std::vector<double> measured;
    for (const Reading& reading : channel.channel->readings) {
      displacement.push_back(reading.displacement);
      measured.push_back(reading.value);
    }
    channels.append(py::make_tuple(channel.test->name, channel_title(channel),
                                   channel.channel->unit(), displacement, measured, channel.before,
                                   channel.after));
  }
  return py::make_tuple(calibration_json(study, fit), decoded(calibration_summary(study, fit)),
                        channels);
}

void translate(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const Refusal& error) {
    const py::object type = py::module_::import("bracewall").attr("InputError");
    PyErr_SetObject(type.ptr(), decoded(error.what()).ptr());
  } catch (const std::system_error& error) {
    PyErr_SetObject(PyExc_OSError,
                    py::make_tuple(error.code().value(), decoded(error.what())).ptr());
  } catch (const py::error_already_set&) {
    throw;  // Python's own exception
  } catch (...) {
    // Left to pybind11, a std::invalid_argument would be a ValueError, as refused input is.
    const auto [cause, message] = current_failure();
    if (cause != Failure::Cause::program) throw;
    PyErr_SetObject(PyExc_RuntimeError, decoded(message).ptr());
  }
}

}  // namespace
}  // namespace bracewall

PYBIND11_MODULE(_core, core) {
  using namespace bracewall;
  py::register_local_exception_translator(translate);
  core.attr("version") = BRACEWALL_VERSION;
  core.attr("job_limit") = job_limit;
  py::class_<Stop>(core, "Stop", py::module_local()).def(py::init()).def("request", [](Stop& stop) {
    stop.is_wanted = true;
  });
  core.def("available_cores", available_cores);
  core.def("run", run);
  core.def("read_result", bracewall::read);
  core.def("strength", strength_json);
  core.def("calibrate", bracewall::calibrate);
}
