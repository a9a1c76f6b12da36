#include "io/tables/table.hpp"

#include <deque>
#include <optional>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/line_reader.hpp"

namespace akshara {
namespace {

constexpr std::size_t sampled_lines = 200;
/// A quote that is still open after this much text is taken as an ordinary character.
constexpr std::size_t max_quoted_bytes = std::size_t{128} << 10U;
constexpr std::size_t max_cells = 16384;

bool is_ignored(std::string_view line, bool has_comments) {
  const std::string_view text = trim_blank(line);
  return text.empty() ||
         (has_comments && text.front() == '#' && !starts_with_spreadsheet_error(text));
}

/// A line with commas only before two or three digits, the last before three.
bool is_grouped_number(std::string_view typed) {
  if (typed.size() > 128) return false;
  std::string line;
  for (const char32_t character : to_utf32(typed))
    append_utf8(line, character - U'०' < 10 ? U'0' : character);
  const std::vector<std::string_view> pieces = split(line, ',');
  const auto digits = [](std::string_view piece) {
    return std::min(piece.find_first_not_of("0123456789"), piece.size());
  };
  const bool starts_in_digit =
      !pieces.front().empty() && digits(pieces.front().substr(pieces.front().size() - 1)) == 1;
  return starts_in_digit && digits(pieces.back()) == 3 &&
         std::all_of(pieces.begin() + 1, pieces.end() - 1, [&](std::string_view piece) {
           return digits(piece) == piece.size() && piece.size() / 2 == 1;
         });
}

bool looks_like_formula(std::string_view cell) {
  const std::size_t first = cell.find_first_not_of('\'');
  return first != std::string_view::npos && contains(std::string_view("=+-@\t\r"), cell[first]);
}

class DelimitedReader {
 public:
  DelimitedReader(LineReader lines, bool is_literal, bool has_comments)
      : lines_(std::move(lines)), is_literal_(is_literal), has_comments_(has_comments) {}

  void run(const RowSink& take, char delimiter) {
    if (!is_literal_) choose_delimiter();
    if (delimiter != 0) delimiter_ = delimiter;
    while (const auto line = next_line()) {
      if (!is_literal_ && is_ignored(*line, has_comments_)) continue;
      const std::size_t number = line_number_;
      split_cells(*line);
      const std::size_t width = cells_.size();
      while (!cells_.empty() && cells_.back().text.empty()) cells_.pop_back();
      if (!cells_.empty())
        take({number, cells_, delimiter_ == '\t' ? TableKind::tabs : TableKind::csv,
              width - cells_.size()});
    }
  }

 private:
  const std::string* peek(std::size_t ahead) {
    while (ahead_.size() <= ahead) {
      const auto line = lines_.next();
      if (!line) return nullptr;
      ahead_.emplace_back(*line);
    }
    return &ahead_[ahead];
  }

  std::optional<std::string_view> next_line() {
    ++line_number_;
    if (ahead_.empty()) return lines_.next();
    current_ = std::move(ahead_.front());
    ahead_.pop_front();
    return current_;
  }

  /// The one that most lines have outside quotes. A comma in the odd line of a list is just text.
  void choose_delimiter() {
    if (const std::string* first = peek(0);
        first && first->size() == 5 && ascii_lower(*first).starts_with("sep=")) {
      delimiter_ = first->back();
      next_line();
      return;
    }
    constexpr std::string_view candidates = "\t;,";
    std::array<std::size_t, candidates.size()> lines_with{};
    std::size_t rows = 0;
    std::size_t bytes = 0;
    bool is_quoted = false;
    for (std::size_t at = 0; at < sampled_lines && bytes < max_quoted_bytes && peek(at); ++at) {
      const std::string& line = *peek(at);
      bytes += line.size();
      if (!is_quoted && is_ignored(line, has_comments_)) continue;
      rows += is_quoted ? 0 : 1;
      std::string unquoted;
      for (const char byte : line) {
        is_quoted = is_quoted != (byte == '"');
        if (has_comments_ && !is_quoted && byte == '#' && !starts_with_spreadsheet_error(line))
          break;
        // The commas of 1,23,456 part no cells.
        const bool in_number = byte == ',' && is_grouped_number(line);
        if (!is_quoted && !in_number) unquoted += byte;
      }
      for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
        lines_with.at(candidate) += contains(unquoted, candidates[candidate]) ? 1 : 0;
      }
    }
    const auto* const best = std::ranges::max_element(lines_with);
    const bool is_csv = *best > 0 && ascii_lower(lines_.name()).ends_with(".csv");
    if (is_csv || *best * 2 > rows || (*best * 2 == rows && rows > 2))
      delimiter_ = candidates[best - lines_with.begin()];
  }

