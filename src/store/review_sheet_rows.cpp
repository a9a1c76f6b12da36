#include "store/review_sheet_rows.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "input/column_names.hpp"

namespace akshara {
namespace {

bool says_ok(std::string_view cell) {
  return std::ranges::any_of(named_words("review-ok"), [&](std::string_view ok) {
    return ok == cell || (!heading_key(ok).empty() && heading_key(ok) == heading_key(cell));
  });
}

/// A cell that was copied from "other reading" ends in its Latin letters: सज़ा (sazaa).
std::string without_latin_form(const std::string& cell) {
  const std::size_t bracket = cell.find(" (");
  return cell.ends_with(')') && bracket != std::string::npos && !has_brahmi(cell.substr(bracket))
             ? cell.substr(0, bracket)
             : cell;
}

}  // namespace

bool ReviewSheetRows::is_header(const TableRow& row) {
  return find_column(row, "word") && find_column(row, "verdict") && find_column(row, "say");
}

ReviewSheetRows::ReviewSheetRows(const TableRow& header, std::string file, const Reporter& report)
    : file_(std::move(file)),
      report_(report),
      word_(find_column(header, "word").value_or(SIZE_MAX)),
      pos_(find_column(header, "pos").value_or(SIZE_MAX)),
      ipa_(find_column(header, "value").value_or(SIZE_MAX)),
      verdict_(find_column(header, "verdict").value_or(SIZE_MAX)),
      say_(find_column(header, "say").value_or(SIZE_MAX)) {}

void ReviewSheetRows::take(const TableRow& row, std::vector<PlacedEntry>& entries,
                           std::vector<PlacedReview>& reviews) const {
  const auto text = [&](std::size_t column) { return std::string(unguarded(row[column].text)); };
  const Place place{file_, row.line, row[word_].column};
  const bool is_misplaced = says_ok(text(say_)) &&
                            heading_key(text(say_)) != heading_key(text(word_)) &&
                            (text(verdict_).empty() || says_ok(text(verdict_)));
  if (is_misplaced) {
    report_({Severity::warning, place,
             fmt::format("{} under say is taken to mean that {} is right; it belongs under verdict",
                         quote(text(say_)), quote(text(word_)))});
  }
  const bool is_ok = is_misplaced || says_ok(text(verdict_));
  try {
    if (!text(say_).empty() && !is_misplaced) {
      entries.push_back(
          {entry_saying(text(word_), text(pos_), without_latin_form(text(say_))), place});
      if (is_ok)
        report_(
            {Severity::warning, place,
             fmt::format("{} is marked as right, but has something under say too; that is taken",
                         quote(text(word_)))});
    } else if (is_ok) {
      reviews.push_back({acceptance(text(word_), text(pos_), text(ipa_), ""), place});
    } else if (!text(verdict_).empty()) {
      report_(
          {Severity::warning, place,
           fmt::format(
               "{} stays open, since its verdict is {}; write ok or ठीक, or a respelling under say",
               quote(text(word_)), quote(text(verdict_)))});
    }
  } catch (const Error& error) {
    report_({Severity::error, place, error.cause()});
  }
}

WordReview acceptance(const std::string& word, const std::string& pos, const std::string& reading,
                      const std::string& author) {
  if (word.empty()) throw Error("the word is empty");
  if (word.find("??") != std::string::npos || contains(reading, '?'))
    throw Error(
        "its letters have become question marks; save the sheet again as .xlsx or CSV UTF-8");
  check_free_text(author, "author");
  Headword hindi;
  return {hindi.read(word) ? nfc(word) : hindi.spelling(),
          std::string(parse_pos(pos)),
          {Verdict::accepted, 0, author, nfd(reading)}};
}

}  // namespace akshara
