#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/text.h"
#include "tools/manual/manual.h"

namespace bracewall::cli {
namespace {

/// The words of "point|comma", with spaces between. Capitals stand for what the user chooses.
std::string choices(std::string placeholder) {
  if (lower_case(placeholder) != placeholder || placeholder.find('|') == std::string::npos)
    return "";
  std::ranges::replace(placeholder, '|', ' ');
  return placeholder;
}

/// Branches of a `case` on "COMMAND PREVIOUS_WORD".
std::string branches(const Command& command) {
  std::string text;
  std::string names = "--help";
  for (const Option& option : command.options) {
    if (!option.name.starts_with('-')) continue;
    for (const std::string_view name : split(option.name, ',')) {
      names.append(" ").append(name);
      const std::string words = choices(option.placeholder);
      if (!words.empty())
        text += fmt::format("    '{} {}') words='{}' ;;\n", command.name, name, words);
    }
  }
  return text +
         fmt::format("    '{} '*) [[ $typed == -* ]] && words='{}' ;;\n", command.name, names);
}

}  // namespace

std::string bash_completion(const std::vector<Command>& commands) {
  std::string names = "--help --version";
  std::string cases;
  for (const Command& command : commands) {
    names += " " + command.name;
    cases += branches(command);
  }
  return fmt::format(R"(# Bash completion for bracewall, written by its build.
_bracewall() {{
  local typed=$2 words=
  case "${{COMP_WORDS[1]}} $3" in
{}  esac
  ((COMP_CWORD == 1)) && words='{}'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}}
complete -o default -F _bracewall bracewall
)",
                     cases, names);
}

}  // namespace bracewall::cli
