#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "models/input/text/quantity.h"

namespace bracewall::strength {

/// What an input measures and may be. The upper bounds catch a number in the wrong unit.
struct Kind {
  Dimension dimension;
  Range range;
  bool takes_bars = false;  ///< "4-D19" may stand for the area
};

namespace kind {
constexpr Kind size{Dimension::length, Range::positive(1e6)};
constexpr Kind distance{Dimension::length, Range::not_negative(1e6)};
constexpr Kind area{Dimension::area, Range::positive(1e12)};
constexpr Kind area_or_zero{Dimension::area, Range::not_negative(1e12)};
constexpr Kind bar_area{Dimension::area, Range::not_negative(1e9), true};
constexpr Kind concrete{Dimension::stress, Range::positive(250)};
constexpr Kind concrete_or_zero{Dimension::stress, Range::not_negative(250)};
constexpr Kind steel{Dimension::stress, Range::positive(2500)};
constexpr Kind steel_or_zero{Dimension::stress, Range::not_negative(2500)};
constexpr Kind smeared_steel{Dimension::stress, Range::not_negative(100)};  ///< ratio times yield
constexpr Kind modulus{Dimension::stress, Range::between(1e3, 1e6)};
constexpr Kind steel_ratio{Dimension::ratio, Range::not_negative(0.15)};
constexpr Kind strain{Dimension::ratio, Range::positive(0.02)};
constexpr Kind drift{Dimension::ratio, Range::not_negative(0.1)};
constexpr Kind force{Dimension::force, Range::not_negative(1e12)};
constexpr Kind axial_force{Dimension::force, Range::between(-1e12, 1e12)};  ///< compression > 0
constexpr Kind line_force{Dimension::force_per_length, Range::not_negative(1e6)};
constexpr Kind factor{Dimension::number, Range::positive(1)};
}  // namespace kind

struct Key {
  std::string_view name;    ///< in a `strength:` file
  std::string_view symbol;  ///< in the equations
  Kind kind;
};

/// Visits a method's inputs. Each method describes them once, in `describe(Keys&)`; one visitor
/// then reads them from a file, and another checks them and lists them on the sheet.
class Keys {
public:
  virtual ~Keys() = default;

  virtual void required(const Key& key, double& value) = 0;
  /// The value that it holds is the default.
  virtual void optional(const Key& key, double& value) = 0;
  virtual void optional(const Key& key, std::optional<double>& value) = 0;
  virtual void numbers(const Key& key, std::vector<double>& values) = 0;
  virtual void flag(std::string_view name, bool& value) = 0;
  virtual void choice(std::string_view name, std::span<const std::string_view> words,
                      std::size_t& position) = 0;

  /// A list of at least `fewest` items, each of which describes itself.
  template <class Item>
  void list(std::string_view name, std::vector<Item>& items, std::size_t fewest = 0) {
    items.resize(list_size(name, items.size(), fewest));
    for (std::size_t i = 0; i < items.size(); ++i) list_item(name, i, record(items[i]));
  }

  /// Anything with a `describe(Keys&)`.
  struct Record {
    void* inputs;
    void (*visit)(void* inputs, Keys& keys);

    void describe(Keys& keys) const { visit(inputs, keys); }
  };

  template <class Inputs>
  static Record record(Inputs& inputs) {
    return {&inputs, [](void* held, Keys& keys) { static_cast<Inputs*>(held)->describe(keys); }};
  }

private:
  virtual std::size_t list_size(std::string_view name, std::size_t size, std::size_t fewest) = 0;
  virtual void list_item(std::string_view name, std::size_t index, Record item) = 0;
};

}  // namespace bracewall::strength
