#include "tools/cli/heap.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace bracewall::cli {

void prepare_heap() {
#ifdef __GLIBC__
  constexpr int huge_page = 2 << 20;
  constexpr int prepared = 8 * huge_page;
  // The block must come from the heap, and stay in it when it is freed.
  mallopt(M_MMAP_THRESHOLD, 2 * prepared);
  mallopt(M_TRIM_THRESHOLD, 4 * prepared);
  void* block = std::aligned_alloc(4096, prepared);
  if (block != nullptr) madvise(block, prepared, MADV_HUGEPAGE);
  std::free(block);
#endif
}

}  // namespace bracewall::cli
