#include "models/input/yaml/tree.h"
#include "tests/fuzz/fuzzing.h"

/// The first line is an override of the rest. What is accepted must read back the same.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bracewall;
  using namespace bracewall::testing;
  const std::string text = as_text(data, size);
  const std::string first_line = text.substr(0, text.find('\n'));
  const bool has_override = first_line.find('=') != std::string::npos;
  std::optional<YamlTree> tree;
  allow_refusal([&] {
    tree = YamlTree::parse(text.substr(has_override ? first_line.size() : 0), "f")
               .with(parse_overrides({has_override ? first_line : "name=x"}));
  });
  if (tree)
    require(emit_yaml(YamlTree::parse(tree->text(), "f").root()) == emit_yaml(tree->root()));
  return 0;
}
