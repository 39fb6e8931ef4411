#pragma once

#include "tools/compare/record.h"

// Instruments that do not read zero while the wall is at rest.
namespace bracewall {

/// The mean readings before anything moves; 0 for a channel that plainly starts from zero.
struct Offsets {
  double displacement = 0;
  double load = 0;
};

/// Takes its first reading from each channel that `options.zero` names, and points out the offsets
/// that remain, in the record's `notes` and `unasked_offsets`. Returns those. Throws InputError if
/// the option names no channel.
Offsets settle_zeros(TestRecord& record, const RecordOptions& options);

}  // namespace bracewall
