#include "tools/compare/zeros.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/input/text/text.h"
#include "tools/compare/smoothing.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

enum class Kind { displacement, load, gauges };
constexpr std::array<std::string_view, 3> kind_words{"displacement", "load", "gauges"};

// An offset is plain if it is beyond the noise, and over a share of its channel's size. An idle
// start shows the zero more closely than a single row does.
constexpr double least_offset = 0.015;
constexpr double least_idle_offset = 0.005;
constexpr double least_gauge_offset = 0.02;  // mm

struct Channel {
  Kind kind;
  std::string name;  ///< "the load"
  Values* values;
  double start = 0;  ///< the mean reading before anything moves
  bool is_offset = false;
};

std::array<bool, 3> kinds_to_zero(const std::string& file, const std::string& typed) {
  std::array<bool, 3> chosen{};
  if (typed.empty() || typed == "none") return chosen;
  if (typed == "all") return {true, true, true};
  for (const std::string_view word : split(typed, ',')) {
    const auto* const found = std::ranges::find(kind_words, trimmed(word));
    if (found == kind_words.end()) {
      throw InputError({file, 0, "zero"}, typed,
                       "all, none, or any of displacement, load and gauges with commas between");
    }
    chosen.at(found - kind_words.begin()) = true;
  }
  return chosen;
}

/// Over the first `rows`, or else the first reading that there is.
double first_reading(const Values& values, std::size_t rows) {
  double sum = 0;
  double count = 0;
  for (std::size_t row = 0; row < values.size() && (row < rows || count == 0); ++row) {
    if (std::isnan(values[row])) continue;
    sum += values[row];
    ++count;
  }
  return count > 0 ? sum / count : 0;
}

/// The displacement, the load, and each slip and opening that was measured.
std::vector<const Values*> all_series(const Curve& curve) {
  std::vector series{&curve.displacement, &curve.load};
  for (const GaugeSeries& gauge : curve.gauges) {
    if (!gauge.slip.empty()) series.push_back(&gauge.slip);
    if (!gauge.opening.empty()) series.push_back(&gauge.opening);
  }
  return series;
}

/// Judges each channel by its first reading.
class Start {
public:
  Start(Curve& readings, bool has_load)
      : readings_(readings), has_load_(has_load), noise_(noise_of(readings)) {
    constexpr std::size_t fewest_idle_rows = 5;
    const std::size_t idle = idle_rows(readings, noise_);
    const bool is_idle = idle >= fewest_idle_rows;
    rows_ = (idle + 1) / 2;  // the last idle rows may already creep
    least_share_ = is_idle ? least_idle_offset : least_offset;
    is_at_rest_ = is_idle || (has_load && !is_on_a_curve_from_the_origin(idle));
  }

  [[nodiscard]] std::vector<Channel> channels() {
    Values& x = readings_.displacement;
    Values& y = readings_.load;
    const double start = first_reading(x, rows_);
    const double no_move = std::max(least_share_ * size_of(x), noise_.displacement_band / 2);
    std::vector<Channel> all{{Kind::displacement, "the displacement", &x, start,
                              is_at_rest_ && std::abs(start) > no_move}};
    if (!has_load_) return all;
    all.push_back({Kind::load, "the load", &y, first_reading(y, rows_),
                   is_at_rest_ && starts_off_zero(y, least_share_ * size_of(y),
                                                  least_telling_load * extent(y))});
    for (GaugeSeries& gauge : readings_.gauges) {
      const std::string of = gauge.name.empty() ? "" : " of " + in_quotes(gauge.name);
      if (!gauge.slip.empty()) all.push_back(gauge_channel("the slip" + of, gauge.slip));
      if (!gauge.opening.empty()) all.push_back(gauge_channel("the opening" + of, gauge.opening));
    }
    return all;
  }

private:
  /// A record may start under load, as a digitised curve does. `next` is the first row that moves.
  [[nodiscard]] bool is_on_a_curve_from_the_origin(std::size_t next) const {
    const Values& x = readings_.displacement;
    const Values& y = readings_.load;
    if (next >= x.size()) return false;
    // Far up the curve, the first slope says little about the way there.
    const bool is_far_up = std::abs(y[0]) > extent(y) / 2;
    const double first_step = std::abs(x[next] - x[0]);
    const double at_zero =
        std::max(noise_.displacement_band / 2, first_step / (is_far_up ? 50 : 4));
    if (std::abs(x[0]) <= at_zero || std::abs(x[0]) > range_of(x)) return false;

    const double rise = 0.2 * size_of(y);
    const auto risen =
        std::ranges::find_if(y, [&](double at) { return std::abs(at - y[0]) > rise; });
    const bool softens = risen == y.end() || std::abs(*risen) < std::abs(y[0]);
    if (is_far_up && softens) return std::abs(x[0]) > least_offset * size_of(x);
    if (risen == y.end()) return false;
    // At the first slope, the first load must account for at least half of the displacement.
    const double elastic = y[0] * (x[risen - y.begin()] - x[0]) / (*risen - y[0]);
    return elastic / x[0] > 0.5;
  }

