#include "build/headword_list.hpp"

#include "text/unicode.hpp"

namespace akshara {
namespace {

/// Joiners shape letters, so they are part of a spelling; other invisible characters are dirt, and
/// XML has no place for a control character that counts as a space.
std::string grapheme_of(std::string_view typed) {
  std::string out;
  for (const char32_t character : to_utf32(typed)) {
    if (character == U'+' || (is_invisible(character) && !is_joiner(character))) continue;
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

HeadwordList::HeadwordList(const Transcriber& transcriber, Reporter report)
    : transcriber_(transcriber),
      report_(std::move(report)),
      index_(0, KeyHash{{&items_}}, EqualKey{{&items_}}) {}

std::string_view HeadwordList::keep(std::string_view text) {
  auto* const copy = static_cast<char*>(arena_.allocate(text.size(), 1));
  std::ranges::copy(text, copy);
  return {copy, text.size()};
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
  if (const auto refusal = transcriber_.read(headword_, row.text, pos, &repairs_)) {
    skip(row.text_column + refusal->column - 1,
         ends_in_pos(row.text) ? "a part of speech needs a tab before it" : refusal->reason);
    return;
  }

  const std::string spelling = headword_.spelling();
  if (const auto found = index_.find(Key{spelling, pos}); found != index_.end()) {
    merge(items_[*found], row.text);
    return;
  }
  if (!repairs_.empty()) ++repaired_;
  const std::string_view typed = keep(row.text);
  if (files_.empty() || files_.back() != file) files_.push_back(file);
  if (!contains(parts_of_speech_, pos)) parts_of_speech_.push_back(pos);
  items_.push_back({typed, typed == spelling ? typed : keep(spelling), pos, 0,
                    static_cast<std::uint32_t>(row.line),
                    static_cast<std::uint32_t>(files_.size() - 1),
                    parts_of_speech_.size() > 1 && has_spelling(spelling)});
  index_.insert(static_cast<std::uint32_t>(items_.size() - 1));
  if (pos.empty() && items_.back().repeats_spelling) put_usual_reading_first();
}

/// A synthesiser with no role to go by takes a word's first lexeme. The index stays right, since
/// it hashes only the spelling.
void HeadwordList::put_usual_reading_first() {
  std::size_t first = items_.size() - 1;
  for (const std::string_view pos : parts_of_speech_) {
    const auto found = index_.find(Key{items_.back().spelling, pos});
    if (found != index_.end()) first = std::min<std::size_t>(first, *found);
  }
  std::swap(items_[first], items_.back());
  std::swap(items_[first].repeats_spelling, items_.back().repeats_spelling);
}

void HeadwordList::merge(Item& item, std::string_view typed) {
  ++repeats_;
  if (typed == item.typed) return;
  std::uint32_t* link = &item.respelling;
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
  return index_.contains(Key{spelling, pos});
}

bool HeadwordList::has_spelling(std::string_view spelling) const {
  return std::ranges::any_of(parts_of_speech_,
                             [&](std::string_view pos) { return has(spelling, pos); });
}

std::size_t HeadwordList::graphemes(const Item& item, std::vector<std::string>& out) const {
  out.resize(1);
  if (item.typed == item.spelling) {
    out[0] = item.typed;
  } else {
    out[0] = grapheme_of(item.typed);
  }
  for (std::uint32_t at = item.respelling; at != 0; at = respellings_[at].next) {
    std::string grapheme = grapheme_of(respellings_[at].typed);
    if (!contains(out, grapheme)) out.push_back(std::move(grapheme));
  }
  const std::size_t typed = out.size();
  if (!contains(out, item.spelling)) out.emplace_back(item.spelling);
  return typed;
}

}  // namespace akshara
