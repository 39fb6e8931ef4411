#pragma once

#include <string>
#include <vector>

#include "models/input/tables/table.h"

// A file of readings as blocks of rows, each under a header. A testing machine writes its record in
// such blocks, and puts its lists of maxima or of peaks and valleys before, among or after them.
namespace bracewall {

struct BlockSurvey {
  std::vector<int> changes_of_header;  ///< the lines, in order, where other columns still start
  std::size_t lines_left_out = 0;
  std::vector<std::string> notes;
};

/// Blanks the blocks in the table's text that accompany the record, which is the header with the
/// most rows. A block that may be another test, or a part of this one, stays.
BlockSurvey leave_out_side_blocks(DataTable& table);

}  // namespace bracewall
