#include "tools/batch/sweep.h"

#include <fmt/core.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <span>

#include "models/input/files.h"
#include "models/input/text/text.h"
#include "tools/batch/case_runner.h"
#include "tools/batch/latin_hypercube.h"
#include "tools/batch/model_reference.h"

namespace bracewall {
namespace {

constexpr int case_limit = Batch::size_limit;
constexpr std::string_view removal = "null";

/// One swept key: a list of values as they are written, or a range of numbers.
struct Axis {
  std::string path;
  std::string origin;  ///< the sweep's file and line, for the reason of a refused case
  std::vector<std::string> listed;
  Bounds bounds{};
  std::string unit;
  std::size_t count = 0;  ///< its values in a grid

  /// The value at `share` of the way along; a list gives each of its values an equal part.
  [[nodiscard]] std::string at(double share) const {
    if (!listed.empty()) return listed.at(static_cast<std::size_t>(share * count));
    return fmt::format("{:.12g}", std::lerp(bounds.min, bounds.max, share));
  }
  [[nodiscard]] std::string on_grid(std::size_t position) const {
    return listed.empty() ? at(static_cast<double>(position) / (count - 1)) : listed.at(position);
  }
};

Axis read_axis(const Field& entry, const YamlTree& model, bool is_grid) {
  const Place place = entry.place();
  Axis axis{
      model.full_path(plain_spelling(entry.name())),
      fmt::format("{}:{}", std::filesystem::path(place.file).filename().string(), place.line)};
  if (entry.is_list() && entry.item_count() > 0) {
    for (const Field& value : entry.items()) axis.listed.push_back(override_text(value));
    axis.count = axis.listed.size();
    return axis;
  }
  if (!entry.is_map()) entry.refuse_value("one or more values, [A, B], or {min: A, max: B}");
  entry.keys({"min", "max", "count"});
  std::string reason;
  const std::optional<NamedNumber> number = find_named_number(model, entry, reason);
  if (!number) entry.refuse("this cannot be swept from min to max: " + reason);
  axis.bounds = number->bounds;
  axis.unit = base_unit(number->key.dimension);
  if (is_grid) axis.count = entry["count"].integer(2, case_limit);
  return axis;
}

/// Orders paths so that a later item of a list, and a key within a map, comes first.
bool is_removed_before(const Override& a, const Override& b) {
  const auto rank = [](std::string_view part) { return std::pair(part.size(), part); };
  return std::ranges::lexicographical_compare(split(b.path, '.'), split(a.path, '.'), {}, rank,
                                              rank);
}

/// Removing last keeps a key inside a removed map from bringing that map back, and the items of a
/// list at their numbers. A key that the model lacks is removed already.
std::vector<Override> with_removals_last(const YamlTree& model, std::vector<Override> changes) {
  const auto removes = [](const Override& change) { return change.value == removal; };
  std::vector<Override> removals;
  std::ranges::copy_if(changes, std::back_inserter(removals), removes);
  std::erase_if(changes, removes);
  std::ranges::sort(removals, is_removed_before);
  for (const Override& change : removals) {
    changes.push_back(change);
    try {
      static_cast<void>(model.with(changes));
    } catch (const NothingToRemove&) {
      changes.pop_back();
    } catch (const InputError&) {
      continue;  // it becomes the row of its case
    }
  }
  return changes;
}

struct Sweep {
  YamlTree model;
  std::vector<Axis> axes;
  std::size_t size = 1;
  std::vector<std::vector<double>> samples;  ///< of a Latin hypercube; a grid has none

  [[nodiscard]] Case make_case(std::size_t index) const {
    Case item{fmt::format("case-{:0{}}", index + 1, std::to_string(size).size()), model};
    std::size_t block = size;  // the last key of a grid changes fastest
    for (std::size_t i = 0; i < axes.size(); ++i) {
      const Axis& axis = axes[i];
      if (samples.empty()) block /= axis.count;
      const std::string value =
          samples.empty() ? axis.on_grid(index / block % axis.count) : axis.at(samples[index][i]);
      item.overrides.push_back(
          {axis.path, axis.unit.empty() ? value : value + " " + axis.unit, axis.origin});
      item.cells.push_back(value);
    }
    item.overrides = with_removals_last(model, std::move(item.overrides));
    return item;
  }
};

bool is_within(const std::string& path, const std::string& outer) {
  return path == outer || path.starts_with(outer + ".");
}

/// The last axis must not replace what an earlier one, or --set, has put in place.
void refuse_second_setting(const Field& entry, const Sweep& sweep,
                           const std::vector<Override>& fixed) {
  const std::string& path = sweep.axes.back().path;
  for (const Axis& earlier : std::span(sweep.axes).first(sweep.axes.size() - 1)) {
    if (earlier.path == path) entry.refuse("this is swept twice");
    if (is_within(earlier.path, path)) {
      entry.refuse("these values would replace those of " + earlier.path + "; list this key first");
    }
  }
  for (const Override& change : fixed) {
    if (is_within(sweep.model.full_path(change.path), path)) {
      entry.refuse("this is swept, so --set cannot also fix it");
    }
  }
}

/// A case that leaves a key out cannot show that the key is misspelt, so this sets them all.
void refuse_misspelt_removals(const Sweep& sweep) {
  std::vector<Override> changes;
  bool removes = false;
  for (const Axis& axis : sweep.axes) {
    const auto kept = std::ranges::find_if(
        axis.listed, [](const std::string& value) { return value != removal; });
    removes = removes || std::ranges::count(axis.listed, removal) > 0;
    if (!axis.listed.empty()) {
      changes.push_back({axis.path, kept == axis.listed.end() ? "{}" : *kept, axis.origin});
    }
  }
  if (removes) check_keys(sweep.model, changes);
}

}  // namespace

Batch read_sweep(const std::filesystem::path& file, const std::vector<Override>& fixed) {
  const Field top = open_model(YamlTree::load(file), {"sweep"})
                        .keys({"model", "method", "cases", "seed", "parameters"});
  const std::filesystem::path model_file = named_file(top["model"], file);
  // Named as in the sweep, so that the table is the same from whichever folder it is run.
  const YamlTree model =
      YamlTree::parse(read_file(model_file, YamlTree::size_limit), top["model"].text());
  open_model(model, {"wall", "structure"});
  const auto sweep = std::make_shared<Sweep>(Sweep{model.with(fixed)});
  const bool is_grid = top["method"].word({"grid", "latin-hypercube"}, "grid") == "grid";

  Batch batch{.inputs = {file, model_file}};
  for (const Field& entry : top["parameters"].named_items()) {
    const Axis& axis = sweep->axes.emplace_back(read_axis(entry, sweep->model, is_grid));
    refuse_second_setting(entry, *sweep, fixed);
    batch.columns.push_back(column_heading(axis.path, axis.unit));
    if (is_grid) sweep->size *= axis.count;
    if (sweep->size > Batch::size_limit) {
      entry.refuse(fmt::format("with this key the grid has over {} cases", case_limit));
    }
  }
  if (sweep->axes.empty()) top["parameters"].refuse_value("the keys to sweep, with their values");
  if (!is_grid) {
    sweep->size = top["cases"].integer(1, case_limit);
    sweep->samples =
        latin_hypercube(sweep->size, sweep->axes.size(), top["seed"].integer(0, INT_MAX, 1));
  }
  top.refuse_unread_keys();
  refuse_misspelt_removals(*sweep);
  batch.size = sweep->size;
  batch.make_case = [sweep](std::size_t index) { return sweep->make_case(index); };
  return batch;
}

}  // namespace bracewall
