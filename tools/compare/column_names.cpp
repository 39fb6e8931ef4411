#include "tools/compare/column_names.h"

#include <algorithm>
#include <cctype>

#include "models/input/tables/column_units.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

/// Lists are separated by spaces. An ASCII entry matches a whole word, or its start if the entry
/// ends in "*", or its end if the entry starts with one. Other scripts do not separate words, so
/// their entries match anywhere.
struct Vocabulary {
  std::string_view words;
  std::string_view symbols;  ///< these must be the whole name
  Dimension dimension;
};

/// In the order of Measure.
constexpr Vocabulary vocabularies[] = {
    {"disp* deflect* deform* drift delta *weg *verschiebung deplacement desplaz* 変位 位移 "
     "変形 变形 たわみ déplacement",
     "d u x dx ux dh uh δ Δ δh Δh δx", Dimension::length},
    {"drift* idr 変形角 部材角 位移角 变形角 ドリフト", "r θ", Dimension::ratio},
    {"load loads force* shear *kraft last carga fuerza charge 荷重 荷载 载荷 水平力 せん断力 "
     "剪断力 "
     "剪力 試験力 试验力 推力",
     "p q v f h fh fx ph qh vb 力", Dimension::force},
};

const Vocabulary& vocabulary_of(Measure measure) {
  return vocabularies[static_cast<int>(measure)];
}

constexpr std::string_view lateral_words =
    "lat lateral horiz* hor top kopf* roof story storey total 合計 水平 頂部 顶部 顶点 層";

/// A displacement with one of these is measured where the load acts.
constexpr std::string_view loading_point_words = "load loading 加力点 載荷点 加载点";

constexpr std::string_view middle_words =
    "mid midheight midspan middle half quarter intermediate 中央 中間 中间 中部 中段";
/// With a number, these name one level among several: "1st story", "2F".
constexpr std::string_view storey_words = "story storey floor level fl f 層 階 层";
constexpr std::string_view ordinals = "first second third lower ground 一 二 三";

constexpr std::string_view other_meanings =
    "axial* vert* normal gravity fv oop diag* foundation footing step steps stage cycle* time rate "
    "command cmd target setpoint soll sollwert normalkraft auflast 軸 轴 鉛直 垂直 竖 面外 対角 "
    "基礎 基础 スタブ ステップ "
    "crack* residual strain* humid* tendon* prestress* pt ひび 残留 ひずみ 歪 張力 緊張 应变 "
    "moment* rebar* 鉄筋 钢筋";

/// Parts of a wall's displacement, which must not pass for the whole.
constexpr std::string_view partial_displacements =
    "shear flex* bend* base bottom fuss* joint* 接合部 せん断 曲げ 剪切 弯曲 脚部";

constexpr std::string_view slip_words =
    "slippage sliding slip schlupf すべり スベリ 滑り 滑移 ずれ ズレ 错动";
constexpr std::string_view opening_words =
    "opening uplift 目開き 口開き 開き 開口 浮き上がり 浮上り 離間 张开";

/// A dash tells nothing: it stands for a ratio only under the name of a drift. "0.01 mm" tells of a
/// length, although its scale is in doubt.
std::optional<Unit> telling_unit(const TableColumn& column) {
  if (column.unit == "-") return std::nullopt;
  if (const std::optional<Unit> unit = parse_column_unit(column.unit)) return unit;
  return parse_unit(column.unit.substr(column.unit.find_last_of("0123456789") + 1));
}

/// A column of uncalculated formulas must be found, so that it is refused and no other is taken.
bool holds_readings(const TableColumn& column) {
  return column.is_numeric() || (column.first_uncalculated_line > 0 && column.texts == 0);
}

bool is_letter(char letter) {
  return std::isalpha(static_cast<unsigned char>(letter)) != 0;
}

/// In lower case, split at signs, digits and the capitals of "TopDisp", and without the unit.
std::vector<std::string> words_of(std::string_view name, const std::string& unit) {
  name = without_channel_tag(name);
  if (!unit.empty() && name.size() > unit.size() && name.ends_with(unit))
    name.remove_suffix(unit.size());
  std::vector<std::string> words;
  char before = ' ';
  for (const char letter : name) {
    const auto is_part = [](char byte) { return is_letter(byte) || (byte & 0x80) != 0; };
    const bool is_hump = before >= 'a' && before <= 'z' && letter >= 'A' && letter <= 'Z';
    if (is_part(letter)) {
      if (!is_part(before) || is_hump) words.emplace_back();
      words.back() += letter;
    }
    before = letter;
  }
  for (std::string& word : words) word = lower_case(word);
  if (words.size() > 1 && words.back() == "in") words.pop_back();
  return words;
}

bool matches(const std::string& word, std::string_view entry, bool wholly) {
  if (entry.ends_with('*')) return word.starts_with(entry.substr(0, entry.size() - 1));
  if (entry.starts_with('*'))
    return wholly ? word == entry.substr(1) : word.ends_with(entry.substr(1));
  return is_ascii(entry) || wholly ? word == entry : word.find(entry) != std::string::npos;
}

bool mentions(const std::vector<std::string>& words, std::string_view list, bool wholly = false) {
  return std::ranges::any_of(split(list, ' '), [&](std::string_view entry) {
    return std::ranges::any_of(
        words, [&](const std::string& word) { return matches(word, entry, wholly); });
  });
}

