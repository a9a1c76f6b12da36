#include "similar/word_distance.hpp"

namespace akshara {

std::vector<std::string_view> WordDistance::units_of(std::string_view symbols) const {
  std::vector<std::string_view> units;
  units.reserve(symbols.size());
  for (std::size_t begin = 0, end = 1; end <= symbols.size(); ++end) {
    if (unit_ == Unit::akshara && end < symbols.size() &&
        !letters_.parts_aksharas(symbols[end - 1], symbols[end]))
      continue;
    units.push_back(symbols.substr(begin, end - begin));
    begin = end;
  }
  return units;
}

// NOLINTNEXTLINE(misc-no-recursion): aksharas are compared by letter, and letters are not split.
Cost WordDistance::between(std::string_view query_unit, std::string_view word_unit) const {
  if (query_unit.size() == 1 && word_unit.size() == 1)
    return letters_.between(query_unit[0], word_unit[0]);
  return WordDistance(Unit::letter, letters_)(query_unit, word_unit);
}

Cost WordDistance::missing(std::string_view unit) const {
  Cost cost = 0;
  for (const char symbol : unit) cost += letters_.missing(symbol);
  return cost;
}

Cost WordDistance::extra(std::string_view unit) const {
  Cost cost = 0;
  for (const char symbol : unit) cost += letters_.extra(symbol);
  return cost;
}

// NOLINTNEXTLINE(misc-no-recursion): as above.
Cost WordDistance::operator()(std::string_view query, std::string_view word) const {
  const std::vector<std::string_view> across = units_of(query);
  const std::vector<std::string_view> down = units_of(word);
  const std::size_t width = across.size() + 1;
  std::vector<Cost> trellis(width * (down.size() + 1));
  for (std::size_t at = 1; at < trellis.size(); ++at) {
    const std::size_t x = at % width;
    const std::size_t y = at / width;
    Cost best = x > 0 ? trellis[at - 1] + extra(across[x - 1]) : INT32_MAX;
    if (y > 0) best = std::min(best, trellis[at - width] + missing(down[y - 1]));
    if (x > 0 && y > 0)
      best = std::min(best, trellis[at - width - 1] + between(across[x - 1], down[y - 1]));
    if (x > 1 && y > 1 && across[x - 1] == down[y - 2] && across[x - 2] == down[y - 1])
      best = std::min(best, trellis[at - 2 * width - 2] + letters_.swap());
    trellis[at] = best;
  }
  return trellis.back();
}

}  // namespace akshara
