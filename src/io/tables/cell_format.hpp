#pragma once

#include <string>
#include <string_view>

namespace akshara {

/// A workbook's number as its format shows it, where that changes how it is said: a date as
/// 15/08/2024, a time as 9:30, a percentage, or rupees. `id` and `code` are the format's in the
/// workbook's styles; a built-in one has no code.
std::string shown_number(const std::string& number, std::size_t id, std::string_view code,
                         bool starts_in_1904);

}  // namespace akshara
