#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace bracewall::cli {

/// A Refusal that leaves a command is refused input. Any other exception, whether a file error or
/// a bug, has the status of a system error.
enum class Exit { success = 0, system_error = 1, refused_input = 2, solver_gave_up = 3 };

struct Option {
  enum class Kind { argument, arguments, flag, value, required_value, values };
  Kind kind;
  std::string name;  ///< "MODEL" for an argument; "--json" or "-o,--output" for an option
  std::string help;
  std::string placeholder;  ///< stands for the value in the help: "RESULT.h5"
};

/// What the user typed, by an option's last name: "MODEL", "--output".
class Arguments {
public:
  explicit Arguments(std::map<std::string, std::vector<std::string>> given)
      : given_(std::move(given)) {}

  [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
  [[nodiscard]] const std::string& get(const std::string& name) const { return all(name).at(0); }
  [[nodiscard]] std::optional<std::string> find(const std::string& name) const {
    return has(name) ? std::optional(get(name)) : std::nullopt;
  }
  [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const {
    return given_.at(name);
  }

private:
  std::map<std::string, std::vector<std::string>> given_;
};

/// A command as data, so that only main.cpp compiles the argument parser.
struct Command {
  std::string name;
  std::string summary;
  std::vector<Option> options;
  std::vector<std::string> examples;  ///< whole command lines
  std::function<Exit(const Arguments&)> action;
};

/// --set, which changes a key of the model, and --json.
Option set_option();
Option json_option();

// Each is defined in NAME_command.cpp.
Command run_command();
Command check_command();
Command strength_command();
Command inspect_command();
Command compare_command();
Command calibrate_command();
Command batch_command();
Command merge_command();
Command report_command();
Command export_command();

/// In the order in which users meet them.
std::vector<Command> all_commands();

}  // namespace bracewall::cli
