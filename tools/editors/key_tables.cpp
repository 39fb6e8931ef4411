#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "models/input/text/text.h"
#include "tools/editors/key_documents.h"
#include "tools/editors/key_wording.h"

namespace bracewall {
namespace {

constexpr std::string_view first_marker = "<!-- Generated from models/wall/keys: begin -->\n";
constexpr std::string_view last_marker = "<!-- Generated: end -->";
constexpr std::size_t line_width = 120;

std::string wrapped(std::string_view paragraph) {
  std::string text;
  std::size_t line_start = 0;
  for (const std::string_view word : split(paragraph, ' ')) {
    if (text.size() - line_start + word.size() >= line_width) {
      text += '\n';
      line_start = text.size();
    } else if (!text.empty()) {
      text += ' ';
    }
    text += word;
  }
  return text + "\n\n";
}

bool has_section(const KeyMap& map) {
  return !map.traits.heading.empty();
}

/// Writes a section for each map that has a heading.
/// Any other map is listed in its owner's table, as `owner.key`.
class Tables {
public:
  /// The map's section, and then those of the maps that it is the first to name.
  std::string of(const KeyMap& map) {
    const std::size_t first = named_.size();
    std::string text = section(map);
    const std::size_t end = named_.size();
    for (std::size_t next = first; next < end; ++next) text += of(*named_[next]);
    return text;
  }

private:
  std::string section(const KeyMap& map) {
    std::string text = fmt::format("\n## {}\n\n", map.traits.heading);
    for (const std::string_view paragraph : split(map.traits.about, '\n')) {
      if (!paragraph.empty()) text += wrapped(paragraph);
    }
    if (const std::string more = shared_keys(map); !more.empty()) {
      text += fmt::format("The keys of {} apply too.\n\n", more);
    }
    return text + "| Key | Meaning | Allowed | Default |\n| --- | --- | --- | --- |\n" +
           rows(map, "");
  }

  std::string link(const KeyMap& map) {
    if (std::ranges::count(named_, &map) == 0) named_.push_back(&map);
    const std::string words = lower_case(map.traits.heading);
    std::string anchor = words;
    std::ranges::replace(anchor, ' ', '-');
    return fmt::format("[{}](#{})", words, anchor);
  }

  /// A link to the section whose keys this map takes too; empty if there is none.
  std::string shared_keys(const KeyMap& map) {
    const KeyMap::Traits& traits = map.traits;
    if (traits.also == nullptr) return "";
    std::string text = has_section(*traits.also) ? link(*traits.also) : shared_keys(*traits.also);
    return traits.without.empty() ? text : fmt::format("{} without `{}`", text, traits.without);
  }

  std::string rows(const KeyMap& map, const std::string& prefix) {
    std::string text;
    const KeyMap* also = map.traits.also;
    // Under a prefix they would repeat the rows of another table, which the owner's meaning names.
    if (also != nullptr && !has_section(*also) && prefix.empty()) text = rows(*also, prefix);
    for (const Key* key : map.own_keys) {
      const std::string name = prefix + std::string(key->name);
      text += fmt::format("| `{}` | {} | {} | {} |\n", name, key->meaning, allowed(*key),
                          default_in_words(*key));
      const Form& form = key->forms.front();
      if (form.map != nullptr && !has_section(*form.map)) text += rows(*form.map, name + ".");
    }
    return text;
  }

  std::string one_value(const Form& form) {
    if (form.map == nullptr) return allowed_values(form);
    if (has_section(*form.map)) return link(*form.map);
    if (form.shape == Form::Shape::single)
      return form.map->own_keys.empty() ? shared_keys(*form.map) : "";
    std::string names;
    for (const Key* key : form.map->all_keys()) {
      names += fmt::format("{}`{}`", names.empty() ? "" : ", ", key->name);
    }
    return "maps of " + names;
  }

  std::string allowed(const Key& key) {
    const std::string first = one_value(key.forms.front());
    std::string text;
    for (const Form& form : key.forms) {
      if (!text.empty()) text += ", or ";
      const std::string value = one_value(form);
      if (form.shape == Form::Shape::single) {
        text += value;
      } else if (form.shape == Form::Shape::named) {
        text += "named " + value;
      } else if (!text.empty() && value == first) {
        text += "a list";
      } else {
        const std::string most =
            form.most_items > 0 ? fmt::format("up to {} ", form.most_items) : "";
        text +=
            fmt::format("a list of {}{}", most, form.map != nullptr ? value : "values, " + value);
      }
    }
    return text;
  }

  std::vector<const KeyMap*> named_;
};

}  // namespace

std::string with_key_tables(std::string_view page, const KeyMap& top) {
  const std::size_t begin = page.find(first_marker);
  const std::size_t end = page.find(last_marker, begin);
  if (end == std::string_view::npos) throw std::runtime_error("the page has lost its markers");
  return fmt::format("{}{}\n{}", page.substr(0, begin + first_marker.size()), Tables().of(top),
                     page.substr(end));
}

}  // namespace bracewall