std::string_view without_separators(std::string_view text) {
  constexpr std::string_view separators = " _-.:/,;";
  text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
  return text.substr(0, text.find_last_not_of(separators) + 1);
}

/// The last of the listed words in a name, as its start and end.
std::optional<CellSpan> find_last(const std::string& name, std::string_view list) {
  const std::string lower = lower_case(name);
  std::optional<CellSpan> last;
  for (const std::string_view word : split(list, ' ')) {
    const std::size_t start = lower.rfind(word);
    if (start == std::string::npos) continue;
    const std::size_t end = start + word.size();
    const auto joins = [&](std::size_t at) {
      return at > 0 && is_letter(name[at - 1]) && name[at] >= 'a' && name[at] <= 'z';
    };
    if (joins(start) || joins(end)) continue;
    if (!last || end > last->end) last = {start, end};
  }
  return last;
}

}  // namespace

Evidence evidence_for(const TableColumn& column, Measure measure) {
  const Vocabulary& vocabulary = vocabulary_of(measure);
  const std::optional<Unit> unit = telling_unit(column);
  if (!holds_readings(column) || (unit && !unit->measures(vocabulary.dimension)))
    return Evidence::none;
  const std::vector<std::string> name = words_of(column.name, column.unit);
  const std::vector<std::string> heading = words_of(column.heading, column.unit);
  if (mentions(heading, other_meanings) || gauge_name(column)) return Evidence::none;
  if (measure != Measure::load && mentions(heading, partial_displacements)) return Evidence::none;
  const bool says_displacement = mentions(heading, vocabulary_of(Measure::displacement).words);
  const bool says_drift = mentions(heading, vocabulary_of(Measure::drift).words);
  if (measure == Measure::displacement && !unit && says_drift) return Evidence::none;

  // "Displacement [%]" is a drift.
  const bool is_named = mentions(heading, vocabulary.words) ||
                        (measure == Measure::drift && unit && says_displacement);
  // Without its unit, "load point displacement" could be anything.
  const bool is_doubtful = !unit && measure == Measure::load && (says_displacement || says_drift);
  if (is_named && !is_doubtful) {
    const bool is_alone = name.size() == 1 && mentions(name, vocabulary.words, true);
    if (measure != Measure::load) {
      if (mentions(heading, loading_point_words)) return Evidence::clear;
      if (names_a_level(column)) return Evidence::word;
    }
    return is_alone || mentions(heading, lateral_words) ? Evidence::clear : Evidence::word;
  }

  const bool is_symbol = name.size() == 1 && mentions(name, vocabulary.symbols, true);
  const bool unit_may_fit =
      unit || column.unit.empty() || column.unit == "-" || column.unit.starts_with("ton");
  if (is_symbol && unit_may_fit) return Evidence::word;

  const bool is_axial = name.size() == 1 && name[0] == "n";
  if (!unit || is_axial) return Evidence::none;
  // Rotations and strains have the units of a drift too.
  const bool may_be_drift = name.empty() && (unit->angle == 1 || column.unit == "%");
  return measure != Measure::drift || may_be_drift ? Evidence::unit : Evidence::none;
}

bool fits_but_for_axial(const TableColumn& column, Measure measure) {
  constexpr std::string_view axial = "axial";
  TableColumn renamed = column;
  for (std::string* text : {&renamed.name, &renamed.heading}) {
    const std::size_t at = lower_case(*text).find(axial);
    if (at != std::string::npos) text->erase(at, axial.size());
  }
  return evidence_for(column, measure) == Evidence::none &&
         evidence_for(renamed, measure) > Evidence::none;
}

bool names_a_level(const TableColumn& column) {
  const std::vector<std::string> words = words_of(column.heading, column.unit);
  if (mentions(words, loading_point_words) || mentions(words, "top roof 頂部 顶部 顶点"))
    return false;
  return mentions(words, middle_words) ||
         (mentions(words, storey_words) &&
          (has_digit(column.heading) || mentions(words, ordinals)));
}

std::optional<GaugeName> gauge_name(const TableColumn& column) {
  const std::optional<Unit> unit = telling_unit(column);
  if (!holds_readings(column) || (unit && !unit->measures(Dimension::length))) return std::nullopt;
  for (const std::string& tagged : {column.name, column.heading}) {
    std::string name(without_channel_tag(tagged));
    if (!column.unit.empty() && name.ends_with(column.unit)) {
      name.resize(name.size() - column.unit.size());
      if (name.ends_with(" in ")) name.resize(name.size() - 4);
    }
    const auto slip = find_last(name, slip_words);
    const auto opening = find_last(name, opening_words);
    if (!slip && !opening) continue;
    const bool is_slip = slip && (!opening || slip->end > opening->end);
    const CellSpan word = is_slip ? *slip : *opening;
    std::string_view after = without_separators(std::string_view(name).substr(word.end));
    for (const std::string_view filler :
         {"変位", "位移", "量", "幅", "displacement", "width", "at "}) {
      if (lower_case(after).starts_with(filler))
        after = without_separators(after.substr(filler.size()));
    }
    if (after.starts_with('(') && after.ends_with(')')) after = after.substr(1, after.size() - 2);
    std::string gauge(without_separators(std::string_view(name).substr(0, word.start)));
    gauge += (gauge.empty() || after.empty() ? "" : " ") + std::string(after);
    return GaugeName{gauge, is_slip};
  }
  return std::nullopt;
}

}  // namespace bracewall
