#include "learn/forest.hpp"

#include <tsl/robin_map.h>

#include <algorithm>
#include <map>
#include <optional>

#include "learn/bytes.hpp"
#include "learn/random.hpp"

namespace akshara::learn {
namespace {

/// The fact whose question most lowers the Gini impurity, if any does.
std::optional<std::uint32_t> best_question(std::span<const Case*> cases,
                                           const std::map<std::uint32_t, std::size_t>& totals) {
  const std::size_t answers = totals.size();
  tsl::robin_map<std::uint32_t, std::size_t, MixHash> rows;
  std::vector<std::uint32_t> facts;
  std::vector<double> counts;
  for (const Case* each : cases) {
    const auto answer =
        static_cast<std::size_t>(std::distance(totals.begin(), totals.find(each->answer)));
    for (const std::uint32_t fact : each->facts) {
      const auto [row, is_new] = rows.try_emplace(fact, counts.size());
      if (is_new) {
        facts.push_back(fact);
        counts.resize(counts.size() + answers);
      }
      ++counts[row->second + answer];
    }
  }
  const auto size = static_cast<double>(cases.size());
  double best = 1e-9;
  for (const auto& total : totals) best += static_cast<double>(total.second * total.second) / size;
  std::optional<std::uint32_t> question;
  for (std::size_t row = 0; row < facts.size(); ++row) {
    const double* count = &counts[row * answers];
    double with = 0;
    double squares_with = 0;
    double squares_without = 0;
    for (const auto& total : totals) {
      const double without = static_cast<double>(total.second) - *count;
      with += *count;
      squares_with += *count * *count;
      squares_without += without * without;
      ++count;
    }
    // A question that singles out one case would only learn that case by heart.
    if (with < 2 || size - with < 2) continue;
    const double purity = squares_with / with + squares_without / (size - with);
    if (purity <= best) continue;
    best = purity;
    question = facts[row];
  }
  return question;
}

}  // namespace

Forest::Forest(std::string_view bytes, std::size_t answers) {
  ByteReader reader(bytes);
  trees_ = reader.get_all<Tree>(reader.get<std::uint32_t>());
  nodes_ = reader.get_all<Node>(reader.get<std::uint32_t>());
  ByteReader::require(reader.at_end() && std::ranges::is_sorted(trees_, {}, &Tree::group));
  for (const Tree& tree : trees_) ByteReader::require(tree.root < nodes_.size());
  for (std::size_t at = 0; at < nodes_.size(); ++at) {
    const Node& node = nodes_[at];
    ByteReader::require(node.otherwise == 0
                            ? node.value < answers
                            : node.otherwise > at && node.otherwise < nodes_.size());
  }
}

Forest::Vote Forest::vote(std::uint32_t group, const Facts& facts) const {
  std::vector<std::uint32_t> answers;
  for (const Tree& tree : std::ranges::equal_range(trees_, group, {}, &Tree::group)) {
    std::size_t at = tree.root;
    while (nodes_[at].otherwise != 0)
      at = std::ranges::binary_search(facts, nodes_[at].value) ? at + 1 : nodes_[at].otherwise;
    answers.push_back(nodes_[at].value);
  }
  Vote vote{0, 0, answers.size()};
  for (const std::uint32_t answer : answers) {
    const auto count = static_cast<std::size_t>(std::ranges::count(answers, answer));
    if (count > vote.for_answer) vote = {answer, count, answers.size()};
  }
  return vote;
}

void ForestGrower::grow_tree(std::span<const Case*> cases) {
  struct Branch {
    std::span<const Case*> cases;
    /// The node whose "no" this is.
    std::optional<std::size_t> parent;
  };
  std::vector<Branch> waiting{{cases, std::nullopt}};
  while (!waiting.empty()) {
    const Branch branch = waiting.back();
    waiting.pop_back();
    if (branch.parent) nodes_[*branch.parent].otherwise = static_cast<std::uint32_t>(nodes_.size());
    std::map<std::uint32_t, std::size_t> totals;
    for (const Case* each : branch.cases) ++totals[each->answer];
    const auto question = totals.size() > 1 ? best_question(branch.cases, totals) : std::nullopt;
    if (!question) {
      nodes_.push_back(
          {std::ranges::max_element(totals, {}, [](const auto& total) { return total.second; })
               ->first,
           0});
      continue;
    }
    const auto holds = [fact = *question](const Case* each) {
      return std::ranges::binary_search(each->facts, fact);
    };
    const auto rest = std::ranges::stable_partition(branch.cases, holds);
    waiting.push_back({branch.cases.last(rest.size()), nodes_.size()});
    waiting.push_back({branch.cases.first(branch.cases.size() - rest.size()), std::nullopt});
    nodes_.push_back({*question, 0});
  }
}

void ForestGrower::grow(const std::vector<Case>& cases, std::size_t trees, float share) {
  Random random(seed_ + trees_.size());
  std::map<std::uint32_t, std::vector<const Case*>> groups;
  for (const Case& each : cases) groups[each.group].push_back(&each);
  for (auto& [group, members] : groups) {
    for (std::size_t tree = 0; tree < trees; ++tree) {
      random.shuffle(members);
      trees_.push_back({group, static_cast<std::uint32_t>(nodes_.size())});
      grow_tree(std::span(members).first(std::max<std::size_t>(
          1, static_cast<std::size_t>(share * static_cast<float>(members.size())))));
    }
  }
  std::ranges::stable_sort(trees_, {}, &Forest::Tree::group);
}

std::string ForestGrower::bytes() const {
  std::string out;
  put(out, static_cast<std::uint32_t>(trees_.size()));
  put_all(out, trees_);
  put(out, static_cast<std::uint32_t>(nodes_.size()));
  put_all(out, nodes_);
  return out;
}

}  // namespace akshara::learn
