#include "tools/compare/zeros.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/input/text.h"
#include "tools/compare/smoothing.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

enum class Kind { displacement, load, gauges };
constexpr std::array<std::string_view, 3> kind_words{"displacement", "load", "gauges"};

/// An offset is plain if it is beyond the noise, and over this share of its channel's range.
constexpr double least_offset = 0.015;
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

double range_of(const Values& values) {
  double low = INFINITY;
  double high = -INFINITY;
  for (const double value : values) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  return high - low;
}

/// Judges each channel by its first reading. A record may start under load, as a digitised curve
/// does; that is no offset as long as its first slope leads back to the origin.
class Start {
public:
  explicit Start(Curve& readings) : readings_(readings), noise_(noise_of(readings)) {
    const std::size_t idle = idle_rows(readings, noise_);
    rows_ = (idle + 1) / 2;  // the last idle rows may already creep
    x_ = first_reading(readings.displacement, rows_);
    y_ = first_reading(readings.load, rows_);
    const double no_move =
        std::max(least_offset * size_of(readings.displacement), noise_.displacement_band / 2);
    const double elastic = elastic_displacement();
    const bool is_loaded = starts_off_zero(readings.load, least_offset * size_of(readings.load),
                                           least_telling_load * extent(readings.load));
    // What the load does not explain: all of it at no load, and none on a line through the origin.
    const double unexplained = std::isnan(elastic) && !is_loaded ? x_ : x_ - elastic;
    is_displaced_ =
        std::abs(x_) > range_of(readings.displacement) ||
        (std::min(std::abs(x_), std::abs(unexplained)) > no_move && unexplained / x_ > 0.5);
    const bool is_at_zero =
        std::abs(x_) <=
        std::max(noise_.displacement_band / 2, std::isnan(elastic) ? 0 : std::abs(elastic) / 4);
    is_load_offset_ = is_loaded && (is_at_zero || is_displaced_);
    is_at_rest_ = !is_loaded || is_load_offset_;
  }

  [[nodiscard]] std::vector<Channel> channels() {
    std::vector<Channel> all{
        {Kind::displacement, "the displacement", &readings_.displacement, x_, is_displaced_},
        {Kind::load, "the load", &readings_.load, y_, is_load_offset_}};
    for (GaugeSeries& gauge : readings_.gauges) {
      const std::string of = gauge.name.empty() ? "" : " of " + in_quotes(gauge.name);
      if (!gauge.slip.empty()) all.push_back(gauge_channel("the slip" + of, gauge.slip));
      if (!gauge.opening.empty()) all.push_back(gauge_channel("the opening" + of, gauge.opening));
    }
    return all;
  }

private:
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

  /// What the first load takes at the first slope. NaN if the record starts too far up to tell.
  [[nodiscard]] double elastic_displacement() const {
    const Values& y = readings_.load;
    const double rise = 0.2 * size_of(y);
    const auto risen = std::ranges::find_if(y, [&](double at) { return std::abs(at - y_) > rise; });
    if (risen == y.end()) return NAN;
    const bool is_low = std::abs(y_) <= extent(y) / 2;
    if (!is_low && !(*risen / y_ > 1)) return NAN;
    return y_ * (readings_.displacement[risen - y.begin()] - x_) / (*risen - y_);
  }

  [[nodiscard]] Channel gauge_channel(std::string name, Values& values) {
    const double start = first_reading(values, rows_);
    const double range = range_of(values);

    const bool is_read_at_rest = is_at_rest_ && !std::isnan(values[0]);
    const double negligible =
        std::max(least_gauge_offset, is_read_at_rest ? least_offset * range : range);
    return {Kind::gauges, std::move(name), &values, start, starts_off_zero(values, negligible, 0)};
  }

  Curve& readings_;
  Noise noise_;
  std::optional<LoadingPath> path_;  ///< made only if a first reading is in doubt
  std::size_t rows_;
  double x_;
  double y_;
  bool is_displaced_;
  bool is_load_offset_;
  bool is_at_rest_;
};

std::string amount(const TestRecord& record, Kind kind, double value) {
  if (kind == Kind::load) return fmt::format("{:.4g} kN", value / 1000);
  if (kind == Kind::displacement && record.is_drift) return fmt::format("{:.4g} %", 100 * value);
  return fmt::format("{:.4g} mm", value);
}

}  // namespace

Offsets settle_zeros(TestRecord& record, const RecordOptions& options) {
  const std::array<bool, 3> chosen = kinds_to_zero(record.file, options.zero);
  if (record.is_listed_envelope) {
    if (chosen == std::array<bool, 3>{}) return {};
    throw InputError({record.file, 0, "zero"},
                     "the rows are an envelope, so the first is no reading at rest to zero by");
  }
  Offsets left;
  std::vector<std::string> removed;
  std::vector<std::string> remaining;
  std::array<bool, 3> wanted = chosen;
  const std::vector<Channel> channels = Start(record.readings).channels();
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
  if (remaining.empty()) return left;

  // Beside a displaced start, a load may as well be a true preload.
  const bool may_be_preload = left.load != 0 && channels[0].is_offset;
  std::vector<std::string_view> words;
  for (std::size_t kind = 0; kind < wanted.size(); ++kind) {
    if (wanted.at(kind) && !(may_be_preload && Kind(kind) == Kind::load))
      words.push_back(kind_words.at(kind));
  }
  const auto option = [&](const std::string& value) { return options.table.spelt("zero", value); };
  std::string note = fmt::format("{}, which looks like an offset", fmt::join(remaining, ", and "));
  const std::string list = fmt::format("{}", fmt::join(words, ","));
  const bool needs_brackets = options.table.as_keys && words.size() > 1;
  note += fmt::format("; {} removes it", option(needs_brackets ? '[' + list + ']' : list));
  if (may_be_preload)
    note += fmt::format("; if the load is no true preload, use {}", option("all"));
  if (options.zero.empty()) record.unasked_offsets = note;
  record.notes.push_back(note);
  return left;
}

}  // namespace bracewall
