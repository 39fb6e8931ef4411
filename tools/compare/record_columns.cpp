#include "tools/compare/record_columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <map>

#include "models/input/tables/column_units.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"
#include "tools/compare/column_behaviour.h"

namespace bracewall {
namespace {

using Indices = std::vector<std::size_t>;

/// An option that names a column, and the units that the column may have.
struct Role {
  std::string option;
  std::vector<Dimension> dimensions;
  std::string examples;
};

constexpr const char* by_unit_alone = " by its unit alone";

class ColumnChooser {
public:
  ColumnChooser(const DataTable& table, const RecordOptions& options)
      : table_(table), options_(options) {}

  RecordColumns choose() {
    for (const std::string& assignment : options_.gauges) add_named_gauge(assignment);
    std::optional<std::size_t> load = named("load", options_.load);
    std::optional<std::size_t> displacement = named("displacement", options_.displacement);
    if (load && load == displacement) {
      throw InputError({table_.file},
                       table_.label(*load) + " is given as both load and displacement");
    }
    take_axial_pair(displacement, load);
    if (!displacement) displacement = find_displacement();
    const bool is_protocol = options_.may_lack_load && possible({Measure::load}).empty();
    if (!load && !is_protocol) load = find_load(displacement);
    if (displacement) {
      const Role role{"displacement",
                      {Dimension::length, Dimension::ratio},
                      "mm, cm, m or in; for a drift ratio, % or \"1e-3 rad\""};
      const auto unit = unit_of(*displacement, role, options_.displacement_unit);
      result_.displacement = chosen(*displacement, unit, options_.displacement_unit);
      result_.is_drift =
          unit ? unit->length == 0
               : evidence_for(table_.columns[*displacement], Measure::drift) > Evidence::unit;
    }
    if (load) {
      const auto unit =
          unit_of(*load, {"load", {Dimension::force}, "N, kN, tf, kgf or kip"}, options_.load_unit);
      result_.load = chosen(*load, unit, options_.load_unit);
    }
    if (!result_.questions.empty() && table_.columns.size() > 3 * table_.rows.size()) {
      result_.questions.emplace_back(
          "if the readings run along the rows, transpose the table: each quantity needs a column");
    }
    add_found_gauges();
    for (GaugeColumn& gauge : result_.gauges) {
      const auto unit =
          unit_of(gauge.column.index, {"gauge", {Dimension::length}, "mm, cm, m or in"},
                  options_.gauge_unit);
      if (!unit) break;
      gauge.column = chosen(gauge.column.index, unit, options_.gauge_unit);
    }
    if (result_.gauges.empty()) note_possible_gauges();
    ask_about_uncalculated_formulas();
    return std::move(result_);
  }

private:
  [[nodiscard]] ChosenColumn chosen(std::size_t index, const std::optional<Unit>& unit,
                                    const std::string& given) const {
    return {index, given.empty() ? table_.columns[index].unit : given, unit ? unit->factor : 0};
  }

  [[nodiscard]] std::string labels(const Indices& columns) const {
    constexpr std::size_t most = 12;
    std::string text;
    for (std::size_t i = 0; i < std::min(columns.size(), most); ++i) {
      text += (i > 0 ? ", " : "") + table_.label(columns[i]);
    }
    return columns.size() > most ? text + ", ..." : text;
  }

  [[nodiscard]] bool is_taken(std::size_t column) const {
    return std::ranges::count(taken_, column) > 0;
  }

  /// The column that the user names, by number, by name, or by name and unit.
  std::optional<std::size_t> named(const std::string& option, const std::string& typed) {
    if (typed.empty()) return std::nullopt;
    const Place place{table_.file, 0, option};
    const NameAndUnit wanted = split_heading(typed);
    Indices found;
    std::vector<std::string_view> names;
    const std::optional<double> number = parse_number(plain_spelling(typed));
    for (const bool minds_case : {true, false}) {
      for (std::size_t i = 0; i < table_.columns.size(); ++i) {
        const TableColumn& column = table_.columns[i];
        const auto fits = [&](const std::string& name) {
          return minds_case ? name == wanted.name : lower_case(name) == lower_case(wanted.name);
        };
        const bool has_name = (fits(column.name) || fits(column.heading) ||
                               fits(std::string(without_channel_tag(column.name)))) &&
                              (wanted.unit.empty() || wanted.unit == column.unit);
        if (number ? *number == static_cast<double>(i + 1) : has_name) found.push_back(i);
        names.push_back(column.name);
      }
      if (!found.empty()) break;
    }
    if (found.empty()) {
      throw InputError(place, typed,
                       fmt::format("a column's name, or its number from 1 to {}{}",
                                   table_.columns.size(), did_you_mean(typed, names)));
    }
    if (found.size() > 1) {
      throw InputError(place, fmt::format("{} fits {}; give the column's number", in_quotes(typed),
                                          labels(found)));
    }
    if (const TableColumn& column = table_.columns[found[0]];
        column.numbers == 0 && column.first_uncalculated_line == 0)
      throw InputError(place, table_.label(found[0]) + " holds no numbers");
    taken_.push_back(found[0]);
    return found[0];
  }

