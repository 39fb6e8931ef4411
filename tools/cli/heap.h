#pragma once

namespace bracewall::cli {

/// Asks for the first megabytes of the heap in huge pages. Touching them one small page at a time
/// takes a sixth of a small run in a virtual machine. Call it before anything else.
void prepare_heap();

}  // namespace bracewall::cli
