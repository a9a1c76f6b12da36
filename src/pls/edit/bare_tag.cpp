#include "pls/edit/bare_tag.hpp"

#include "pls/markup.hpp"

namespace akshara::pls {
namespace {

/// Where the tag starts, with what is left of its < and /.
std::size_t start_of_tag(std::string_view before_name) {
  std::size_t start = before_name.size();
  for (const char sign : {'/', '<'}) {
    const std::size_t last = before_name.substr(0, start).find_last_not_of(' ');
    if (last != std::string_view::npos && before_name[last] == sign) start = last;
  }
  return start;
}

}  // namespace

std::optional<LooseTag> find_bare_tag(std::string_view text, std::string_view prefix) {
  for (std::size_t at = 0, end = text.find('>'); end != std::string_view::npos; ++at) {
    if (at == end) end = text.find('>', at + 1);
    const std::string_view rest = text.substr(at);
    const auto is_here = [&](std::string_view name) {
      return rest.starts_with(prefix) && rest.substr(prefix.size()).starts_with(name);
    };
    if (std::ranges::none_of(tag_names.all, is_here)) continue;
    const std::size_t start = start_of_tag(text.substr(0, at));
    std::optional<LooseTag> tag =
        read_tag_with_name_at(text.substr(start, end + 1 - start), at - start);
    if (tag && tag->is_clean && tag_names.find(tag->name.substr(prefix.size()))) return tag;
  }
  return std::nullopt;
}

}  // namespace akshara::pls
