#include <fmt/core.h>

#include "models/input/text/text.h"
#include "tools/manual/manual.h"

namespace bracewall::cli {
namespace {

constexpr const char* opening = R"(.SH NAME
bracewall \- nonlinear analysis of precast and reinforced concrete shear walls
.SH SYNOPSIS
.B bracewall
.I COMMAND
.RI [ OPTIONS ]
.I FILE
\&...
.br
.B bracewall
.RI [ COMMAND ]
.B \-\-help
.br
.B bracewall \-\-version
.SH DESCRIPTION
A YAML file describes a wall as it is drawn. bracewall traces its load-drift curve through failure,
with the slip and opening of its joints. Bare numbers are in N, mm and MPa.
.SH COMMANDS
)";

constexpr const char* closing = R"(.SH EXIT STATUS
.TP
0
Success. An analysis reached its target, or the wall lost its strength.
.TP
1
A file or system error, or an internal error: a fault in bracewall itself.
.TP
2
Refused input.
.TP
3
The solver gave up. The steps so far are saved.
.SH FORMATS
A YAML file starts with \fBformat: 2\fR, or with \fBformat: 1\fR for the defaults of release 1.0.
In either, \fBmethod: published\fR selects Hoshi and Mochizuki's model of a wall.
.SH FILES
These are under the prefix of the installation, such as /usr.
.TP
.I share/doc/bracewall
The manual.
.TP
.I share/bracewall/examples
Models to copy.
.TP
.I share/bracewall/bracewall.schema.json
A JSON Schema of the YAML files, for editors.
)";

/// Text that roff prints as it is, so that options and examples can be copied.
std::string literal(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text) {
    switch (letter) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      case '`':
        escaped += "\\(ga";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

/// As it is typed: "-o, --output RESULT.h5", or an argument's placeholder.
std::string usage(const Option& option) {
  const std::string value = fmt::format("\\fI{}\\fR", literal(option.placeholder));
  if (!option.name.starts_with('-')) {
    return option.kind == Option::Kind::arguments ? value + " ..." : value;
  }
  std::string names;
  for (const std::string_view name : split(option.name, ',')) {
    names += fmt::format("{}\\fB{}\\fR", names.empty() ? "" : ", ", literal(name));
  }
  return option.kind == Option::Kind::flag ? names : fmt::format("{} {}", names, value);
}

std::string section(const Command& command) {
  std::string text = fmt::format(".SS bracewall {}\n{}\n", command.name, literal(command.summary));
  for (const Option& option : command.options) {
    const bool is_required = option.kind == Option::Kind::required_value;
    text += fmt::format(".TP\n{}{}\n{}\n", usage(option), is_required ? " (required)" : "",
                        literal(option.help));
  }
  text += ".PP\nExamples:\n.RS\n.EX\n";
  for (const std::string& example : command.examples) text += literal(example) + "\n";
  return text + ".EE\n.RE\n";
}

}  // namespace

std::string man_page(const std::vector<Command>& commands) {
  std::string text =
      ".TH BRACEWALL 1 \"\" \"bracewall " BRACEWALL_VERSION "\" \"User Commands\"\n.nh\n.ad l\n";
  text += opening;
  for (const Command& command : commands) text += section(command);
  return text + closing;
}

}  // namespace bracewall::cli
