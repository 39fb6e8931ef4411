#pragma once

#include "tools/compare/record.h"

// Instruments that do not read zero while the wall is at rest.
namespace bracewall {

/// Takes its first reading from each channel that `options.zero` names, and points out the offsets
/// that remain, in the record's `notes`, `offsets` and `unasked_offsets`. Throws InputError if the
/// option names no channel.
void settle_zeros(TestRecord& record, const RecordOptions& options);

}  // namespace bracewall
