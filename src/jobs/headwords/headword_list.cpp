#include "jobs/headwords/headword_list.hpp"

#include <memory>
#include <numeric>

#include "base/unicode.hpp"
#include "io/tables/table.hpp"

namespace akshara {
namespace {

/// Joiners shape letters, so they are part of a spelling; other invisible characters are dirt, and
/// XML has no place for a control character that counts as a space.
std::string grapheme_of(std::string_view typed, bool has_marks) {
  std::string out;
  for (const char32_t character : to_utf32(typed)) {
    if ((has_marks && character == U'+') || (is_invisible(character) && !is_joiner(character)))
      continue;
    if (!is_space(character)) {
      append_utf8(out, character);
    } else if (!out.empty() && out.back() != ' ') {
      out += ' ';
    }
  }
  return std::string(trim(out));
}

bool ends_in_pos(std::string_view text) {
  const std::size_t gap = text.find_last_of(" ,;/");
  return gap != std::string_view::npos && !find_pos(text.substr(gap + 1)).empty();
}

}  // namespace

HeadwordList::HeadwordList(const Transcriber& transcriber, Reporter report, Progress progress)
    : transcriber_(transcriber),
      verbalizing_(verbalize_options(transcriber, LatinMode::say)),
      report_(std::move(report)),
      progress_(std::move(progress)) {}

SpellingIndex::Places HeadwordList::places_of(const Key& key) const {
  SpellingIndex::Places places = index_.candidates(key);
  const auto differs = [&](std::uint32_t at) { return items_[at].spelling() != key.spelling; };
  places.resize(places.size() - std::ranges::remove_if(places, differs).size());
  return places;
}

std::string_view HeadwordList::keep(std::string_view text) {
  auto* const copy = static_cast<char*>(arena_.allocate(text.size(), 1));
  std::ranges::copy(text, copy);
  return {copy, text.size()};
}

/// A number or a Latin word, or a phrase with one in it, is read as its words.
std::optional<Refusal> HeadwordList::read(const HeadwordRow& row, std::string_view pos,
                                          Expansion& alias) {
  if (row.text.empty())
    return Refusal{
        1, "the row has no word in its column; fill it in, or name another column with --column"};
  if (contains(row.text, '\n'))
    return Refusal{1, "the cell has several lines; put each word in a cell of its own"};
  if (starts_with_spreadsheet_error(row.text))
    return Refusal{1, "this is a spreadsheet's error value; mend the cell's formula"};
  auto refusal = transcriber_.read(headword_, row.text, pos, &repairs_);
  if (refusal && row.text == "=") {
    return Refusal{1,
                   "the cell has a formula with no saved value; open the file in a spreadsheet and "
                   "save it again"};
  }
  // In a text, the reading may come from an entry with other dots: उ॰प्र॰ from उ.प्र.
  const bool needs_alias =
      !refusal && !row.alias.empty() && transcriber_.alias_of(headword_.letters(), pos).empty();
  if (needs_alias) alias = {.words = std::string(row.alias), .confidence = row.confidence};
  if (!refusal || refusal->column > max_headword_characters) return refusal;
  if (transcriber_.supports(Capability::numbers)) {
    Headword words;
    if (!row.alias.empty() && !words.read(row.alias))
      alias = {.words = words.spelling(), .confidence = row.confidence};
    if (row.alias.empty() && !ends_in_pos(row.text))
      alias = read_as_words(row.text, verbalizing_).value_or(alias);
    if (!alias.words.empty()) {
      if (alias.kind == Expansion::Kind::latin && alias.confidence < 0.5F) note_unread(row.text);
      return std::nullopt;
    }
  }
  if (const auto cause = explain_lost_text(row.text)) {
    refusal->reason = *cause;
  } else if (row.text.find("।") != std::string_view::npos && contains(row.text, ' ')) {
    refusal->reason = "this is a sentence; to take the words of running text, add --text";
  } else if (ends_in_pos(row.text)) {
    refusal->reason = "a part of speech needs a tab before it";
  } else {
    note_unread(row.text);
  }
  return refusal;
}

void HeadwordList::note_unread(std::string_view text) {
  if (!has_brahmi(text) && unread_.size() < 2000) unread_.append(text).append(" ");
}

void HeadwordList::add(const std::string& file, const HeadwordRow& row) {
  const auto skip = [&](std::size_t column, const std::string& reason) {
    ++skipped_;
    report_(
        {Severity::error, {file, row.line, column}, "skipped " + quote(row.text) + ": " + reason});
  };
  repairs_.clear();

  std::string_view pos;
  try {
    pos = parse_pos(row.pos);
  } catch (const Error& error) {
    skip(row.pos_column, error.cause());
    return;
  }
  if (transcriber_.supports(Capability::rules) && is_plain_headword(row.text, plain_letters_)) {
    add_read(file, row, {row.text, pos, {}});
    return;
  }
  Expansion alias;
  if (const auto refusal = read(row, pos, alias)) {
    skip(row.text_column + (row.has_character_columns ? refusal->column - 1 : 0), refusal->reason);
    return;
  }

  const std::string spelling =
      alias.words.empty() ? headword_.spelling() : nfc(grapheme_of(row.text, false));
  add_read(file, row, {spelling, pos, alias.words, alias.confidence});
}

void HeadwordList::add_read(const std::string& file, const HeadwordRow& row, const Read& read) {
  const Key key(read.spelling);
  for (const std::size_t at : places_of(key)) {
    if (items_[at].pos() != read.pos) continue;
    items_[at].count += row.count;
    merge(items_[at], row.text);
    return;
  }
  if (!repairs_.empty() && read.alias.empty()) ++repaired_;
  if (files_.empty() || files_.back() != file) files_.push_back(file);
  Item item{.typed = keep(row.text),
            .count = row.count,
            .line = static_cast<std::uint32_t>(row.line),
            .file = static_cast<std::uint32_t>(files_.size() - 1) & 0x3FFFFFFFU};
  if (read.spelling != row.text) details_of(item).spelling = keep(read.spelling);
  if (!read.pos.empty()) details_of(item).pos = read.pos;
  if (!read.alias.empty()) details_of(item).alias = keep(read.alias);
  if (read.confidence < 1) details_of(item).confidence = read.confidence;
  append(item, key);
}

HeadwordList::Details& HeadwordList::details_of(Item& item) {
  if (!item.details) item.details = &details_.emplace_back(Details{item.typed});
  return *item.details;
}

void HeadwordList::append(const Item& added, const Key& key) {
  const auto place = static_cast<std::uint32_t>(items_.size());
  Item& item = items_.emplace_back(added);
  if (progress_ && items_.size() % 4096 == 0) progress_(items_.size(), 0);
  const std::uint32_t first = index_.add(key, place) ? places_of(key).front() : place;
  // A synthesiser with no role to go by takes a word's first lexeme, so the usual reading leads.
  if (first != place && item.pos().empty()) std::swap(items_[first], item);
  item.repeats_spelling = first != place;
  if (first != place) items_[first].repeats_spelling = false;
}

void HeadwordList::keep_commonest(std::size_t least, std::size_t top) {
  if (least == 0 && top == 0) return;
  const std::deque<Item> all = std::exchange(items_, {});
  index_.clear();
  std::vector<std::size_t> order(all.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t at) { return all[at].count; });
  if (top > 0 && top < order.size()) order.resize(top);
  std::ranges::sort(order);
  for (const std::size_t at : order) {
    if (all[at].count >= least) append(all[at], Key(all[at].spelling()));
  }
  too_rare_ = all.size() - items_.size();
}

