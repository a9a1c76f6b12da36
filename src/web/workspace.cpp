#include "web/workspace.hpp"

#include "script/repair.hpp"

namespace akshara::web {
namespace {

/// A store that is named but missing is made by the first save.
Store store_to_be(const std::string& option) {
  StoreLocation location(option);
  location.is_named = false;
  return Store(std::move(location));
}

}  // namespace

Workspace::Workspace(FrontendOptions options)
    : options_(std::move(options)), store_(store_to_be(options_.store)) {
  options_.store_may_be_missing = true;
  refresh();
}

void Workspace::refresh() {
  const std::int64_t revision = store_.revision();
  if (revision == revision_) return;
  frontend_ = std::make_unique<Frontend>(options_);
  revision_ = revision;
}

std::size_t Workspace::review_words(const InputOptions& input, const Reporter& report) {
  HeadwordList list(frontend_->hindi(), report);
  read_headwords(input, list, report);
  doubts_ = rank_by_doubt(list, frontend_->hindi());
  return list.skipped();
}

bool Workspace::is_curated(std::string_view spelling) const {
  return std::ranges::any_of(frontend_->exceptions().find(repaired_letters(spelling)),
                             [](const EntryMatch& match) { return !match.entry->built_in; });
}

Workspace::Queue Workspace::queue() const {
  const Reviews reviews = store_.reviews();
  Queue queue{{}, doubts_.size()};
  std::multimap<std::int64_t, const Doubt*> skipped;
  for (const Doubt& doubt : doubts_) {
    const Review review = review_of(doubt, reviews);
    if (review.verdict == Verdict::accepted || is_curated(doubt.spelling())) continue;
    if (review.verdict == Verdict::skipped) {
      skipped.emplace(review.turn, &doubt);
    } else {
      queue.waiting.push_back(&doubt);
    }
  }
  for (const auto& [turn, doubt] : skipped) queue.waiting.push_back(doubt);
  return queue;
}

}  // namespace akshara::web
