#include <fmt/core.h>

#include <map>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/prompts/font_prompts.hpp"
#include "input/prompts/formats.hpp"
#include "io/tables/workbook.hpp"

namespace akshara {
namespace {

/// Finds the header and the columns from the first rows, and then passes every row on.
class PromptTable {
 public:
  PromptTable(std::string file, const TextOptions& options, const std::string& column,
              const TextSink& take, const Reporter& report)
      : file_(std::move(file)), options_(options), column_(column), take_(take), report_(report) {}

  void add(const TableRow& row) {
    constexpr std::size_t rows_for_layout = 60;
    if (is_laid_out_) {
      pass(row);
      return;
    }
    sample_.emplace_back(row);
    if (sample_.size() == rows_for_layout) finish();
  }

  void finish() {
    if (std::exchange(is_laid_out_, true) || sample_.empty()) return;
    take_header();
    find_columns();
    for (const KeptRow& row : sample_) pass(row.view());
  }

 private:
  bool has_known_heading(const TableRow& row) const {
    const auto is_named = [&](const Cell& cell) {
      return !column_.empty() && heading_key(cell.text) == heading_key(column_);
    };
    return std::ranges::any_of(row.cells, is_named) || find_column(row, "prompt") ||
           find_column(row, "id");
  }

  /// Keeps a row as the header, with those of its headings converted that are in the legacy font.
  void keep_header(const TableRow& row) {
    std::vector<Cell> cells(row.cells.begin(), row.cells.end());
    std::deque<std::string> converted;
    for (Cell& cell : cells) {
      if (options_.font.empty() || has_known_heading({0, {&cell, 1}})) continue;
      FontReader font(options_.font, cell.text, file_, [](const Message&) {});
      const Cell heading{converted.emplace_back(font.read(cell.text, row.line).text), cell.column};
      if (has_known_heading({0, {&heading, 1}})) cell = heading;
    }
    header_.emplace(TableRow{row.line, cells, row.kind, row.padding});
  }

  /// Returns false if the row is no header.
  bool try_header(const TableRow& row, bool is_first) {
    const auto is_data = [](const Cell& cell) {
      return has_brahmi(cell.text) ||
             cell.text.find_first_of("0123456789") != std::string_view::npos ||
             likely_font(cell.text) != nullptr;
    };
    keep_header(row);
    if ((header_ && has_known_heading(header_->view())) ||
        (is_first && row.cells.size() > 1 && std::ranges::none_of(row.cells, is_data)))
      return true;
    header_.reset();
    return false;
  }

  void take_header() {
    constexpr std::size_t most_titles = 5;
    for (std::size_t at = 0; at < std::min(sample_.size(), most_titles); ++at) {
      if (!try_header(sample_[at].view(), at == 0)) {
        if (sample_[at].view().cells.size() > 1) return;
        continue;
      }
      for (; at > 0; --at, sample_.pop_front())
        report_({Severity::note,
                 {file_, sample_.front().view().line, 1},
                 "left out as a title: " + quote(sample_.front().view()[0].text)});
      sample_.pop_front();
      return;
    }
  }

  bool has_hindi(std::size_t column) const {
    std::string text;
    for (const KeptRow& row : sample_) text.append(row.view()[column].text) += '\n';
    return seems_hindi(text, options_);
  }

  /// How many cells a row of CSV has, counting empty ones: as many as the header, or as most rows.
  std::size_t usual_width() const {
    if (header_) return header_->view().cells.size() + header_->view().padding;
    std::map<std::size_t, std::size_t> rows;
    for (const KeptRow& row : sample_) ++rows[row.view().cells.size() + row.view().padding];
    return std::ranges::max_element(rows, {}, [](const auto& each) { return each.second; })->first;
  }

