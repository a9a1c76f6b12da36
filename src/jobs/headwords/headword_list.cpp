#include "jobs/headwords/headword_list.hpp"

#include <sys/mman.h>

#include <memory>
#include <numeric>

#include "base/hash.hpp"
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

/// Room that is never touched costs no memory, but copying to grow does.
void make_room(std::vector<HeadwordList::Item>& items) {
  std::vector<HeadwordList::Item> larger;
  larger.reserve(std::max<std::size_t>(1024, (items.size() < 1'000'000 ? 128 : 2) * items.size()));
#ifdef MADV_HUGEPAGE
  // Filling it a small page at a time would take a tenth of a long list's time.
  void* start = larger.data();
  std::size_t bytes = larger.capacity() * sizeof(HeadwordList::Item);
  if (std::align(std::size_t{2} << 20U, 1, start, bytes)) ::madvise(start, bytes, MADV_HUGEPAGE);
#endif
  larger.assign(items.begin(), items.end());
  items.swap(larger);
}

bool ends_in_pos(std::string_view text) {
  const std::size_t gap = text.find_last_of(" ,;/");
  return gap != std::string_view::npos && !find_pos(text.substr(gap + 1)).empty();
}

}  // namespace

AbbreviationLookup abbreviations_of(const Transcriber& transcriber) {
  return [&transcriber](std::u32string_view typed) {
    return std::string(transcriber.alias_of(repaired_letters(to_utf8(typed)), {}));
  };
}

HeadwordList::HeadwordList(const Transcriber& transcriber, Reporter report, Progress progress)
    : transcriber_(transcriber),
      abbreviations_(abbreviations_of(transcriber)),
      report_(std::move(report)),
      progress_(std::move(progress)) {}

const std::uint32_t* HeadwordList::find(std::uint32_t hash, std::string_view spelling,
                                        std::string_view pos) const {
  return index_.find(hash, [&](std::uint32_t at) {
    return items_[at].spelling() == spelling && items_[at].pos() == pos;
  });
}

std::string_view HeadwordList::keep(std::string_view text) {
  auto* const copy = static_cast<char*>(arena_.allocate(text.size(), 1));
  std::ranges::copy(text, copy);
  return {copy, text.size()};
}

/// A number, or a word with one in it, is read as its words.
std::optional<Refusal> HeadwordList::read(const HeadwordRow& row, std::string_view pos,
                                          std::string& alias) {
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
  if (!refusal || refusal->column > max_headword_characters) return refusal;
  if (transcriber_.supports(Capability::numbers)) {
    Headword words;
    if (!words.read(row.alias.empty() ? normalize(row.text, abbreviations_) : row.alias)) {
      alias = words.spelling();
      return std::nullopt;
    }
  }
  if (const auto cause = explain_lost_text(row.text)) {
    refusal->reason = *cause;
  } else if (row.text.find("।") != std::string_view::npos && contains(row.text, ' ')) {
    refusal->reason = "this is a sentence; to take the words of running text, add --text";
  } else if (ends_in_pos(row.text)) {
    refusal->reason = "a part of speech needs a tab before it";
  } else if (!has_brahmi(row.text) && unread_.size() < 2000) {
    unread_.append(row.text).append(" ");
  }
  return refusal;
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
  const std::uint32_t hash = hash_text(row.text);
  __builtin_prefetch(index_.tags_of(hash));
  __builtin_prefetch(index_.values_of(hash));
  if (transcriber_.supports(Capability::rules) && is_plain_headword(row.text, plain_letters_)) {
    add_read(file, row, {row.text, hash, pos, {}});
    return;
  }
  std::string alias;
  if (const auto refusal = read(row, pos, alias)) {
    skip(row.text_column + (row.has_character_columns ? refusal->column - 1 : 0), refusal->reason);
    return;
  }

  const std::string spelling =
      alias.empty() ? headword_.spelling() : nfc(grapheme_of(row.text, false));
  add_read(file, row, {spelling, hash_text(spelling), pos, alias});
}

void HeadwordList::add_read(const std::string& file, const HeadwordRow& row, const Read& read) {
  if (const std::uint32_t* found = find(read.hash, read.spelling, read.pos)) {
    items_[*found].count += row.count;
    merge(items_[*found], row.text);
    return;
  }
  if (!repairs_.empty() && read.alias.empty()) ++repaired_;
  if (files_.empty() || files_.back() != file) files_.push_back(file);
  Item item{.typed = keep(row.text),
            .count = row.count,
            .line = static_cast<std::uint32_t>(row.line),
            .file = static_cast<std::uint32_t>(files_.size() - 1) & 0x3FFFFFFFU};
  if (read.spelling.data() != row.text.data() && read.spelling != row.text)
    details_of(item).spelling = keep(read.spelling);
  if (!read.pos.empty()) details_of(item).pos = read.pos;
  if (!read.alias.empty()) details_of(item).alias = keep(read.alias);
  append(item, read.hash);
}

