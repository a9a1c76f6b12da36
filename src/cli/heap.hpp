#pragma once

namespace akshara::cli {

/// Asks for the heap in large pages, which spares a long list thousands of page faults.
void prefer_huge_pages();

}  // namespace akshara::cli
