#include "engine/classifier/answers.hpp"

#include <algorithm>

namespace akshara {
namespace {

/// The single best path, with no sorting or lists; most words need no more.
Path best_path(std::span<const Question> questions) {
  std::array<Path, 2> ends{Path(), Path{.chance = -1}};
  for (std::size_t at = questions.size(); at-- > 0;) {
    std::array<Path, 2> longer;
    for (const std::size_t answer : {0U, 1U}) {
      const auto& chance = questions[at].chance;
      const double after_first = ends[0].chance * chance[0][answer];
      const double after_second =
          ends[1].chance * chance[questions[at].has_neighbour ? 1 : 0][answer];
      longer[answer] = {ends[after_second > after_first ? 1 : 0].second_answers,
                        std::max(after_first, after_second)};
      longer[answer].second_answers[at] = answer == 1;
    }
    ends = longer;
  }
  return ends[ends[1].chance > ends[0].chance ? 1 : 0];
}

}  // namespace

Paths best_paths(std::span<const Question> questions, std::size_t wanted) {
  if (wanted == 1) return {best_path(questions)};
  const auto keep_best = [&](Paths& paths) {
    std::ranges::stable_sort(paths, std::greater(), &Path::chance);
    if (paths.size() > wanted) paths.resize(wanted);
  };
  Paths paths(1);
  for (std::size_t at = questions.size(); at-- > 0;) {
    Paths longer;
    for (const bool is_second : {false, true}) {
      Paths with_answer = paths;
      for (Path& path : with_answer) {
        path.second_answers[at] = is_second;
        path.chance *= path.chance_of(questions, at);
      }
      keep_best(with_answer);
      longer.insert(longer.end(), with_answer.begin(), with_answer.end());
    }
    paths = std::move(longer);
  }
  keep_best(paths);
  return paths;
}

}  // namespace akshara
