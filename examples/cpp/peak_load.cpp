// Prints a model's peak load in N: peak_load MODEL.yaml [KEY.PATH=VALUE]...

#include <bracewall/bracewall.h>

#include <iostream>

int main(int count, char** words) {
  if (count < 2) {
    std::cerr << "usage: peak_load MODEL.yaml [KEY.PATH=VALUE]...\n";
    return 2;
  }
  try {
    bracewall::api::Options options;
    options.overrides.assign(words + 2, words + count);
    const bracewall::api::Result result = bracewall::api::run(words[1], options);
    if (result.status != "reached_target" && result.status != "strength_lost") {
      std::cerr << result.explanation << '\n';
      return 3;
    }
    std::cout << std::fixed << result.peak_load << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