/// There are far fewer of them than items, so they are looked up in the list.
void HeadwordList::mark_abbreviations() {
  if (!transcriber_.exceptions()) return;
  for (const std::string& spelling : transcriber_.exceptions()->abbreviations()) {
    for (const std::size_t at : places_of(Key(spelling)))
      items_[at].is_abbreviation =
          !transcriber_.alias_of(repaired_letters(spelling), items_[at].pos()).empty();
  }
}

void HeadwordList::add_alias_words() {
  mark_abbreviations();
  const std::size_t count = items_.size();
  for (std::size_t at = 0; at < count; ++at) {
    const Item& item = items_[at];
    if (!item.is_abbreviation && item.alias().empty()) continue;
    const std::string_view alias =
        item.is_abbreviation ? transcriber_.alias_of(repaired_letters(item.spelling()), item.pos())
                             : item.alias();
    if (alias.empty() || headword_.read(alias)) continue;
    for (std::size_t word = 0; word < headword_.word_count(); ++word) {
      const std::string spelling = repaired_spelling(headword_.word(word).letters);
      if (has_spelling(spelling)) continue;
      append({.typed = keep(spelling), .line = item.line, .file = item.file}, Key(spelling));
    }
  }
  alias_words_ = items_.size() - count;
}

Senses HeadwordList::pronounce(const Item& item, std::string_view pos, Headword& headword) const {
  if (item.alias().empty()) {
    // A headword that only an entry can say needs the part of speech that the entry is for.
    if (transcriber_.read(headword, item.typed, pos, nullptr)) pos = item.pos();
    return transcriber_.pronounce(headword, pos, nullptr);
  }
  headword.read(item.alias());
  Senses senses = transcriber_.pronounce(headword, {}, nullptr);
  senses.resize(1);
  senses[0].role = pos;
  senses[0].alias = item.alias();
  senses[0].confidence *= item.details->confidence;
  return senses;
}

void HeadwordList::merge(Item& item, std::string_view typed) {
  ++repeats_;
  if (typed == item.typed) return;
  std::vector<std::string_view>& others = details_of(item).also_typed;
  if (contains(others, typed)) return;
  others.push_back(keep(typed));
  // The row that marks boundaries says the most about the sound.
  if (contains(typed, '+') && !contains(item.typed, '+')) std::swap(item.typed, others.back());
}

bool HeadwordList::has(std::string_view spelling, std::string_view pos) const {
  return std::ranges::any_of(places_of(Key(spelling)),
                             [&](std::size_t at) { return items_[at].pos() == pos; });
}

bool HeadwordList::has_spelling(std::string_view spelling) const {
  return !places_of(Key(spelling)).empty();
}

std::size_t HeadwordList::graphemes(const Item& item, std::vector<std::string>& out) {
  out.resize(1);
  out[0] = item.typed;
  if (!item.details) return 1;
  if (item.typed != item.spelling()) out[0] = grapheme_of(item.typed, item.alias().empty());
  for (const std::string_view other : item.details->also_typed) {
    std::string grapheme = grapheme_of(other, item.alias().empty());
    if (!contains(out, grapheme)) out.push_back(std::move(grapheme));
  }
  const std::size_t typed = out.size();
  if (!contains(out, item.spelling())) out.emplace_back(item.spelling());
  return typed;
}

}  // namespace akshara
