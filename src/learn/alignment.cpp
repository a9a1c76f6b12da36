#include "learn/alignment.hpp"

#include <tsl/robin_map.h>

#include <algorithm>
#include <array>
#include <map>

#include "learn/random.hpp"

namespace akshara::learn {
namespace {

constexpr std::size_t longest_chunk = 2;

using Table = tsl::robin_map<std::uint64_t, double, MixHash>;

/// The ways through one pair: cell (i, o) has used i inputs and o outputs.
class Lattice {
 public:
  Lattice(const SequencePair& pair, const Table& chances)
      : pair_(pair),
        chances_(chances),
        width_(pair.outputs.size() + 1),
        cells_((pair.inputs.size() + 1) * width_) {}

  void add_expected_counts(Table& counts) const {
    std::vector<double> forward(cells_);
    std::vector<double> backward(cells_);
    forward.front() = backward.back() = 1;
    for (std::size_t cell = 0; cell + width_ < cells_; ++cell) {
      if (forward[cell] > 0)
        for_each_step(cell, [&](std::size_t next, std::uint64_t, double chance) {
          forward[next] += forward[cell] * chance;
        });
    }
    if (forward.back() == 0) return;
    for (std::size_t cell = cells_ - width_; cell-- > 0;) {
      if (forward[cell] == 0) continue;
      for_each_step(cell, [&](std::size_t next, std::uint64_t key, double chance) {
        if (backward[next] == 0) return;
        backward[cell] += chance * backward[next];
        counts[key] += forward[cell] * chance * backward[next] / forward.back();
      });
    }
  }

  std::vector<std::uint8_t> best_way() const {
    std::vector<double> best(cells_);
    std::vector<std::size_t> came_from(cells_);
    best.front() = 1;
    for (std::size_t cell = 0; cell + width_ < cells_; ++cell) {
      for_each_step(cell, [&](std::size_t next, std::uint64_t, double chance) {
        if (best[cell] * chance <= best[next]) return;
        best[next] = best[cell] * chance;
        came_from[next] = cell;
      });
    }
    std::vector<std::uint8_t> lengths;
    for (std::size_t cell = cells_ - 1; cell > 0 && best.back() > 0; cell = came_from[cell])
      lengths.push_back(static_cast<std::uint8_t>(cell - came_from[cell] - width_));
    std::ranges::reverse(lengths);
    return lengths;
  }

 private:
  template <class Visit>
  void for_each_step(std::size_t cell, Visit visit) const {
    // One output for one input is the likeliest at the start, and two are penalised throughout.
    constexpr std::array<double, longest_chunk + 1> priors{0.5, 1, 0.05};
    std::uint64_t key = std::uint64_t{pair_.inputs[cell / width_]} << 40U;
    for (std::size_t length = 0; length <= longest_chunk && cell % width_ + length < width_;
         ++length) {
      if (length > 0)
        key |= (pair_.outputs[cell % width_ + length - 1] + std::uint64_t{1}) << 20 * (length - 1);
      const auto found = chances_.find(key);
      if (chances_.empty() || found != chances_.end())
        visit(cell + width_ + length, key,
              priors.at(length) * (chances_.empty() ? 1 : found->second));
    }
  }

  const SequencePair& pair_;
  const Table& chances_;
  std::size_t width_;
  std::size_t cells_;
};

}  // namespace

std::vector<std::vector<std::uint8_t>> align(const std::vector<SequencePair>& pairs) {
  constexpr int rounds = 8;
  constexpr double negligible = 1e-4;
  Table chances;
  for (int round = 0; round < rounds; ++round) {
    Table counts;
    for (const SequencePair& pair : pairs) Lattice(pair, chances).add_expected_counts(counts);
    std::map<std::uint64_t, double> totals;
    for (const auto& [key, count] : counts) totals[key >> 40U] += count;
    chances.clear();
    for (const auto& [key, count] : counts) {
      if (count > negligible) chances[key] = count / totals[key >> 40U];
    }
  }
  std::vector<std::vector<std::uint8_t>> ways;
  ways.reserve(pairs.size());
  for (const SequencePair& pair : pairs) ways.push_back(Lattice(pair, chances).best_way());
  return ways;
}

}  // namespace akshara::learn
