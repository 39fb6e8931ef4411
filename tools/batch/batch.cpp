#include "tools/batch/batch.h"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <mutex>
#include <set>

#include "models/input/files.h"
#include "models/input/text/text.h"
#include "tools/batch/case_runner.h"
#include "tools/batch/table_file.h"
#include "tools/common/fingerprint.h"
#include "tools/common/output_file.h"
#include "tools/common/parallel.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;

/// A misspelt key would refuse every case, so it is better reported before the first.
void refuse_unknown_keys(const Batch& batch) {
  constexpr std::size_t most_tried = 100;
  for (std::size_t index = 0; index < std::min(batch.size, most_tried); ++index) {
    const Case item = batch.make_case(index);
    if (item.model && check_keys(*item.model, item.overrides)) return;
  }
}

/// Covers all that a row depends on, the program included.
std::string fingerprint_of(const Batch& batch) {
  Fingerprint fingerprint;
  std::ifstream program("/proc/self/exe", std::ios::binary);
  fingerprint.add(std::string(std::istreambuf_iterator<char>(program), {}));
  for (const std::string& column : batch.columns) fingerprint.add(column);
  std::optional<YamlTree> last_model;
  for (std::size_t index = 0; index < batch.size; ++index) {
    const Case item = batch.make_case(index);
    fingerprint.add(item.id);
    fingerprint.add(item.refusal);
    // The cases of a sweep share one model. Without its comments, it can be annotated freely.
    if (item.model && !(last_model && &last_model->name() == &item.model->name())) {
      fingerprint.add(emit_yaml(item.model->root()));
      last_model = item.model;
    }
    for (const Override& change : item.overrides) fingerprint.add(change.path + "=" + change.value);
    for (const std::string& cell : item.cells) fingerprint.add(cell);
  }
  return fingerprint.text();
}

void refuse_clashing_kept_files(const Batch& batch, const BatchOptions& options,
                                const fs::path& folder) {
  std::set<std::string> ids;
  for (std::size_t index = 0; index < batch.size; ++index) {
    const std::string id = batch.make_case(index).id;
    if (!ids.insert(id).second) {
      throw InputError({"--keep"}, "two cases have the id " + in_quotes(id) +
                                       ", so one's files would replace the other's");
    }
    if (!options.shard.holds(index)) continue;
    const KeptFiles files = kept_files(folder, id);
    refuse_overwriting_inputs(files.model, batch.inputs);
    refuse_overwriting_inputs(files.result, batch.inputs);
    check_output(files.model, Output::kept_model);
    check_output(files.result, Output::result);
  }
}

}  // namespace

BatchSummary run_batch(const Batch& batch, const BatchOptions& options) {
  refuse_overwriting_inputs(options.table, batch.inputs);
  check_output(options.table, Output::batch_table);
  refuse_unknown_keys(batch);
  if (options.keep) {
    refuse_clashing_kept_files(batch, options, *options.keep);
    fs::create_directories(*options.keep);
  }

  GrowingTable table(options.table,
                     {table_header(batch.columns), fingerprint_of(batch), batch.size});
  if (table.set_aside() && options.on_set_aside) options.on_set_aside(*table.set_aside());
  BatchSummary summary;
  std::vector<std::size_t> waiting;
  for (std::size_t index = 0; index < batch.size; ++index) {
    if (!options.shard.holds(index)) continue;
    const bool is_done = table.has(index) && !shows_internal_error(table.row(index));
    if (is_done && (!options.keep || is_kept(batch.make_case(index), *options.keep))) {
      ++summary.reused;
    } else {
      waiting.push_back(index);
    }
  }

  std::mutex turn;
  std::size_t finished = 0;
  for_each_index(waiting.size(), options.jobs, [&](std::size_t position) {
    const CaseRow row =
        run_case(batch.make_case(waiting[position]), batch.columns.size(), options.keep);
    const std::lock_guard lock(turn);
    table.add(waiting[position], row.text);
    ++summary.outcomes[row.outcome];
    if (!row.bug.empty()) summary.bugs[waiting[position]] = row.bug;
    if (options.progress) options.progress(++finished, waiting.size());
  });
  summary.table = table.finish();
  return summary;
}

}  // namespace bracewall
