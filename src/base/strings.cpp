#include "base/strings.hpp"

namespace akshara {
namespace {

constexpr auto is_white = [](char byte) {
  return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
};

std::string shift_letters(std::string_view text, char from, char to) {
  std::string out(text);
  for (char& letter : out) {
    if (letter >= from && letter < from + 26) letter = static_cast<char>(letter - from + to);
  }
  return out;
}

}  // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (;;) {
    const std::size_t end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, std::ranges::find_if(text, is_white) - text.begin()));
  }
  return words;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_white(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_white(text.back())) text.remove_suffix(1);
  return text;
}

std::string collapse_spaces(std::string_view text) {
  std::string out(trim(text));
  std::ranges::replace_if(out, is_white, ' ');
  out.erase(std::ranges::unique(out, [](char a, char b) { return a == ' ' && b == ' '; }).begin(),
            out.end());
  return out;
}

std::string ascii_lower(std::string_view text) { return shift_letters(text, 'A', 'a'); }
std::string ascii_upper(std::string_view text) { return shift_letters(text, 'a', 'A'); }

std::size_t count_occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  std::size_t found = text.find(from);
  if (found == std::string::npos) return text;
  std::string out;
  std::size_t done = 0;
  for (; found != std::string::npos; found = text.find(from, done)) {
    out.append(text, done, found - done).append(to);
    done = found + from.size();
  }
  return out.append(text, done);
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](char c) {
    return static_cast<unsigned char>(c) >= 0x80 || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           contains(std::string_view("+,./:=_-"), c);
  };
  return std::ranges::all_of(text, is_plain) ? text : '\'' + replace_all(text, "'", "'\\''") + '\'';
}

std::string counted(std::size_t count, std::string_view noun, std::string_view plural) {
  std::string out = std::to_string(count);
  for (std::size_t at = out.size(); at > 3; at -= 3) out.insert(at - 3, ",");
  out += ' ';
  if (count == 1) return out.append(noun);
  return plural.empty() ? out.append(noun).append("s") : out.append(plural);
}

}  // namespace akshara
