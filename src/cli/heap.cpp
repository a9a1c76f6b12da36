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
  // No huge page can hold what was touched before the advice, so a block that is never used fills
  // the heap up to the next place where one can start.
  constexpr std::uintptr_t huge_page = 2 << 20;
  constexpr std::uintptr_t growth = 1 << 20;
  static void* volatile filler = nullptr;
  filler = std::malloc(growth);
  madvise(before, static_cast<char*>(sbrk(0)) - before, MADV_HUGEPAGE);
  const std::uintptr_t touched = reinterpret_cast<std::uintptr_t>(filler) + growth + 64;
  std::free(filler);
  filler = std::malloc(growth + 64 + huge_page - touched % huge_page);
#endif
}

void share_one_heap() {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);  // NOLINT(concurrency-mt-unsafe): no thread has started.
#endif
}

}  // namespace akshara::cli
