#pragma once

#include <array>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include "store/store.hpp"

namespace akshara {

/// Reads a store on a thread of its own, from the moment it is made, while the entries are put to
/// use on the caller's.
class EntryFeed {
 public:
  explicit EntryFeed(Store store);
  EntryFeed(const EntryFeed&) = delete;
  EntryFeed& operator=(const EntryFeed&) = delete;
  ~EntryFeed();

  /// As Store::for_each_entry(), and only once.
  void for_each_entry(const std::function<void(const EntryView&)>& take);

 private:
  struct alignas(64) Batch {
    /// What the entries view. It never grows while it has any.
    std::string text;
    std::vector<EntryView> entries;
  };

  void read_all(const Store& store) noexcept;
  void add(EntryView entry);
  /// Passes the batch that is being filled on, and waits for a free one.
  void hand_over();

  std::array<Batch, 8> ring_;
  std::mutex mutex_;
  std::condition_variable changed_;
  /// In batches.
  std::size_t filled_ = 0;
  std::size_t used_ = 0;
  /// The reader has ended, or is no longer wanted.
  bool is_over_ = false;
  std::exception_ptr failure_;
  std::jthread reader_;
};

}  // namespace akshara
