#include "jobs/generate/base_phrases.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace akshara {
namespace {

constexpr std::string_view word_gaps = " -";

struct PhraseParts {
  /// The base's longest matches, and the stretches between them.
  std::vector<std::string_view> all;
  std::vector<std::string> known;
};

PhraseParts parts_of_phrase(std::string_view phrase, const pls::Merger& base) {
  const auto word_end = [&](std::size_t from) {
    return std::min(phrase.find_first_of(word_gaps, from), phrase.size());
  };
  PhraseParts parts;
  bool is_in_stretch = false;
  std::size_t stretch = 0;
  for (std::size_t begin = phrase.find_first_not_of(word_gaps); begin < phrase.size();) {
    std::size_t match = 0;
    for (std::size_t end = begin; end < phrase.size();) {
      end = word_end(end + 1);
      if (base.has_word(phrase.substr(begin, end - begin))) match = end;
    }
    const std::size_t end = match > 0 ? match : word_end(begin);
    if (match > 0 || !is_in_stretch) {
      parts.all.emplace_back();
      stretch = begin;
    }
    parts.all.back() = phrase.substr(stretch, end - stretch);
    if (match > 0) parts.known.push_back(quote(parts.all.back()));
    is_in_stretch = match == 0;
    begin = phrase.find_first_not_of(word_gaps, end);
  }
  return parts;
}

/// A store entry for the whole phrase is the user's reading too.
bool has_own_entry(const HeadwordList& list, const HeadwordList::Item& item) {
  Headword headword;
  return std::ranges::any_of(
      list.pronounce(item, item.pos(), headword).front().entries,
      [&](const Entry* entry) { return !entry->built_in && entry->word == item.spelling(); });
}

}  // namespace

std::set<std::string> split_at_base_words(HeadwordList& list, const pls::Merger& base,
                                          const Reporter& report) {
  std::set<std::string> phrases;
  std::vector<std::string> graphemes;
  for (std::size_t at = 0, count = list.items().size(); at < count; ++at) {
    const HeadwordList::Item& item = list.items()[at];
    if (item.typed.find_first_of(word_gaps) == std::string_view::npos) continue;
    HeadwordList::graphemes(item, graphemes);
    const auto is_known = [&](const std::string& grapheme) { return base.has_word(grapheme); };
    if (std::ranges::any_of(graphemes, is_known)) continue;
    for (const std::string& phrase : graphemes) {
      const PhraseParts parts = parts_of_phrase(phrase, base);
      if (parts.known.empty() || parts.all.size() == 1 || has_own_entry(list, item)) continue;
      const Place place = list.place(item);
      report({Severity::note, place,
              fmt::format("listed {} in parts, since as a whole it would override the base's {}",
                          quote(phrase), join(parts.known, " and "))});
      phrases.insert(phrase);
      for (const std::string_view part : parts.all) {
        if (!list.has_spelling(part))
          list.add(place.file, {.text = part, .line = place.line, .text_column = 1});
      }
      break;
    }
  }
  if (!phrases.empty()) list.add_alias_words();
  return phrases;
}

}  // namespace akshara
