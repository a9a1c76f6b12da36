#pragma once

#include <optional>
#include <string_view>

#include "io/tables/table.hpp"

namespace akshara {

/// The column of a row whose heading, in English or Hindi and in any case, means `meaning` by
/// lexicon/column-names.tsv. Of several, the one listed first there.
std::optional<std::size_t> find_column(const TableRow& header, std::string_view meaning);

/// The column that a user names by its heading, number or letter. Throws if there is none.
std::size_t named_column(const TableRow& header, std::size_t width, const std::string& name,
                         const std::string& file);

bool is_heading(std::string_view text);

/// A heading in the form in which headings are compared.
std::string heading_key(std::string_view heading);

}  // namespace akshara
