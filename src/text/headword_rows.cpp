#include "text/headword_rows.hpp"

#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace akshara {

void read_headword_rows(LineReader& lines, const std::function<void(const HeadwordRow&)>& take) {
  while (const auto line = lines.next()) {
    const std::string_view content = trim_blank(line->substr(0, line->find('#')));
    if (content.empty()) continue;
    const auto column_of = [&](std::string_view cell) {
      return count_characters({line->begin(), cell.begin()}) + 1;
    };
    const std::size_t tab = std::min(content.find('\t'), content.size());
    const std::string_view text = trim_blank(content.substr(0, tab));
    const std::string_view pos = trim_blank(content.substr(tab));
    take({text, pos, lines.line(), column_of(text), pos.empty() ? 0 : column_of(pos)});
  }
}

}  // namespace akshara