HeadwordList::Details& HeadwordList::details_of(Item& item) {
  if (!item.details) item.details = &details_.emplace_back(Details{item.typed});
  return *item.details;
}

void HeadwordList::append(const Item& added, std::uint32_t hash) {
  if (items_.size() == items_.capacity()) make_room(items_);
  Item& item = items_.emplace_back(added);
  has_parts_of_speech_ = has_parts_of_speech_ || !item.pos().empty();
  item.repeats_spelling = has_parts_of_speech_ && has_spelling(item.spelling());
  index_.add(hash, static_cast<std::uint32_t>(items_.size() - 1));
  if (progress_ && items_.size() % 4096 == 0) progress_(items_.size(), 0);
  if (item.pos().empty() && item.repeats_spelling) put_usual_reading_first(hash);
}

void HeadwordList::keep_commonest(std::size_t least, std::size_t top) {
  if (least == 0 && top == 0) return;
  std::vector<Item> all = std::exchange(items_, {});
  index_ = {};
  std::vector<std::size_t> order(all.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t at) { return all[at].count; });
  if (top > 0 && top < order.size()) order.resize(top);
  std::ranges::sort(order);
  for (const std::size_t at : order) {
    if (all[at].count < least) continue;
    append(all[at], hash_text(all[at].spelling()));
  }
  too_rare_ = all.size() - items_.size();
}

/// There are far fewer of them than items, so they are looked up in the list.
void HeadwordList::mark_abbreviations() {
  for (const std::string& spelling : transcriber_.abbreviations()) {
    index_.find(hash_text(spelling), [&](std::uint32_t at) {
      Item& item = items_[at];
      if (item.spelling() == spelling)
        item.is_abbreviation =
            !transcriber_.alias_of(repaired_letters(spelling), item.pos()).empty();
      return false;
    });
  }
}

void HeadwordList::add_alias_words() {
  mark_abbreviations();
  const std::size_t count = items_.size();
  for (std::size_t at = 0; at < count; ++at) {
    if (!items_[at].is_abbreviation && items_[at].alias().empty()) continue;
    const Item item = items_[at];
    const std::string_view alias =
        item.is_abbreviation ? transcriber_.alias_of(repaired_letters(item.spelling()), item.pos())
                             : item.alias();
    if (alias.empty() || headword_.read(alias)) continue;
    for (std::size_t word = 0; word < headword_.word_count(); ++word) {
      const std::string spelling = repaired_spelling(headword_.word(word).letters);
      if (has_spelling(spelling)) continue;
      const std::string_view kept = keep(spelling);
      append({.typed = kept, .line = item.line, .file = item.file}, hash_text(kept));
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
  return senses;
}

/// A synthesiser with no role to go by takes a word's first lexeme. The index stays right, since
/// it hashes only the spelling.
void HeadwordList::put_usual_reading_first(std::uint32_t hash) {
  std::size_t first = items_.size() - 1;
  index_.find(hash, [&](std::uint32_t at) {
    if (items_[at].spelling() == items_.back().spelling()) first = std::min<std::size_t>(first, at);
    return false;
  });
  std::swap(items_[first], items_.back());
  items_[first].repeats_spelling = false;
  items_.back().repeats_spelling = true;
}

void HeadwordList::merge(Item& item, std::string_view typed) {
  ++repeats_;
  if (typed == item.typed) return;
  std::uint32_t* link = &details_of(item).respelling;
  for (; *link != 0; link = &respellings_[*link].next) {
    if (respellings_[*link].typed == typed) return;
  }
  *link = static_cast<std::uint32_t>(respellings_.size());
  respellings_.push_back({keep(typed), 0});
  // The row that marks boundaries says the most about the sound.
  if (contains(typed, '+') && !contains(item.typed, '+'))
    std::swap(item.typed, respellings_.back().typed);
}

bool HeadwordList::has(std::string_view spelling, std::string_view pos) const {
  return find(hash_text(spelling), spelling, pos) != nullptr;
}

bool HeadwordList::has_spelling(std::string_view spelling) const {
  const auto has_it = [&](std::uint32_t at) { return items_[at].spelling() == spelling; };
  return index_.find(hash_text(spelling), has_it) != nullptr;
}

std::size_t HeadwordList::graphemes(const Item& item, std::vector<std::string>& out) const {
  out.resize(1);
  // add_read() keeps the two as one text where they are the same.
  if (item.typed.data() == item.spelling().data()) {
    out[0].resize(item.typed.size());
    item.typed.copy(out[0].data(), item.typed.size());
    if (!item.details) return 1;
  } else {
    out[0] = grapheme_of(item.typed, item.alias().empty());
  }
  for (std::uint32_t at = item.details->respelling; at != 0; at = respellings_[at].next) {
    std::string grapheme = grapheme_of(respellings_[at].typed, item.alias().empty());
    if (!contains(out, grapheme)) out.push_back(std::move(grapheme));
  }
  const std::size_t typed = out.size();
  if (!contains(out, item.spelling())) out.emplace_back(item.spelling());
  return typed;
}

}  // namespace akshara
