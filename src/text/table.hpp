#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "text/input_file.hpp"

namespace akshara {

struct Cell {
  /// Without quotes, padding or invisible characters around it.
  std::string_view text;
  /// Where the text starts in its line, in characters; in a workbook, the cell's column.
  std::size_t column = 0;
};

/// The views last until the callback returns.
struct TableRow {
  std::size_t line = 0;
  std::span<const Cell> cells;

  /// Empty past the last cell.
  Cell operator[](std::size_t at) const { return at < cells.size() ? cells[at] : Cell{{}, 1}; }
};

using RowSink = std::function<void(const TableRow&)>;

/// Reads a list or table whose cells are parted by tabs, commas or semicolons, with or without
/// quoting. Blank rows and lines that start with # are left out.
void read_delimited(InputFile file, const std::string& encoding, const RowSink& take);

/// Appends a row that read_delimited() gives back, and whose cells no spreadsheet takes for
/// formulas.
void append_table_row(std::string& out, std::span<const std::string_view> cells, char delimiter,
                      std::string_view line_end);

/// A cell without the apostrophe that append_table_row() put before a would-be formula.
std::string_view unguarded(std::string_view cell);

}  // namespace akshara
