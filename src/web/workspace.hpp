#pragma once

#include <memory>

#include "input/prompts/prompt.hpp"
#include "jobs/frontend.hpp"
#include "jobs/headwords/headword_input.hpp"
#include "jobs/review/review.hpp"

namespace akshara::web {

/// The store, the engine over it and the words under review. It is for one thread at a time.
class Workspace {
 public:
  explicit Workspace(FrontendOptions options);

  /// Takes up changes to the store, whoever made them.
  void refresh();

  /// Ranks these words in place of any earlier ones, and keeps a copy of their files. Returns how
  /// many rows were skipped.
  std::size_t review_words(const InputOptions& input, const Reporter& report);

  struct Queue {
    /// The doubtful first, and the skipped last.
    std::vector<const Doubt*> waiting;
    std::size_t total = 0;
    /// Words that are worth a look, and those of them that have had none.
    std::size_t doubts = 0;
    std::size_t doubts_left = 0;
  };
  /// A word waits until it is accepted or has an entry in the store.
  Queue queue() const;

  const std::vector<Doubt>& words() const { return doubts_; }
  /// Reads the copies.
  const InputOptions& input() const { return input_; }
  /// None for a list of words.
  const std::vector<Prompt>& prompts() const { return prompts_; }
  /// The first prompt that has the word, or "".
  std::string example_of(const Doubt& doubt) const;
  /// The numbers of the prompts that have the word.
  std::span<const std::size_t> prompts_with(const std::string& spelling) const;
  /// Of a long prompt, the part around the word.
  std::string excerpt(std::size_t prompt, std::string_view word) const;
  bool is_curated(std::string_view spelling) const;

  const Frontend& frontend() const { return *frontend_; }
  const Store& store() const { return store_; }

 private:
  void index_prompts();

  FrontendOptions options_;
  Store store_;
  std::int64_t revision_ = -1;
  std::unique_ptr<Frontend> frontend_;
  std::vector<Doubt> doubts_;
  InputOptions input_{.files = {}};
  std::vector<Prompt> prompts_;
  std::map<std::string, std::vector<std::size_t>> prompts_by_word_;
};

}  // namespace akshara::web
