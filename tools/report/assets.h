#pragma once

// The build makes these from the files of the same names in this folder.
namespace bracewall::report {

extern const char* const page_css;
extern const char* const page_js;
extern const char* const wall_js;

}  // namespace bracewall::report
