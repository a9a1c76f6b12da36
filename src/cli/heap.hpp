#pragma once

namespace akshara::cli {

/// Asks for the heap in large pages, which spares a long list thousands of page faults.
void prefer_huge_pages();

/// Lets the threads that start later use those pages too. They then share a lock, so it suits only
/// work that seldom allocates.
void share_one_heap();

}  // namespace akshara::cli
