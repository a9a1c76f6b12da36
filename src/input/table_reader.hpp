#pragma once

#include "input/text_source.hpp"
#include "io/tables/table.hpp"

namespace akshara {

/// The one reader of users' lists and tables: delimited text in any encoding or font, and
/// workbooks.
void read_table(InputFile file, const TextOptions& options, const RowSink& take,
                const Reporter& report);

}  // namespace akshara
