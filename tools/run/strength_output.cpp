#include "tools/run/strength_output.h"

#include <fmt/core.h>

#include "models/input/text/text.h"
#include "models/input/yaml/doubts.h"
#include "models/model/model.h"
#include "models/strength/cross_check.h"
#include "models/strength/strength_reader.h"
#include "solver/results/result.h"
#include "tools/common/json.h"

namespace bracewall {
namespace {

using strength::CrossCheck;
using strength::Formula;
using strength::Sheet;
using strength::WallStrength;

Json as_json(const strength::Value& value) {
  return {{"name", value.name},
          {"symbol", value.symbol},
          {"value", std::visit([](const auto& held) { return Json(held); }, value.value)},
          {"unit", value.unit}};
}

Json as_json(const std::vector<strength::Table>& tables) {
  Json all = Json::object();
  for (const strength::Table& table : tables) {
    Json columns = Json::array();
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
      Json values = Json::array();
      for (const auto& row : table.rows) {
        const std::optional<double>& cell = row[i];
        values.push_back(cell ? Json(*cell) : Json());
      }
      const auto& [name, symbol, unit] = table.columns[i];
      columns.push_back({{"name", name}, {"symbol", symbol}, {"unit", unit}, {"values", values}});
    }
    all[table.name] = columns;
  }
  return all;
}

Json as_json(const strength::Limit& limit) {
  return {{"mode", limit.mode}, {"symbol", limit.symbol}, {"strength", limit.strength}};
}

Json as_json(const Sheet& sheet) {
  Json inputs = Json::array();
  for (const strength::Value& input : sheet.inputs) {
    inputs.emplace_back(as_json(input))["origin"] = text_or_null(input.equation);
  }
  Json steps = Json::array();
  for (const strength::Step& step : sheet.steps) {
    Json values = Json::array();
    for (const strength::Value& value : step.values) {
      Json& added = values.emplace_back(as_json(value));
      added["equation"] = value.equation;
      added["basis"] = basis_name(value.basis);
    }
    steps.push_back({{"title", step.title}, {"values", values}});
  }
  const std::vector<strength::Limit>& limits = sheet.limits;
  return {{"method", sheet.method},
          {"title", sheet.title},
          {"strength", limits.empty() ? Json() : Json(limits.front().strength)},
          {"mode", limits.empty() ? Json() : Json(limits.front().mode)},
          {"runner_up", limits.size() < 2 ? Json() : as_json(limits[1])},
          {"warnings", sheet.warnings},
          {"notes", sheet.notes},
          {"source", sheet.source},
          {"scope", sheet.scope},
          {"inputs", inputs},
          {"input_tables", as_json(sheet.input_tables)},
          {"steps", steps},
          {"tables", as_json(sheet.tables)}};
}

/// With a computed peak, each formula has its ratio.
Json as_json(const WallStrength& wall, std::optional<double> peak = {}) {
  Json formulas = Json::array();
  for (const Formula& formula : wall.formulas) {
    Json& added =
        formulas.emplace_back(Json{{"name", formula.name}, {"strength", formula.strength}});
    if (peak) added["ratio"] = *peak / formula.strength;
    added["mode"] = formula.mode;
    added["is_limit"] = formula.is_limit;
    added["sheet"] = as_json(formula.sheet);
  }
  Json inapplicable = Json::array();
  for (const strength::Inapplicable& formula : wall.inapplicable) {
    inapplicable.push_back({{"name", formula.name}, {"reason", formula.reason}});
  }
  Json parts = Json::array();
  for (const Sheet& part : wall.parts) parts.push_back(as_json(part));
  const Formula* governing = wall.governing();
  const Formula* second = wall.runner_up();
  return {{"governing", governing != nullptr ? Json(governing->name) : Json()},
          {"strength", governing != nullptr ? Json(governing->strength) : Json()},
          {"mode", governing != nullptr ? Json(governing->mode) : Json()},
          {"runner_up", second != nullptr ? Json{{"mode", second->mode},
                                                 {"name", second->name},
                                                 {"strength", second->strength}}
                                          : Json()},
          {"warnings", wall.warnings},
          {"inapplicable", inapplicable},
          {"formulas", formulas},
          {"parts", parts}};
}

std::string named_json(const std::string& name, const Json& body) {
  Json whole = {{"name", text_or_null(name)}};
  whole.update(body);
  return json_text(whole);
}

std::string named_text(const std::string& name, const std::string& body) {
  constexpr std::size_t longest_name = 200;
  return name.empty() ? body : printable(name, longest_name) + "\n\n" + body;
}

const wall::Wall& wall_of(const Model& model, const std::string& file) {
  if (!model.wall) {
    throw InputError({file}, "the closed forms need a `wall:` model, and this is a `structure:`");
  }
  return *model.wall;
}

std::string cross_check_output(const std::string& file, OutputForm form) {
  const Result result = read_result(file, ResultParts::series);
  const ModelSource& source = result.source;
  const Model model =
      parse_model(source.text, fmt::format("{} (in {})", source.file, file), source.overrides);
  const Trace& trace = result.trace;
  const std::size_t peak = trace.peak_row();
  CrossCheck check = strength::cross_check(wall_of(model, file), trace.load.at(peak),
                                           result.failure_mode, peak + 1 == trace.load.size());
  if (!is_complete(trace.status)) {
    check.warnings.push_back(fmt::format("the analysis {}, so the true peak may be higher",
                                         status_in_words(trace.status)));
  }
  if (form == OutputForm::text) {
    return named_text(fmt::format("Cross-check of {}", source.name), full_text(check));
  }
  Json body = {{"status", status_name(trace.status)},
               {"computed_peak", check.computed_peak},
               {"computed_mode", text_or_null(check.computed_mode)},
               {"ratio", check.ratio ? Json(*check.ratio) : Json()},
               {"band", CrossCheck::band},
               {"flagged", check.flagged},
               {"verdict", check.verdict}};
  body.update(as_json(check.closed_forms, check.computed_peak));
  body["warnings"] = check.warnings;
  return named_json(source.name, body);
}

}  // namespace

std::string strength_output(const YamlTree& tree, OutputForm form) {
  const bool json = form == OutputForm::json;
  const Field model_key = open_model(tree, {"wall", "strength"});
  if (model_key.name() == "strength") {
    const auto [name, sheet] = strength::evaluate_strength(model_key);
    return json ? named_json(name, as_json(sheet)) : named_text(name, sheet_text(sheet));
  }
  const Model model = read_model(tree);
  WallStrength wall = strength::wall_strength(wall_of(model, tree.name()));
  const std::vector<std::string> doubts = doubts_about(model_key);
  wall.warnings.insert(wall.warnings.begin(), doubts.begin(), doubts.end());
  return json ? named_json(model.name, as_json(wall))
              : named_text(model.name, wall_strength_text(wall));
}

std::string strength_output(const std::string& file, const std::vector<std::string>& overrides,
                            OutputForm form) {
  if (!looks_like_result(file)) {
    return strength_output(YamlTree::load(file).with(parse_overrides(overrides)), form);
  }
  if (!overrides.empty()) throw InputError({file}, "a result cannot be changed; give its model");
  return cross_check_output(file, form);
}

}  // namespace bracewall