  /// Whether the first reading is neither negligible nor noise. The noise is that of the readings
  /// of at least `least_size`.
  bool starts_off_zero(const Values& values, double negligible, double least_size) {
    constexpr double beyond_chance = 3.5;  // standard deviations
    const double start = std::abs(first_reading(values, rows_));
    if (!(start > negligible)) return false;
    if (!path_) path_ = measured_path(readings_);
    const auto series = all_series(readings_);
    const Values& along =
        *all_series(path_->points)[std::ranges::find(series, &values) - series.begin()];
    const double deviation =
        std::max(scatter(readings_.displacement, values, noise_.displacement_band, least_size),
                 scatter_along(*path_, along, least_size));
    double samples = 1;  // a reading that is only written again is no new one
    for (std::size_t row = 1; row < rows_; ++row) samples += values[row] != values[row - 1] ? 1 : 0;
    return start > beyond_chance * deviation / std::sqrt(samples);
  }

  /// Under load a gauge may truly have moved, but hardly by more than in all the rest of the test.
  [[nodiscard]] Channel gauge_channel(std::string name, Values& values) {
    const double share = is_at_rest_ && !std::isnan(values[0]) ? least_offset : 1;
    const double negligible = std::max(least_gauge_offset, share * range_of(values));
    return {Kind::gauges, std::move(name), &values, first_reading(values, rows_),
            starts_off_zero(values, negligible, 0)};
  }

  Curve& readings_;
  bool has_load_;
  Noise noise_;
  std::optional<LoadingPath> path_;  ///< made only if a first reading is in doubt
  std::size_t rows_;                 ///< those that give the first readings
  double least_share_;
  bool is_at_rest_;
};

std::string amount(const TestRecord& record, Kind kind, double value) {
  if (kind == Kind::load) return fmt::format("{:.4g} kN", value / 1000);
  if (kind == Kind::displacement && record.is_drift) return fmt::format("{:.4g} %", 100 * value);
  return fmt::format("{:.4g} mm", value);
}

}  // namespace

void settle_zeros(TestRecord& record, const RecordOptions& options) {
  const std::array<bool, 3> chosen = kinds_to_zero(record.file, options.zero);
  if (record.is_listed_envelope) return;
  Offsets& left = record.offsets;
  std::vector<std::string> removed;
  std::vector<std::string> remaining;
  std::array<bool, 3> wanted = chosen;
  const std::vector<Channel> channels =
      Start(record.readings, !record.load_column.empty()).channels();
  for (const Channel& channel : channels) {
    const auto kind = static_cast<std::size_t>(channel.kind);
    const std::string size = amount(record, channel.kind, channel.start);
    if (chosen.at(kind) && channel.start != 0) {
      for (double& value : *channel.values) value -= channel.start;
      removed.push_back(fmt::format("{} from {}", size, channel.name));
    } else if (channel.is_offset) {
      wanted.at(kind) = true;
      remaining.push_back(fmt::format("{} starts at {}", channel.name, size));
      if (channel.kind == Kind::load) left.load = channel.start;
      if (channel.kind != Kind::displacement) continue;
      left.displacement = channel.start;
      const double range = range_of(*channel.values);
      if (range < std::abs(channel.start))
        remaining.back() += " and moves only " + amount(record, channel.kind, range);
    }
  }
  if (!removed.empty()) {
    record.notes.push_back(fmt::format("zeroed at the start: took {}", fmt::join(removed, ", ")));
  }
  if (remaining.empty()) return;

  const auto option_for = [&](const std::array<bool, 3>& kinds) {
    std::vector<std::string_view> words;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
      if (kinds.at(kind)) words.push_back(kind_words.at(kind));
    }
    const std::string list = fmt::format("{}", fmt::join(words, ","));
    const bool needs_brackets = options.table.as_keys && words.size() > 1;
    return options.table.spelt("zero", needs_brackets ? '[' + list + ']' : list);
  };
  std::string note = fmt::format("{}, which looks like an offset; {} removes it",
                                 fmt::join(remaining, ", and "), option_for(wanted));
  if (left.load != 0 && left.displacement != 0) {
    wanted.at(static_cast<std::size_t>(Kind::load)) = false;
    note += fmt::format(", and {} keeps the load, if that is a true preload", option_for(wanted));
  }
  if (options.zero.empty()) record.unasked_offsets = note;
  record.notes.push_back(note);
}

}  // namespace bracewall
