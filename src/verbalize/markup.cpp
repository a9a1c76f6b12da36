#include "verbalize/readers.hpp"

namespace akshara {
namespace {

constexpr std::size_t longest_markup = 500;

bool is_name_character(char32_t character) {
  return is_ascii_letter(character) || character - U'0' < 10 || character == U'_';
}

std::size_t name_end(const Cursor& cursor, std::size_t at) {
  while (is_name_character(cursor.at(at)) && at < cursor.here + longest_markup) ++at;
  return at;
}

/// These give the end of what starts at the cursor, or 0.
std::size_t braces_end(const Cursor& cursor) {
  const std::size_t open = cursor.here + (cursor.at(cursor.here) == U'{' ? 0 : 1);
  std::size_t depth = 0;
  for (std::size_t at = open;
       cursor.at(open) == U'{' && at < std::min(cursor.text.size(), open + longest_markup); ++at) {
    if (cursor.at(at) == U'{') ++depth;
    if (cursor.at(at) == U'}' && --depth == 0) return at + 1;
  }
  return 0;
}

std::size_t tag_end(const Cursor& cursor) {
  const std::u32string_view rest = cursor.from(cursor.here + 1).substr(0, longest_markup);
  const std::size_t close = rest.find_first_of(U"<>");
  if (close == std::u32string_view::npos || rest[close] == U'<') return 0;
  const bool is_tag = is_word_letter(rest[0]) || contains(std::u32string_view(U"/!?#"), rest[0]);
  return is_tag ? cursor.here + close + 2 : 0;
}

/// %s, %1$d, %.2f, %1, %(name)s and %NAME%.
std::size_t format_end(const Cursor& cursor) {
  std::size_t at = cursor.here + 1;
  if (const std::size_t end = name_end(cursor, at);
      end > at + 1 && cursor.at(end) == U'%' && !is_digit(cursor.at(at)))
    return end + 1;
  if (cursor.at(at) == U'(') at = name_end(cursor, at + 1) + 1;
  while (at < cursor.here + longest_markup &&
         contains(std::u32string_view(U"0123456789$.,l"), cursor.at(at)))
    ++at;
  const bool is_format = contains(std::u32string_view(U"sdfiu@"), cursor.at(at)) &&
                         !is_ascii_letter(cursor.at(at + 1));
  if (is_format) return at + 1;
  const bool is_numbered =
      is_digit(cursor.at(cursor.here + 1)) && !is_digit(cursor.at(cursor.here + 2));
  return is_numbered && !is_digit(cursor.at(cursor.here - 1)) ? cursor.here + 2 : 0;
}

/// A name between two marks: &amp; #name# [name].
std::size_t enclosed_name_end(const Cursor& cursor, char32_t close) {
  const bool is_number = close == U';' && cursor.at(cursor.here + 1) == U'#';
  const std::size_t begin = cursor.here + (is_number ? 2 : 1);
  const std::size_t end = name_end(cursor, begin);
  return cursor.at(end) == close && end > begin && (is_number || is_ascii_letter(cursor.at(begin)))
             ? end + 1
             : 0;
}

std::size_t markup_end(const Cursor& cursor) {
  const char32_t next = cursor.at(cursor.here + 1);
  switch (cursor.at(cursor.here)) {
    case U'{': return braces_end(cursor);
    case U'<': return tag_end(cursor);
    case U'%': return next == U'{' ? braces_end(cursor) : format_end(cursor);
    case U'$':
      return is_ascii_letter(next) ? name_end(cursor, cursor.here + 1) : braces_end(cursor);
    case U'#': return next == U'{' ? braces_end(cursor) : enclosed_name_end(cursor, U'#');
    case U'&': return enclosed_name_end(cursor, U';');
    case U'[': return enclosed_name_end(cursor, U']');
    case U'\\': return next == U'n' || next == U't' || next == U'r' ? cursor.here + 2 : 0;
    default: return 0;
  }
}

}  // namespace

MaybeExpansion read_markup(const Cursor& cursor, const VerbalizeOptions& /*options*/) {
  const std::size_t end = markup_end(cursor);
  if (end == 0) return std::nullopt;
  return Expansion{cursor.here, end, {}, Expansion::Kind::kept};
}

}  // namespace akshara
