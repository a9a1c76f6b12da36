#include "learn/count_table.hpp"

#include <algorithm>
#include <numeric>

#include "learn/bytes.hpp"

namespace akshara::learn {
namespace {

constexpr auto count_at_level = [] {
  std::array<std::size_t, 64> counts{};
  for (std::size_t level = 1; level < counts.size(); ++level)
    counts[level] = level <= last_exact_level + 1 ? level : counts[level - 1] * 6 / 5;
  return counts;
}();

}  // namespace

CountTable::CountTable(std::string_view bytes)
    : bytes_(bytes), starts_(bytes.size() / sizeof(std::uint32_t) - (reach - 1)) {
  ByteReader::require(bytes.size() % sizeof(std::uint32_t) == 0 &&
                      bytes.size() >= reach * sizeof(std::uint32_t));
}

std::string CountTableBuilder::bytes() const {
  struct Counted {
    std::size_t total;
    std::uint64_t bits;
    std::uint32_t levels;
    auto operator<=>(const Counted&) const = default;
  };
  std::vector<Counted> rows;
  rows.reserve(counts_.size());
  for (const auto& [bits, counts] : counts_) {
    std::uint32_t levels = 0;
    for (std::size_t column = 0; column < counts.size(); ++column) {
      const auto level =
          std::ranges::upper_bound(count_at_level, counts[column]) - count_at_level.begin() - 1;
      levels |= static_cast<std::uint32_t>(level) << CountTable::level_bits * column;
    }
    rows.push_back({std::reduce(counts.begin(), counts.end()), bits, levels});
  }
  std::ranges::sort(rows, std::greater());

  const std::size_t starts = rows.size() * 6 / 5 + 1;
  std::vector<std::uint32_t> cells(starts + CountTable::reach - 1);
  for (const Counted& row : rows) {
    const CountTable::Place place = CountTable::place_among(starts, row.bits);
    const auto near = std::span(cells).subspan(place.first_cell, CountTable::reach);
    if (const auto free = std::ranges::find(near, 0U); free != near.end())
      *free = place.check | row.levels;
  }
  std::string out;
  put_all(out, cells);
  return out;
}

}  // namespace akshara::learn
