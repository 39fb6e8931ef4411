#include <fmt/core.h>
#include <CLI/CLI.hpp>

#include <csignal>
#include <cstdio>

#include "materials/errors.h"
#include "tools/cli/command.h"
#include "tools/cli/heap.h"

namespace bracewall::cli {
namespace {

std::string last_name(const Option& option) {
  return option.name.substr(option.name.rfind(',') + 1);
}

void declare(CLI::App& parser, const Option& option) {
  using Kind = Option::Kind;
  if (option.kind == Kind::flag) {
    parser.add_flag(option.name)->description(option.help);
    return;
  }
  CLI::Option* declared =
      parser.add_option(option.name)->description(option.help)->type_name(option.placeholder);
  declared->required(option.kind != Kind::value && option.kind != Kind::values);
  if (option.kind == Kind::values) declared->take_all();
  if (option.kind == Kind::arguments) declared->expected(1, -1)->allow_extra_args();
}

void declare(CLI::App& program, const Command& command) {
  CLI::App* parser = program.add_subcommand(command.name, command.summary);
  for (const Option& option : command.options) declare(*parser, option);
  std::string examples = "Examples:";
  for (const std::string& example : command.examples) examples += "\n  " + example;
  parser->footer(examples);
}

Arguments typed_arguments(const CLI::App& parser, const Command& command) {
  std::map<std::string, std::vector<std::string>> given;
  for (const Option& option : command.options) {
    given[last_name(option)] = parser.get_option(last_name(option))->results();
  }
  return Arguments(std::move(given));
}

Exit dispatch(int count, char** words) {
  CLI::App program("Nonlinear analysis of precast and reinforced concrete shear walls.",
                   "bracewall");
  program.set_version_flag("--version", "bracewall " BRACEWALL_VERSION);
  program.require_subcommand(0, 1);
  const std::vector<Command> commands = all_commands();
  for (const Command& command : commands) declare(program, command);
  try {
    program.parse(count, words);
  } catch (const CLI::ParseError& error) {
    return program.exit(error) == 0 ? Exit::success : Exit::refused_input;
  }
  for (const Command& command : commands) {
    const CLI::App* parser = program.get_subcommand(command.name);
    if (parser->parsed()) return command.action(typed_arguments(*parser, command));
  }
  fmt::print(stderr, "{}", program.help());
  return Exit::refused_input;
}

int fail(const char* message, Exit status) {
  std::fprintf(stderr, "bracewall: %s\n", message);
  return static_cast<int>(status);
}

}  // namespace
}  // namespace bracewall::cli

int main(int count, char** words) {
  using namespace bracewall::cli;
  prepare_heap();
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on file size is then an error like a full disk
  try {
    const Exit status = dispatch(count, words);
    if (std::fflush(stdout) != 0)
      return fail("cannot write to standard output", Exit::system_error);
    return static_cast<int>(status);
  } catch (...) {
    const auto [cause, message] = bracewall::current_failure();
    const bool is_refused = cause == bracewall::Failure::Cause::input;
    return fail(message.c_str(), is_refused ? Exit::refused_input : Exit::system_error);
  }
}
