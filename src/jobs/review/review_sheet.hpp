#pragma once

#include "jobs/review/review.hpp"

namespace akshara {

/// CSV for Excel, with the empty columns `verdict` and `say` for a colleague to fill in.
/// `example` gives a prompt that has the word, or "".
std::string review_sheet(const Pronouncer& pronouncer, std::span<const Doubt> doubts,
                         const std::function<std::string(const Doubt&)>& example = {});

}  // namespace akshara