  void find_columns() {
    const TableRow header = header_ ? header_->view() : TableRow{};
    std::size_t width = header.cells.size();
    for (const KeptRow& row : sample_) width = std::max(width, row.view().cells.size());
    if (!sample_.empty() && sample_.front().view().kind == TableKind::csv) width_ = usual_width();
    width = std::min(width, width_);
    id_ = find_column(header, "id");
    for (std::size_t at = 0; at < width; ++at) {
      if (at != id_ && has_hindi(at)) texts_.push_back(at);
    }
    const auto headed = find_column(header, "prompt");
    if (!column_.empty()) {
      texts_ = {named_column(header, width, column_, file_)};
    } else if (headed && (texts_.empty() || contains(texts_, *headed))) {
      for (const std::size_t other : texts_) {
        if (other != *headed)
          report_({Severity::note,
                   {file_},
                   fmt::format("took the prompts from column {}; column {} has Hindi too, which "
                               "--column {} would take",
                               *headed + 1, other + 1, other + 1)});
      }
      texts_ = {*headed};
    }
    if (texts_.empty() && id_ && width == 1 && !has_hindi(0))
      throw Error(
          {file_, header.line},
          "the table has only a column of ids; add the prompts, or take these with --column 1");
    if (texts_.empty()) texts_ = {std::max<std::size_t>(width, 1) - 1};
    // With no heading for it, a first column of one word a row has the keys.
    const auto has_key = [](const KeptRow& row) {
      return !row.view()[0].text.empty() && !contains(row.view()[0].text, ' ');
    };
    if (!id_ && texts_.front() > 0 && !has_hindi(0) && std::ranges::all_of(sample_, has_key))
      id_ = 0;
  }

  /// A comma in a prompt that has no quotes moves the rest of it to the next cells.
  std::vector<PromptFault> faults_of(const TableRow& row) const {
    if (row.cells.size() + row.padding <= width_) return {};
    // Some programs end each row with a comma.
    const bool has_moved = row.cells.size() > width_ || (!contains(texts_, texts_.back() + 1) &&
                                                         has_brahmi(row[texts_.back() + 1].text));
    if (!has_moved) return {};
    std::vector<std::string_view> rest;
    for (std::size_t at = std::min(texts_.back() + 1, width_); at < row.cells.size(); ++at)
      rest.push_back(row[at].text);
    return {{join(rest, ", "),
             fmt::format("the row has more cells than {}, and this is left out; put a cell that "
                         "has a comma or semicolon in quotes",
                         header_ ? "the header" : "most rows")}};
  }

  void pass(const TableRow& row) const {
    const std::string id(id_ ? row[*id_].text : "");
    bool has_text = false;
    for (const std::size_t column : texts_) {
      const std::string name =
          texts_.size() == 1
              ? id
              : fmt::format("{}.{}", id.empty() ? std::to_string(row.line) : id, column + 1);
      PromptText prompt{name, row[column].text, {row.line, row[column].column}};
      if (column == texts_.back()) prompt.faults = faults_of(row);
      if (prompt.text.empty() && prompt.faults.empty()) continue;
      has_text = true;
      take_(std::move(prompt));
    }
    if (!has_text)
      report_({Severity::warning, {file_, row.line, 1}, "the row has no prompt in its column"});
  }

  std::string file_;
  const TextOptions& options_;
  const std::string& column_;
  const TextSink& take_;
  const Reporter& report_;
  std::deque<KeptRow> sample_;
  std::optional<KeptRow> header_;
  std::optional<std::size_t> id_;
  std::vector<std::size_t> texts_;
  std::size_t width_ = SIZE_MAX;
  bool is_laid_out_ = false;
};

}  // namespace

void read_prompt_table(InputFile file, const TextOptions& options, char delimiter,
                       const std::string& column, const TextSink& take, const Reporter& report) {
  PromptTable table(file.name(), options, column, take, report);
  const RowSink add = [&](const TableRow& row) { table.add(row); };
  if (file.peek(4) == "PK\x03\x04") {
    read_workbook(std::move(file), options.sheet, add, report);
  } else {
    // Fonts draw letters with the comma, the semicolon and the quote.
    const bool is_csv = ascii_lower(file.name()).ends_with(".csv");
    const bool is_literal = !options.font.empty() && !is_csv && delimiter == 0;
    if (!options.font.empty() && is_csv && delimiter == 0) delimiter = ',';
    const std::string encoding = choose_encoding(file, options, report);
    read_delimited(LineReader(std::move(file), encoding), is_literal, false, add, delimiter);
  }
  table.finish();
}

}  // namespace akshara
