#include <fmt/core.h>

#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/prompts/formats.hpp"
#include "input/table_reader.hpp"

namespace akshara {
namespace {

/// Finds the header and the columns from the first rows, and then passes every row on.
class PromptTable {
 public:
  PromptTable(std::string file, const std::string& column, const TextSink& take,
              const Reporter& report)
      : file_(std::move(file)), column_(column), take_(take), report_(report) {}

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
  bool is_header(const TableRow& row) const {
    const auto is_named = [&](const Cell& cell) {
      return !column_.empty() && heading_key(cell.text) == heading_key(column_);
    };
    if (std::ranges::any_of(row.cells, is_named) || find_column(row, "prompt") ||
        find_column(row, "id"))
      return true;
    const auto is_data = [](const Cell& cell) {
      return has_brahmi(cell.text) ||
             cell.text.find_first_of("0123456789") != std::string_view::npos;
    };
    return row.line == sample_.front().view().line && row.cells.size() > 1 &&
           std::ranges::none_of(row.cells, is_data);
  }

  void take_header() {
    constexpr std::size_t most_titles = 5;
    for (std::size_t at = 0; at < std::min(sample_.size(), most_titles); ++at) {
      if (!is_header(sample_[at].view())) {
        if (sample_[at].view().cells.size() > 1) return;
        continue;
      }
      for (; at > 0; --at, sample_.pop_front())
        report_({Severity::note,
                 {file_, sample_.front().view().line, 1},
                 "left out as a title: " + quote(sample_.front().view()[0].text)});
      header_.emplace(sample_.front().view());
      sample_.pop_front();
      return;
    }
  }

  std::size_t rows_with_hindi(std::size_t column) const {
    return std::ranges::count_if(
        sample_, [&](const KeptRow& row) { return has_brahmi(row.view()[column].text); });
  }

  void find_columns() {
    const TableRow header = header_ ? header_->view() : TableRow{};
    std::size_t width = header.cells.size();
    for (const KeptRow& row : sample_) width = std::max(width, row.view().cells.size());
    id_ = find_column(header, "id");
    for (std::size_t at = 0; at < width; ++at) {
      if (at != id_ && rows_with_hindi(at) > 0) texts_.push_back(at);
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
    if (texts_.empty()) texts_ = {std::max<std::size_t>(width, 1) - 1};
    // With no heading for it, a first column of one word a row has the keys.
    const auto has_key = [](const KeptRow& row) {
      return !row.view()[0].text.empty() && !contains(row.view()[0].text, ' ');
    };
    if (!id_ && texts_.front() > 0 && rows_with_hindi(0) == 0 &&
        std::ranges::all_of(sample_, has_key))
      id_ = 0;
    width_ = header_ ? header.cells.size() : SIZE_MAX;
  }

  void pass(const TableRow& row) const {
    const std::string id(id_ ? row[*id_].text : "");
    if (row.cells.size() > width_ && row.kind == TableKind::csv)
      report_({Severity::warning,
               {file_, row.line, row[width_].column},
               "the row has more cells than the header, and they are left out; put a prompt that "
               "has a comma in quotes"});
    bool has_text = false;
    for (const std::size_t column : texts_) {
      const std::string name =
          texts_.size() == 1
              ? id
              : fmt::format("{}.{}", id.empty() ? std::to_string(row.line) : id, column + 1);
      has_text = has_text || !row[column].text.empty();
      take_(name, row[column].text, {row.line, row[column].column});
    }
    if (!has_text)
      report_({Severity::warning, {file_, row.line, 1}, "the row has no prompt in its column"});
  }

  std::string file_;
  const std::string& column_;
  const TextSink& take_;
  const Reporter& report_;
  std::deque<KeptRow> sample_;
  std::optional<KeptRow> header_;
  std::optional<std::size_t> id_;
  std::vector<std::size_t> texts_;
  std::size_t width_ = 0;
  bool is_laid_out_ = false;
};

}  // namespace

void read_prompt_table(InputFile file, const TextOptions& options, const std::string& column,
                       const TextSink& take, const Reporter& report) {
  PromptTable table(file.name(), column, take, report);
  TextOptions text = options;
  text.has_comments = false;
  read_table(std::move(file), text, [&](const TableRow& row) { table.add(row); }, report);
  table.finish();
}

}  // namespace akshara
