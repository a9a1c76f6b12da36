#include "input/headword_rows.hpp"

#include <fmt/core.h>

#include <charconv>
#include <set>
#include <utility>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/parts_of_speech.hpp"
#include "input/table_reader.hpp"
#include "script/brahmi.hpp"

namespace akshara {
namespace {

constexpr std::size_t sampled_rows = 60;
constexpr std::size_t most_title_rows = 10;

/// Digits, perhaps in groups.
std::optional<std::size_t> parse_count(std::string_view text) {
  std::string digits(text.ends_with(".0") ? text.substr(0, text.size() - 2) : text);
  std::erase(digits, ',');
  std::size_t count = 0;
  const auto [end, status] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
  if (status != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  return count;
}

/// "है 38292" or "38292 है".
std::optional<std::pair<std::string_view, std::size_t>> split_frequency(std::string_view text) {
  const std::size_t gap = text.find(' ');
  if (gap == std::string_view::npos) return std::nullopt;
  const std::string_view first = text.substr(0, gap);
  const std::string_view second = trim(text.substr(gap));
  if (const auto count = parse_count(second)) return std::pair{first, *count};
  if (const auto count = parse_count(first); count && !contains(second, ' '))
    return std::pair{second, *count};
  return std::nullopt;
}

/// What follows the "12." or "(12)" that numbers a line, if a word does.
std::optional<std::string_view> after_numbering(std::string_view text) {
  const std::size_t begin = text.starts_with('(') ? 1 : 0;
  const std::size_t end = text.find_first_of(".)", begin);
  if (end == std::string_view::npos || end == begin) return std::nullopt;
  const auto is_digit = [](char32_t digit) { return digit - U'0' < 10 || digit - U'०' < 10; };
  const std::string_view rest = trim_blank(text.substr(end + 1));
  std::size_t first = 0;
  if (rest.empty() || is_digit(next_character(rest, first)) ||
      !std::ranges::all_of(to_utf32(text.substr(begin, end - begin)), is_digit))
    return std::nullopt;
  return rest;
}

class HeadwordTable {
 public:
  HeadwordTable(std::string file, const TextOptions& options, const std::string& column,
                const HeadwordSink& take, const Reporter& report)
      : file_(std::move(file)),
        has_comments_(options.font.empty()),
        wants_counts_(options.wants_counts),
        column_(column),
        take_(take),
        report_(report) {}

  void add(const TableRow& row) {
    if (is_laid_out_) {
      pass(row);
      return;
    }
    sample_.emplace_back(row);
    if (sample_.size() == sampled_rows) finish();
  }

  void finish() {
    if (std::exchange(is_laid_out_, true) || sample_.empty()) return;
    take_hunspell_count();
    if (!is_hunspell_) take_header();
    find_columns();
    for (const KeptRow& row : sample_) pass(row.view());
  }

 private:
  void note(const TableRow& row, Severity severity, const std::string& text) const {
    report_({severity, {file_, row.line, 1}, text});
  }

  template <class Test>
  std::size_t rows_with(std::size_t column, Test test) const {
    return std::ranges::count_if(sample_, [&](const KeptRow& row) {
      return !row.view()[column].text.empty() && test(row.view()[column].text);
    });
  }

  void take_hunspell_count() {
    const TableRow first = sample_.front().view();
    const bool has_flags = rows_with(0, [](std::string_view text) {
                             return contains(text, '/') && has_brahmi(text);
                           }) > 0;
    is_hunspell_ = first.cells.size() == 1 && parse_count(first[0].text) &&
                   (ascii_lower(file_).ends_with(".dic") || has_flags || is_count_of_words(first));
    if (is_hunspell_) sample_.pop_front();
  }

  bool is_count_of_words(const TableRow& first) const {
    const std::size_t stated = parse_count(first[0].text).value_or(0);
    return sample_.size() == sampled_rows && stated >= sampled_rows &&
           rows_with(0, has_brahmi) + 1 == sampled_rows && file_ == "<stdin>";
  }

  bool is_header(const TableRow& row, const TableRow* next) const {
    if (std::ranges::any_of(row.cells, [&](const Cell& cell) {
          return !column_.empty() && heading_key(cell.text) == heading_key(column_);
        }))
      return true;
    const bool has_data = std::ranges::any_of(row.cells, [](const Cell& cell) {
      return parse_count(cell.text) || (!find_pos(cell.text).empty() && !is_heading(cell.text));
    });
    const bool has_hindi = std::ranges::any_of(row.cells, has_brahmi, &Cell::text);
    if (has_data) return false;
    if (!next)
      return find_column(row, "word") &&
             std::ranges::count_if(row.cells, is_heading, &Cell::text) > 1;
    // A serial number's heading above a number tells, whatever the other headings are.
    if (row.cells.size() > 1 && is_heading(row[0].text) && parse_count((*next)[0].text))
      return true;
    if (!find_column(row, "word") && find_column(row, "pos") && !has_hindi) return true;
    if (!find_column(row, "word"))
      return !has_hindi && row.cells.size() > 1 &&
             std::ranges::any_of(next->cells, has_brahmi, &Cell::text) && next->cells.size() > 1;
    // In a list of English words, so are "name" and "text".
    if (row.cells.size() == 1 && !has_hindi && rows_with(0, has_brahmi) == 0 &&
        !ascii_lower(file_).ends_with(".csv") && row.kind == TableKind::tabs)
      return false;
    // शब्द and नाम are words too, so in a plain list they head nothing.
    const auto headings = std::ranges::count_if(row.cells, is_heading, &Cell::text);
    return !has_hindi || headings > 1 ||
           (row.line == sample_.front().view().line &&
            (row.kind != TableKind::tabs || ascii_lower(file_).ends_with(".csv") ||
             row.cells.size() > 1));
  }

  void take_header() {
    for (std::size_t at = 0; at < std::min(sample_.size(), most_title_rows); ++at) {
      const TableRow row = sample_[at].view();
      const TableRow next = sample_[std::min(at + 1, sample_.size() - 1)].view();
      if (!is_header(row, at + 1 < sample_.size() ? &next : nullptr)) continue;
      // A title is narrower than the header. Rows of Hindi above one that is not are data.
      const auto is_title = [&](const KeptRow& above) {
        return above.view().cells.size() < row.cells.size() ||
               (above.view().cells.size() == 1 && at <= 2);
      };
      if (!std::all_of(sample_.begin(), sample_.begin() + static_cast<std::ptrdiff_t>(at),
                       is_title))
        return;
      for (; at > 0; --at, sample_.pop_front())
        note(sample_.front().view(), Severity::note,
             "left out as a title: " + quote(sample_.front().view()[0].text));
      header_.emplace(sample_.front().view());
      sample_.pop_front();
      return;
    }
  }

  void find_columns() {
    const TableRow header = header_ ? header_->view() : TableRow{};
    std::size_t width = header.cells.size();
    for (const KeptRow& row : sample_) width = std::max(width, row.view().cells.size());
    const auto is_pos = [](std::string_view text) { return !find_pos(text).empty(); };
    const auto is_word = [&](std::string_view text) { return has_brahmi(text) && !is_pos(text); };
    const auto is_filled = [](std::string_view) { return true; };
    const auto mostly = [&](std::size_t column, auto test) {
      return 2 * rows_with(column, test) > rows_with(column, is_filled);
    };
    for (std::size_t at = 1; at < width; ++at) {
      if (rows_with(at, is_word) > 2 * rows_with(word_, is_word)) word_ = at;
    }
    const std::size_t headed = find_column(header, "word").value_or(word_);

    // An empty column of words must be reported, not replaced by another.
    if (rows_with(headed, has_brahmi) > 0 || rows_with(headed, is_filled) == 0) word_ = headed;
    if (!column_.empty()) word_ = named_column(header, width, column_, file_);

    pos_ = find_column(header, "pos");
    count_ = find_column(header, "count");
    if (column_.empty() && (pos_ == word_ || (width > 1 && mostly(word_, is_pos)))) {
      throw Error(
          {file_, sample_.empty() ? header.line : sample_.front().view().line},
          fmt::format("column {} has parts of speech, and no other has Hindi words; add the words, "
                      "or name their column with --column",
                      word_ + 1));
    }
    for (std::size_t at = 0; at < width && !is_hunspell_; ++at) {
      if (at == word_ || at == pos_ || at == count_) continue;
      // In our own list format, whatever follows the tab is meant as a part of speech.
      const bool follows_tab = !header_ && width == 2 && word_ == 0 &&
                               sample_.front().view().kind == TableKind::tabs && column_.empty();
      if (!header_ && !count_ && at > word_ && mostly(at, parse_count)) {
        count_ = at;
      } else if (!pos_ && (mostly(at, is_pos) || (follows_tab && !mostly(at, has_brahmi)))) {
        pos_ = at;
      } else if (column_.empty() && rows_with(at, is_word) > 0) {
        report_({Severity::note,
                 {file_},
                 fmt::format("took the words from column {}; column {} has Hindi too, which "
                             "--column {} would take; --text takes every word",
                             word_ + 1, at + 1, at + 1)});
      }
    }
    find_list_kind(header, width);
  }

  /// Rows such as "धारा 370" have a number too, but repeat their word or name things by number.
  bool has_frequencies() const {
    std::set<std::string_view> words;
    std::vector<std::size_t> counts;
    std::size_t numbered = 0;
    for (const KeptRow& row : sample_) {
      const auto frequency = split_frequency(row.view()[0].text);
      if (!frequency) continue;
      words.insert(frequency->first);
      counts.push_back(frequency->second);
      numbered += contains(named_words("numbered-things"), frequency->first) ? 1 : 0;
    }
    constexpr std::size_t long_list = 20;
    const bool is_ranked = std::ranges::is_sorted(counts, std::greater());
    return sample_.size() > 1 && 10 * words.size() >= 9 * sample_.size() &&
           4 * numbered < counts.size() &&
           (is_ranked || wants_counts_ || counts.size() >= long_list);
  }

  void find_list_kind(const TableRow& header, std::size_t width) {
    is_frequency_list_ = width == 1 && column_.empty() && has_frequencies();
    if (is_frequency_list_)
      report_(
          {Severity::note,
           {file_},
           "took the number in each row as its word's count; to keep the numbers, add --column 1"});
    is_numbered_ =
        sample_.size() > 1 && 10 * rows_with(word_, after_numbering) >= 8 * sample_.size();
    if (is_numbered_) report_({Severity::note, {file_}, "left out the numbers before the words"});
    is_plain_list_ = width == 1 && !header_ && !is_hunspell_ && column_.empty();
    if (header_ && header.cells.size() == 1 && has_brahmi(header[0].text))
      note(header, Severity::note, "taken as the heading: " + quote(header[0].text));
  }

  std::string_view without_comment(const TableRow& row, std::string_view text) const {
    return has_comments_ && row.kind == TableKind::tabs && contains(text, '#') &&
                   !starts_with_spreadsheet_error(text)
               ? trim_blank(text.substr(0, text.find('#')))
               : text;
  }

  void pass(const TableRow& row) const {
    // Nearly every row of a long list is a word and no more.
    if (is_plain_list_ && !is_frequency_list_ && !is_numbered_ && row.cells.size() == 1 &&
        !contains(row.cells[0].text, '#')) {
      take_({row.cells[0].text,
             {},
             row.line,
             row.cells[0].column,
             1,
             1,
             {},
             row.kind != TableKind::workbook});
      return;
    }
    const Cell word = row[word_];
    // A long list may have its first part of speech after the sampled rows.
    const Cell pos = is_plain_list_ ? row[1] : row[pos_.value_or(SIZE_MAX)];
    HeadwordRow out{without_comment(row, word.text), {}, row.line, word.column, pos.column, 1, {},
                    row.kind != TableKind::workbook};
    if (out.text.size() == word.text.size()) out.pos = without_comment(row, pos.text);
    if (count_) out.count = parse_count(row[*count_].text).value_or(1);
    if (const auto rest = is_numbered_ ? after_numbering(out.text) : std::nullopt) {
      if (out.has_character_columns)
        out.text_column += count_characters({out.text.begin(), rest->begin()});
      out.text = *rest;
    }
    if (is_hunspell_) out.text = out.text.substr(0, out.text.find_first_of("/ "));
    if (const auto frequency = is_frequency_list_ ? split_frequency(word.text) : std::nullopt)
      std::tie(out.text, out.count) = *frequency;
    if (header_ && word.text == header_->view()[word_].text &&
        (row.cells.size() > 1 || !has_brahmi(word.text)) &&
        row.cells.size() == header_->view().cells.size() &&
        row.cells.back().text == header_->view().cells.back().text) {
      note(row, Severity::note, "left out the header, which stands here again");
    } else if (!word.text.starts_with('#') || !has_comments_ || is_frequency_list_ ||
               starts_with_spreadsheet_error(word.text)) {
      take_(out);
    }
  }

  std::string file_;
  bool has_comments_;
  bool wants_counts_;
  const std::string& column_;
  const HeadwordSink& take_;
  const Reporter& report_;
  std::deque<KeptRow> sample_;
  std::optional<KeptRow> header_;
  std::size_t word_ = 0;
  std::optional<std::size_t> pos_;
  std::optional<std::size_t> count_;
  bool is_laid_out_ = false;
  bool is_hunspell_ = false;
  bool is_frequency_list_ = false;
  bool is_numbered_ = false;
  bool is_plain_list_ = false;
};

}  // namespace

void read_headword_rows(InputFile file, const TextOptions& options, const std::string& column,
                        const HeadwordSink& take, const Reporter& report) {
  HeadwordTable table(file.name(), options, column, take, report);
  read_table(std::move(file), options, [&](const TableRow& row) { table.add(row); }, report);
  table.finish();
}

}  // namespace akshara
