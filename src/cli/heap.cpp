#include "cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace akshara::cli {

void prefer_huge_pages() {
#ifdef __GLIBC__
  constexpr int room = 64 << 20;
  // NOLINTBEGIN(concurrency-mt-unsafe): no thread has started.
  mallopt(M_MMAP_THRESHOLD, room / 4);
  mallopt(M_TOP_PAD, room);
  mallopt(M_TRIM_THRESHOLD, 2 * room);
  // NOLINTEND(concurrency-mt-unsafe)
  char* const before = static_cast<char*>(sbrk(0));
  // The heap is filled up to where a huge page can start, with a block that is never touched.
  constexpr std::uintptr_t huge_page = 2 << 20;
  static void* volatile filler = nullptr;
  filler = std::malloc(1 << 20);
  madvise(before, static_cast<char*>(sbrk(0)) - before, MADV_HUGEPAGE);
  const auto start = reinterpret_cast<std::uintptr_t>(filler);
  std::free(filler);
  filler = std::malloc(huge_page - start % huge_page);
#endif
}

}  // namespace akshara::cli
