#include "cli/heap.hpp"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace akshara::cli {

void prefer_huge_pages() {
#ifdef __GLIBC__
  constexpr int room = 32 << 20;
  // NOLINTBEGIN(concurrency-mt-unsafe): no thread has started.
  mallopt(M_MMAP_THRESHOLD, room / 2);
  mallopt(M_TOP_PAD, room);
  mallopt(M_TRIM_THRESHOLD, 2 * room);
  // NOLINTEND(concurrency-mt-unsafe)
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile growth = std::malloc(1 << 20);
  madvise(before, static_cast<char*>(sbrk(0)) - before, MADV_HUGEPAGE);
  std::free(growth);
#endif
}

}  // namespace akshara::cli
