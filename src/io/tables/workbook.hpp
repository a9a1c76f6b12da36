#pragma once

#include "io/tables/table.hpp"

namespace akshara {

/// Streams one sheet of an .xlsx file: the named one, or else the one with the most Hindi. A cell's
/// column is its number in the row.
void read_workbook(InputFile file, const std::string& sheet, const RowSink& take,
                   const Reporter& report);

}  // namespace akshara