  /// Reads the quoted cell that starts at `rest`, taking more lines into row_ if it spans them.
  std::optional<std::size_t> read_quoted(std::size_t open) {
    const std::size_t old_size = row_.size();
    std::size_t extra_lines = 0;
    std::string text;
    for (std::size_t at = open + 1; text.size() < max_quoted_bytes;) {
      const std::size_t close = std::min(row_.find('"', at), row_.size());
      text.append(row_, at, close - at);
      at = close;
      if (close == row_.size()) {
        if (!peek(extra_lines)) break;
        row_.append("\n").append(*peek(extra_lines++));
      } else if (row_.compare(close, 2, "\"\"") == 0) {
        text += '"';
        at += 2;
      } else {
        const std::size_t end = std::min(row_.find(delimiter_, close), row_.size());
        if (!trim_blank(std::string_view(row_).substr(close + 1, end - close - 1)).empty()) break;
        for (; extra_lines > 0; --extra_lines) next_line();
        texts_.push_back(std::move(text));
        return end;
      }
    }
    row_.resize(old_size);
    return std::nullopt;
  }

  void add_cell(std::string_view raw, std::size_t column) {
    if (cells_.size() == max_cells)
      throw Error({lines_.name(), line_number_},
                  "the row has more than 16,384 cells; put one word on a line");
    const std::string_view text = trim_blank(raw);
    const bool is_padded = !text.empty() && text.begin() != raw.begin();
    cells_.emplace_back(text,
                        column + (is_padded ? count_characters({raw.begin(), text.begin()}) : 0));
  }

  void split_cells(std::string_view line) {
    cells_.clear();
    texts_.clear();
    const bool has_quotes = !is_literal_ && contains(line, '"');
    if (has_quotes) line = row_ = line;
    for (std::size_t begin = 0, column = 1;;) {
      std::size_t end = std::min(line.find(delimiter_, begin), line.size());
      const std::size_t open = has_quotes ? line.find_first_not_of(' ', begin) : end;
      const auto quoted_end = open < end && line[open] == '"' ? read_quoted(open) : std::nullopt;
      if (has_quotes) line = row_;
      if (quoted_end) {
        end = *quoted_end;
        add_cell(texts_.back(), column + open - begin + 1);
      } else {
        // row_ can move as it grows, so a cell must not view it.
        const std::string_view raw = line.substr(begin, end - begin);
        add_cell(has_quotes ? texts_.emplace_back(raw) : raw, column);
      }
      if (end == line.size()) return;
      column += count_characters(line.substr(begin, end - begin)) + 1;
      begin = end + 1;
    }
  }

  LineReader lines_;
  bool is_literal_;
  bool has_comments_;
  std::deque<std::string> ahead_;
  std::string current_;
  std::size_t line_number_ = 0;
  char delimiter_ = '\t';
  std::string row_;
  std::deque<std::string> texts_;
  std::vector<Cell> cells_;
};

}  // namespace

void read_delimited(LineReader lines, bool is_literal, bool has_comments, const RowSink& take,
                    char delimiter) {
  DelimitedReader(std::move(lines), is_literal, has_comments).run(take, delimiter);
}

std::optional<std::size_t> column_number(std::string_view letters) {
  if (letters.empty() || letters.size() > 3 ||
      letters.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string_view::npos)
    return std::nullopt;
  std::size_t number = 0;
  for (const char letter : letters) number = number * 26 + (letter - 'A' + 1);
  return number;
}

void append_table_row(std::string& out, std::span<const std::string_view> cells, char delimiter,
                      std::string_view line_end) {
  for (const std::string_view& cell : cells) {
    if (&cell != cells.data()) out += delimiter;
    const std::string text = (looks_like_formula(cell) ? "'" : "") + std::string(cell);
    // A spreadsheet that expects another delimiter must not find a formula after one either.
    const bool needs_quotes =
        text.find_first_of(delimiter == '\t' ? "\t\r\n\"" : "\t\r\n\",;") != std::string::npos;
    out += needs_quotes ? '"' + replace_all(text, "\"", "\"\"") + '"' : text;
  }
  out += line_end;
}

std::string_view unguarded(std::string_view cell) {
  return cell.starts_with('\'') && looks_like_formula(cell) ? cell.substr(1) : cell;
}

bool starts_with_spreadsheet_error(std::string_view text) {
  return std::ranges::any_of(
      std::array{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"},
      [&](const char* error) { return text.starts_with(error); });
}

}  // namespace akshara
