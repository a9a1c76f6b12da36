#include "store/entry_table.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "input/column_names.hpp"
#include "input/table_reader.hpp"
#include "store/review_sheet_rows.hpp"

namespace akshara {
namespace {

enum class Field : std::uint8_t { kind, word, value, pos, variant, prefer, note, exact };
constexpr Names<Field, 8> field_names{
    {"kind", "word", "value", "pos", "variant", "prefer", "note", "exact"}};
constexpr std::size_t most_title_rows = 20;
constexpr std::string_view accepted_kind = "accepted";

bool parse_flag(std::string_view text, std::string_view column) {
  const std::string lower = ascii_lower(text);
  if (contains(named_words("yes"), lower)) return true;
  if (lower.empty() || contains(named_words("no"), lower)) return false;
  throw Error(fmt::format("{} cannot be {}; write yes, or leave it empty", column, quote(text)));
}

class EntryRows {
 public:
  EntryRows(std::string file, const Reporter& report) : file_(std::move(file)), report_(report) {}

  std::vector<PlacedReview> reviews;

  void take(const TableRow& row) {
    if (sheet_) {
      sheet_->take(row, entries_, reviews);
      return;
    }
    if (!started_ && ReviewSheetRows::is_header(row)) {
      sheet_.emplace(row, file_, report_);
      started_ = true;
      return;
    }
    const bool is_entry = started_ || find_start(row);
    // Rows are titles only once something follows them.
    if (started_) std::ranges::for_each(std::exchange(titles_, {}), report_);
    if (!is_entry) return;
    // Tables that were joined end to end have the header again.
    if (!heading_.empty() && row[columns_[2]].text == heading_) return;
    const auto cell = [&](Field field) {
      return row[columns_.at(static_cast<std::size_t>(field))];
    };
    const auto text = [&](Field field) { return std::string(unguarded(cell(field).text)); };
    Place place{file_, row.line, cell(Field::word).column};
    try {
      if (row.cells.size() > width_)
        throw Error(
            "the row has more cells than the header; put a cell that holds a comma or tab in "
            "quotes");
      if (text(Field::kind) == accepted_kind) {
        reviews.push_back(
            {acceptance(text(Field::word), text(Field::pos), text(Field::value), text(Field::note)),
             std::move(place)});
        return;
      }
      Entry entry{
          has_kinds_ ? parse_kind(text(Field::kind)) : EntryKind::pronunciation,
          text(Field::word),
          text(Field::value),
          text(Field::pos),
          text(Field::variant).empty() ? Variant::formal : parse_variant(text(Field::variant)),
          parse_flag(text(Field::prefer), "prefer"),
          text(Field::note),
          false,
          parse_flag(text(Field::exact), "exact")};
      entries_.push_back({checked(std::move(entry)), std::move(place)});
    } catch (const Error& error) {
      report_({Severity::error, {file_, row.line, cell(Field::word).column}, error.cause()});
    }
  }

  std::vector<PlacedEntry> finish() {
    if (!started_ && !titles_.empty()) throw no_header();
    return std::move(entries_);
  }

 private:
  Error no_header() const {
    return {{file_, 1},
            "no row names the columns; start the table with the headings kind, word and value, as "
            "akshara exceptions export does"};
  }

  /// Returns whether the row is an entry, as the first is in a table with no header.
  bool find_start(const TableRow& row) {
    if (entry_kind_names.find(row[0].text) && row.cells.size() >= 3) {
      for (std::size_t at = 0; at < columns_.size(); ++at) columns_.at(at) = at;
      return started_ = true;
    }
    started_ = find_column(row, "word") && find_column(row, "value");
    if (!started_ && row.cells.size() == 2 && is_respelling(row[0].text)) {
      columns_ = {SIZE_MAX, 0, 1, SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX};
      has_kinds_ = false;
      width_ = 2;
      return started_ = true;
    }
    if (!started_) {
      if (titles_.size() == most_title_rows) throw no_header();
      titles_.push_back({Severity::note,
                         {file_, row.line, 1},
                         "taken as a title above the header: " + quote(row[0].text)});
      return false;
    }
    for (std::size_t at = 0; at < columns_.size(); ++at)
      columns_.at(at) = find_column(row, field_names.all.at(at)).value_or(SIZE_MAX);
    for (std::size_t at = 0; at < row.cells.size(); ++at) {
      if (contains(columns_, at) || row[at].text.empty()) continue;
      report_({Severity::warning,
               {file_, row.line, row[at].column},
               fmt::format("the column {} is not imported; the columns are {}", quote(row[at].text),
                           join(field_names.all, ", "))});
    }
    if (!has_brahmi(row[columns_[2]].text)) heading_ = row[columns_[2]].text;
    has_kinds_ = columns_[0] != SIZE_MAX;
    width_ = row.cells.size();
    return false;
  }

  std::string file_;
  std::string heading_;
  std::optional<ReviewSheetRows> sheet_;
  const Reporter& report_;
  std::array<std::size_t, field_names.all.size()> columns_{};
  std::size_t width_ = field_names.all.size();
  std::vector<Message> titles_;
  bool started_ = false;
  bool has_kinds_ = true;
  std::vector<PlacedEntry> entries_;
};

}  // namespace

std::string write_entry_table(std::span<const Entry> entries, TableStyle style,
                              const Reviews& reviews) {
  const bool is_csv = style == TableStyle::csv;
  // Without a byte-order mark, Excel reads UTF-8 as its own code page.
  std::string out = is_csv ? "\uFEFF" : "";
  // Programs that read the table may count its columns, so the last is there only when it is
  // needed.
  const std::size_t width =
      field_names.all.size() - (std::ranges::any_of(entries, &Entry::is_exact) ? 0 : 1);
  const auto append = [&](std::span<const std::string_view> cells) {
    append_table_row(out, cells.first(width), is_csv ? ',' : '\t', is_csv ? "\r\n" : "\n");
  };
  append(field_names.all);
  for (const Entry& entry : entries) {
    append(std::array<std::string_view, 8>{
        entry_kind_names[entry.kind], entry.word, entry.value, entry.pos,
        entry.kind == EntryKind::pronunciation ? variant_names[entry.variant] : "",
        entry.prefer ? "yes" : "", entry.note, entry.is_exact ? "yes" : ""});
  }
  for (const auto& [key, review] : reviews) {
    if (review.verdict == Verdict::accepted)
      append(std::array<std::string_view, 8>{accepted_kind, key.first, review.reading, key.second,
                                             "", "", review.author});
  }
  return out;
}

std::vector<PlacedEntry> read_entry_table(InputFile file, const TextOptions& text_options,
                                          const Reporter& report,
                                          std::vector<PlacedReview>* reviews) {
  EntryRows rows(file.name(), report);
  read_table(std::move(file), text_options, [&](const TableRow& row) { rows.take(row); }, report);
  if (reviews) std::ranges::move(rows.reviews, std::back_inserter(*reviews));
  return rows.finish();
}

}  // namespace akshara
