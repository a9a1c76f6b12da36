#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "formats/format.hpp"
#include "jobs/headwords/headword_list.hpp"

namespace akshara {

/// Writes the first records of a long list on a spare thread, while one thread reads the rest. A
/// later row may still change an item, so each record is checked against it before it is used.
class HeadStart {
 public:
  struct Written {
    /// Null if the item was left to the usual way.
    const char* typed = nullptr;
    std::string_view text;
    std::size_t entries = 0;
    decltype(Sense::entries) applied;
  };

  /// The list and the style must outlive it.
  HeadStart(const HeadwordList& list, const Style& style) : list_(list), style_(style) {}

  /// For the reading thread to call now and then.
  void offer_new_items();
  void stop();

  /// After stop(): the record of the list's item, if there is one that still holds.
  const Written* find(std::size_t at) const;

 private:
  static bool is_plain(const HeadwordList::Item& item) {
    return item.details == nullptr && !item.repeats_spelling;
  }
  void run(const std::stop_token& stop) noexcept;
  void write(std::string_view typed, Formatter& formatter, Written& written);

  const HeadwordList& list_;
  const Style& style_;
  std::size_t offered_ = 0;

  std::mutex mutex_;
  std::condition_variable_any has_work_;
  /// As typed; empty for an item that is not plain.
  std::vector<std::string_view> waiting_;

  /// The spare thread's own, apart from what the other writes to.
  alignas(64) std::deque<Written> written_;
  std::pmr::monotonic_buffer_resource texts_;
  std::size_t bytes_ = 0;
  std::string text_;
  Headword headword_;
  std::string grapheme_;

  std::jthread thread_;
};

}  // namespace akshara
