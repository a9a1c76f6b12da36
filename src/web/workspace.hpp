#pragma once

#include <memory>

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

  /// Ranks these words in place of any earlier ones. Returns how many rows were skipped.
  std::size_t review_words(const InputOptions& input, const Reporter& report);

  struct Queue {
    /// The doubtful first, and the skipped last.
    std::vector<const Doubt*> waiting;
    std::size_t total = 0;
  };
  /// A word waits until it is accepted or has an entry in the store.
  Queue queue() const;

  const Frontend& frontend() const { return *frontend_; }
  const Store& store() const { return store_; }

 private:
  bool is_curated(std::string_view spelling) const;

  FrontendOptions options_;
  Store store_;
  std::int64_t revision_ = -1;
  std::unique_ptr<Frontend> frontend_;
  std::vector<Doubt> doubts_;
};

}  // namespace akshara::web
