#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/line_reader.hpp"

namespace akshara {

struct Cell {
  /// Without quotes, padding or invisible characters around it.
  std::string_view text;
  /// Where the text starts in its line, in characters; in a workbook, the cell's column.
  std::size_t column = 0;
};

enum class TableKind : std::uint8_t { tabs, csv, workbook };

/// The views last until the callback returns.
struct TableRow {
  std::size_t line = 0;
  std::span<const Cell> cells;
  TableKind kind = TableKind::tabs;
  /// In delimited text, how many empty cells follow `cells`.
  std::size_t padding = 0;

  /// Empty past the last cell.
  Cell operator[](std::size_t at) const { return at < cells.size() ? cells[at] : Cell{{}, 1}; }
};

/// A row with a copy of its text.
class KeptRow {
 public:
  explicit KeptRow(const TableRow& row) : line_(row.line), kind_(row.kind), padding_(row.padding) {
    for (const Cell& cell : row.cells)
      cells_.push_back({texts_.emplace_back(cell.text), cell.column});
  }
  KeptRow(const KeptRow&) = delete;
  KeptRow& operator=(const KeptRow&) = delete;
  ~KeptRow() = default;

  TableRow view() const { return {line_, cells_, kind_, padding_}; }

 private:
  std::size_t line_;
  TableKind kind_;
  std::size_t padding_;
  std::deque<std::string> texts_;
  std::vector<Cell> cells_;
};

/// 1 for "A" and 27 for "AA", as a spreadsheet counts.
std::optional<std::size_t> column_number(std::string_view letters);

using RowSink = std::function<void(const TableRow&)>;

/// Reads a list or table whose cells are parted by tabs, commas or semicolons, with or without
/// quoting. Blank rows are left out, and if `has_comments`, lines that start with #. If
/// `is_literal`, only tabs part cells, and no other character is special. A `delimiter` of 0 is
/// found from the lines.
void read_delimited(LineReader lines, bool is_literal, bool has_comments, const RowSink& take,
                    char delimiter = 0);

/// Appends a row that read_delimited() gives back, and whose cells no spreadsheet takes for
/// formulas.
void append_table_row(std::string& out, std::span<const std::string_view> cells, char delimiter,
                      std::string_view line_end);

/// A cell without the apostrophe that append_table_row() put before a would-be formula.
std::string_view unguarded(std::string_view cell);

/// #N/A and its like, which start no comment.
bool starts_with_spreadsheet_error(std::string_view text);

}  // namespace akshara