  [[nodiscard]] std::pair<Indices, Evidence> candidates(Measure measure) const {
    Indices best;
    Evidence strongest = Evidence::unit;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      const Evidence evidence =
          is_taken(i) ? Evidence::none : evidence_for(table_.columns[i], measure);
      if (evidence > strongest) best.clear();
      strongest = std::max(strongest, evidence);
      if (evidence == strongest) best.push_back(i);
    }
    return {best, best.empty() ? Evidence::none : strongest};
  }

  /// The columns still free that could hold a measure, however weak the evidence.
  [[nodiscard]] Indices possible(std::initializer_list<Measure> measures) const {
    Indices found;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      if (!is_taken(i) && evidence(i, measures) > Evidence::none) found.push_back(i);
    }
    return found;
  }

  [[nodiscard]] Evidence evidence(std::size_t column,
                                  std::initializer_list<Measure> measures) const {
    Evidence strongest = Evidence::none;
    for (const Measure measure : measures)
      strongest = std::max(strongest, evidence_for(table_.columns[column], measure));
    return strongest;
  }

  /// Says what a choice rests on, unless it was the only column with such a name.
  void note_choice(const std::string& option, std::size_t column, const std::string& doubt,
                   const Indices& others) {
    if (doubt.empty() && others.empty()) return;
    result_.notes.push_back(fmt::format("{} is read as the {}{}{}; {} chooses another",
                                        table_.label(column), option, doubt,
                                        others.empty() ? "" : ", rather than " + labels(others),
                                        options_.table.spelt(option, "COLUMN")));
  }

