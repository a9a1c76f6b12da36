#include "input/table_reader.hpp"

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/parts_of_speech.hpp"
#include "io/tables/workbook.hpp"

namespace akshara {
namespace {

/// Converts each cell from a legacy font. The first rows wait, to show which font the file is in.
class FontCells {
 public:
  FontCells(const std::string& font, std::string file, const RowSink& take, const Reporter& report)
      : font_(font), file_(std::move(file)), take_(take), report_(report) {}

  void add(const TableRow& row) {
    constexpr std::size_t rows_for_font = 200;
    if (reader_) {
      convert(row);
      return;
    }
    waiting_.emplace_back(row);
    if (waiting_.size() == rows_for_font) finish();
  }

  void finish() {
    if (reader_) return;
    std::string sample;
    for (const KeptRow& row : waiting_) {
      for (const Cell& cell : row.view().cells)
        sample.append(is_plain(cell.text) ? "" : cell.text).append(" ");
    }
    reader_ = std::make_unique<FontReader>(font_, sample, file_, report_);
    for (const KeptRow& row : waiting_) convert(row.view());
  }

 private:
  /// An English heading or tag was typed in another font than the words.
  static bool is_plain(std::string_view text) {
    return is_heading(text) || !find_pos(text).empty() ||
           text.find_first_not_of("0123456789") == std::string_view::npos;
  }

  void convert(const TableRow& row) {
    std::vector<std::string> texts;
    texts.reserve(row.cells.size());
    std::vector<Cell> cells;
    for (const Cell& cell : row.cells) {
      const bool may_be_plain = cell.text.size() > 3 || &cell != row.cells.data();
      cells.push_back({texts.emplace_back(may_be_plain && is_plain(cell.text)
                                              ? std::string(cell.text)
                                              : reader_->read(cell.text, row.line).text),
                       cell.column});
    }
    take_({row.line, cells, row.kind});
  }

  const std::string& font_;
  std::string file_;
  const RowSink& take_;
  const Reporter& report_;
  std::deque<KeptRow> waiting_;
  std::unique_ptr<FontReader> reader_;
};

}  // namespace

void read_table(InputFile file, const TextOptions& options, const RowSink& take,
                const Reporter& report) {
  FontCells font_cells(options.font, file.name(), take, report);
  const RowSink convert = [&](const TableRow& row) { font_cells.add(row); };
  const RowSink& sink = options.font.empty() ? take : convert;
  if (file.peek(4) == "PK\x03\x04") {
    read_workbook(std::move(file), options.sheet, sink, report);
  } else {
    // Fonts draw letters with the comma, the semicolon, the quote and #.
    const bool is_literal = !options.font.empty() && !ascii_lower(file.name()).ends_with(".csv");
    const std::string encoding = choose_encoding(file, options, report);
    read_delimited(LineReader(std::move(file), encoding), is_literal, options.has_comments, sink);
  }
  if (!options.font.empty()) font_cells.finish();
}

}  // namespace akshara
