#include "verbalize/cursor.hpp"

#include "script/repair.hpp"
#include "verbalize/number_words.hpp"

namespace akshara {
namespace {

/// In characters, so that a very long line takes time in proportion to its length.
constexpr std::size_t cue_reach = 120;

bool ends_sentence(char32_t character) {
  return contains(std::u32string_view(U"।?!\n;"), character);
}

}  // namespace

std::u32string_view Cursor::word_at(std::size_t begin) const {
  std::size_t end = begin;
  while (is_word_letter(at(end)) && end < begin + longest_word) ++end;
  return from(begin).substr(0, end - begin);
}

std::u32string Cursor::small_word_at(std::size_t begin) const {
  return to_utf32(ascii_lower(to_utf8(word_at(begin))));
}

std::u32string_view Cursor::word_before(std::size_t end) const {
  if (at(end - 1) == U' ' || at(end - 1) == U'-') --end;
  std::size_t begin = end;
  while (is_word_letter(at(begin - 1)) && end < begin + longest_word) --begin;
  return text.substr(begin, end - begin);
}

std::string_view Cursor::cue_of(std::u32string_view word) {
  const std::string_view* cue =
      number_words().cues.find(repaired_letters(ascii_lower(to_utf8(word))));
  return cue ? *cue : "";
}

std::vector<std::string_view> Cursor::cues_before(std::size_t offset, std::size_t count) const {
  std::vector<std::string_view> cues;
  for (std::size_t end = offset;
       end > 0 && end + cue_reach > offset && cues.size() < count && !ends_sentence(at(end - 1));) {
    const std::u32string_view word = is_word_letter(at(end - 1)) ? word_before(end) : U"";
    if (!word.empty()) cues.push_back(cue_of(word));
    if (is_digit(at(end - 1)) && !is_digit(at(end))) cues.emplace_back("number");
    end -= std::max<std::size_t>(word.size(), 1);
  }
  return cues;
}

std::vector<std::string_view> Cursor::cues_after(std::size_t offset, std::size_t count) const {
  std::vector<std::string_view> cues;
  for (std::size_t begin = offset; begin < std::min(text.size(), offset + cue_reach) &&
                                   cues.size() < count && !ends_sentence(at(begin));) {
    const std::u32string_view word = word_at(begin);
    if (!word.empty()) cues.push_back(cue_of(word));
    if (is_digit(at(begin)) && !is_digit(at(begin - 1))) cues.emplace_back("number");
    begin += std::max<std::size_t>(word.size(), 1);
  }
  return cues;
}

}  // namespace akshara