  [[nodiscard]] Indices called_axial(Measure measure) const {
    Indices found;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      if (fits_but_for_axial(table_.columns[i], measure)) found.push_back(i);
    }
    return found;
  }

  /// Channels called axial are those of a testing machine's one actuator if the file has no other
  /// length and no other force, and if the force pushes and pulls or the user has named it.
  void take_axial_pair(std::optional<std::size_t>& displacement, std::optional<std::size_t>& load) {
    const Indices lengths = called_axial(Measure::displacement);
    const Indices forces = called_axial(Measure::load);
    if (lengths.size() != 1 || forces.size() != 1) return;
    const bool has_load =
        load ? load == forces[0]
             : possible({Measure::load}).empty() && acts_both_ways(table_, forces[0]);
    if (!has_load) return;
    const auto take = [&](const std::string& option, std::size_t column, const char* quantity) {
      taken_.push_back(column);
      note_choice(option, column,
                  fmt::format(" although it is called axial, as it is the only {}", quantity), {});
      return column;
    };
    if (!displacement) {
      if (is_taken(lengths[0]) || !possible({Measure::displacement, Measure::drift}).empty())
        return;
      displacement = take("displacement", lengths[0], "length");
    }
    if (!load && !is_taken(forces[0])) load = take("load", forces[0], "force");
  }

  /// Why a column called axial was not taken, for the question that follows.
  [[nodiscard]] std::string axial_reason(Measure measure) const {
    Indices found = called_axial(measure);
    std::erase_if(found, [&](std::size_t i) { return is_taken(i); });
    if (found.empty()) return "";
    const bool is_one_way =
        measure == Measure::load && found.size() == 1 && !acts_both_ways(table_, found[0]);
    return fmt::format(
        "{} {} called axial{}", labels(found), found.size() == 1 ? "is" : "are",
        is_one_way ? " and does not both push and pull, so it may be the wall's axial load"
                   : ", which is accepted only of a file's one length together with its one force, "
                     "if that both pushes and pulls");
  }

  /// A force that is held throughout is likely the axial load, whatever its name.
  std::optional<std::size_t> find_load(std::optional<std::size_t> displacement) {
    const auto is_held = [&](std::size_t i) {
      return stays_on(table_.columns[i]) ||
             (displacement && is_held_through_cycles(table_, i, *displacement));
    };
    Indices found = candidates(Measure::load).first;
    if (found.size() == 1 && is_held(found[0])) {
      std::ranges::remove_copy_if(possible({Measure::load}), std::back_inserter(found), is_held);
      if (found.size() == 1) {
        result_.questions.push_back(
            fmt::format("{} {}, so it may be the axial load; name the lateral load with {}",
                        table_.label(found[0]),
                        stays_on(table_.columns[found[0]])
                            ? "never falls to half of its largest value"
                            : "stays at one level while the displacement goes back and forth",
                        options_.table.spelt("load", "COLUMN")));
        return std::nullopt;
      }
    }
    const std::optional<std::size_t> load = only(Measure::load, found);
    if (load) {
      const bool is_unnamed = evidence(*load, {Measure::load}) == Evidence::unit;
      note_choice("load", *load, is_unnamed ? by_unit_alone : "", possible({Measure::load}));
    }
    return load;
  }

  /// A storey's or a mid-height displacement is taken only if the file has no other.
  std::optional<std::size_t> find_displacement() {
    const auto measures = {Measure::displacement, Measure::drift};
    Indices found = displacement_candidates();
    const bool is_level = found.size() == 1 && names_a_level(table_.columns[found[0]]);
    Indices others = possible(measures);
    if (found.size() == 1) {
      const auto is_drift = [&](std::size_t i) {
        return evidence(i, {Measure::drift}) > evidence(i, {Measure::displacement});
      };
      std::erase(others, found[0]);
      // A drift that was worked out from the displacement is no alternative to it.
      const auto twin = std::ranges::find(others, !is_drift(found[0]), is_drift);
      if (!is_level && twin != others.end() && are_proportional(table_, *twin, found[0]))
        others.erase(twin);
    }
    if (is_level) found.insert(found.end(), others.begin(), others.end());
    const std::optional<std::size_t> column = only(Measure::displacement, found);
    if (!column) return std::nullopt;
    note_choice("displacement", *column,
                is_level ? ", although it may be measured below the load"
                : evidence(*column, measures) == Evidence::unit ? by_unit_alone
                                                                : "",
                others);
    return column;
  }

  /// A displacement is preferred to a drift, which needs the model's height.
  [[nodiscard]] Indices displacement_candidates() const {
    const auto [lengths, length_evidence] = candidates(Measure::displacement);
    const auto [drifts, drift_evidence] = candidates(Measure::drift);
    const bool drift_is_plain = drifts.size() == 1 && drift_evidence > Evidence::unit;
    const auto has_unit = [&](std::size_t column) { return !table_.columns[column].unit.empty(); };
    const bool length_is_plain = lengths.size() == 1 && length_evidence > Evidence::unit &&
                                 (has_unit(lengths[0]) || !drift_is_plain || !has_unit(drifts[0]));
    if (!length_is_plain && (drift_is_plain || drift_evidence > length_evidence)) return drifts;
    if (!lengths.empty()) return lengths;
    // A joint tested alone has its slip for a displacement.
    Indices slips;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      const auto gauge = gauge_name(table_.columns[i]);
      if (gauge && gauge->is_slip && gauge->gauge.empty()) slips.push_back(i);
    }
    return slips;
  }

  std::optional<std::size_t> only(Measure measure, const Indices& found) {
    const std::string option = measure == Measure::load ? "load" : "displacement";
    if (found.size() == 1) {
      taken_.push_back(found[0]);
      return found[0];
    }
    const std::string choice = options_.table.spelt(option, "COLUMN");
    if (!found.empty()) {
      result_.questions.push_back(
          fmt::format("the {} could be any of {}; choose with {}", option, labels(found), choice));
      return std::nullopt;
    }
    Indices numeric;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      if (table_.columns[i].is_numeric() && !is_taken(i)) numeric.push_back(i);
    }
    const bool has_units = std::ranges::any_of(
        numeric, [&](std::size_t i) { return !table_.columns[i].unit.empty(); });
    const std::string reason = axial_reason(measure);
    result_.questions.push_back(fmt::format(
        "{}; give {} name or number with {}{}{}",
        reason.empty() ? "no column is named as the " + option : reason,
        reason.empty() ? "its" : "the lateral " + option + "'s", choice,
        has_units ? "" : " and its unit with " + options_.table.spelt(option + "-unit", "UNIT"),
        numeric.empty() ? "" : " (numbers stand in " + labels(numeric) + ")"));
    return std::nullopt;
  }

  std::optional<Unit> unit_of(std::size_t index, const Role& role, const std::string& given) {
    const auto fitting = [&](const std::string& text) -> std::optional<Unit> {
      const std::optional<Unit> unit = parse_column_unit(text);
      const auto fits = [&](Dimension dimension) { return unit && unit->measures(dimension); };
      return std::ranges::any_of(role.dimensions, fits) ? unit : std::nullopt;
    };
    const std::string& stated = table_.columns[index].unit;
    if (!given.empty()) {
      if (!fitting(given))
        throw InputError({table_.file, 0, role.option + " unit"}, given,
                         "a unit such as " + role.examples);
      if (agreed_unit(given, stated) != given) {
        result_.notes.push_back(fmt::format("{} is read in {}, although the file says {}",
                                            table_.label(index), given, in_quotes(stated)));
      }
      return fitting(given);
    }
    const bool is_placeholder =
        stated == "-" && evidence_for(table_.columns[index], Measure::drift) == Evidence::none;
    if (const auto unit = fitting(stated); unit && !is_placeholder) return unit;
    const char* scaling =
        has_digit(stated) ? "; a scale is written as in \"1e-2 mm\" or \"1e1 kN\"" : "";
    result_.questions.push_back(
        fmt::format("{} {}; give it with {} ({}{})", table_.label(index),
                    stated.empty() ? "has no unit"
                                   : "has the unit " + in_quotes(stated) +
                                         ", which is ambiguous or does not fit a " + role.option,
                    options_.table.spelt(role.option + "-unit", "UNIT"), role.examples, scaling));
    return std::nullopt;
  }

  /// They do no harm in a column that is not read, but may be why a column was not found.
  void ask_about_uncalculated_formulas() {
    const bool lacks_column = !result_.displacement || !result_.load;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      const int line = table_.columns[i].first_uncalculated_line;
      const bool is_gauge = std::ranges::any_of(
          result_.gauges, [&](const GaugeColumn& gauge) { return gauge.column.index == i; });
      if (line == 0 || !(lacks_column || is_gauge || is_taken(i))) continue;
      result_.questions.push_back(
          fmt::format("in {}, {}", table_.label(i), uncalculated_problem(line, i)));
      return;
    }
  }

  void add_named_gauge(const std::string& assignment) {
    const std::size_t equals = assignment.find('=');
    const std::string target = assignment.substr(0, equals);
    const bool is_slip = target.ends_with(".slip");
    if (equals >= assignment.size() - 1 || !(is_slip || target.ends_with(".opening"))) {
      throw InputError({table_.file, 0, "gauge"}, assignment,
                       "NAME.slip=COLUMN or NAME.opening=COLUMN");
    }
    const GaugeName name{target.substr(0, target.rfind('.')), is_slip};
    if (has_gauge(name))
      throw InputError({table_.file, 0, "gauge"}, in_quotes(target) + " is given twice");
    if (const auto index = named("gauge", assignment.substr(equals + 1)))
      result_.gauges.push_back({name, {*index}});
  }

  [[nodiscard]] bool has_gauge(const GaugeName& name) const {
    return std::ranges::any_of(result_.gauges, [&](const GaugeColumn& known) {
      return known.name.gauge == name.gauge && known.name.is_slip == name.is_slip;
    });
  }

  void add_found_gauges() {
    std::map<std::pair<std::string, bool>, Indices> found;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      const auto name = gauge_name(table_.columns[i]);
      if (name && !is_taken(i) && !has_gauge(*name))
        found[{name->gauge, name->is_slip}].push_back(i);
    }
    for (const auto& [name, columns] : found) {
      if (columns.size() == 1) {
        result_.gauges.push_back({{name.first, name.second}, {columns[0]}});
      } else {
        const std::string target = (name.first.empty() ? "NAME" : printable(name.first)) +
                                   (name.second ? ".slip" : ".opening");
        result_.notes.push_back(
            fmt::format("{} name the same gauge, so none is used; choose with {}", labels(columns),
                        gauge_option(target)));
      }
    }
    std::ranges::stable_sort(result_.gauges, {},
                             [](const GaugeColumn& gauge) { return gauge.column.index; });
  }

  [[nodiscard]] std::string gauge_option(const std::string& target) const {
    return options_.table.as_keys ? "`gauges: {" + target + ": COLUMN}`"
                                  : "--gauge " + target + "=COLUMN";
  }

  /// A logger's channel says nothing of what it holds, so it could be a slip.
  void note_possible_gauges() {
    Indices unread;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      const TableColumn& column = table_.columns[i];
      const bool could_be_slip =
          column.unit.empty() || evidence_for(column, Measure::displacement) == Evidence::unit;
      if (column.is_numeric() && could_be_slip && !is_taken(i) && !gauge_name(column))
        unread.push_back(i);
    }
    if (unread.empty()) return;
    result_.possible_gauges =
        fmt::format("no slip is compared; if one stands in {}, name it with {}", labels(unread),
                    gauge_option("NAME.slip"));
  }

  const DataTable& table_;
  const RecordOptions& options_;
  Indices taken_;
  RecordColumns result_;
};

}  // namespace

RecordColumns choose_columns(const DataTable& table, const RecordOptions& options) {
  return ColumnChooser(table, options).choose();
}

}  // namespace bracewall
