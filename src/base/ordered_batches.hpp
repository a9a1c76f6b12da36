#pragma once

#include <algorithm>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <thread>
#include <type_traits>
#include <utility>
#include <vector>

namespace akshara {

/// The threads to use when the user names no number.
inline std::size_t default_jobs() { return std::max(1U, std::thread::hardware_concurrency()); }

/// A ring of workers, each of which holds a batch until its turn comes. There are more of them than
/// threads, so that no thread need sleep while another finishes.
template <class MakeWorker>
class OrderedBatches {
 public:
  static constexpr std::size_t batch_size = 512;

  OrderedBatches(std::size_t count, std::size_t threads, MakeWorker make_worker) : count_(count) {
    while (ring_.size() < 3 * threads - 2) ring_.push_back({make_worker()});
  }

  /// For each thread to call.
  void work() noexcept {
    try {
      while (run_next()) deliver_ready();
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      freed_.notify_all();
    }
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  struct Slot {
    std::invoke_result_t<MakeWorker> worker;
    bool is_ready = false;
  };

  bool run_next() {
    std::unique_lock lock(mutex_);
    freed_.wait(lock, [&] { return taken_ < delivered_ + ring_.size() || failure_; });
    const std::size_t begin = taken_ * batch_size;
    if (failure_ || begin >= count_) return false;
    Slot& slot = ring_[taken_++ % ring_.size()];
    lock.unlock();
    slot.worker.run(begin, std::min(count_, begin + batch_size));
    lock.lock();
    slot.is_ready = true;
    return true;
  }

  void deliver_ready() {
    std::unique_lock lock(mutex_);
    // Clearing the mark first leaves the batch to this thread, and the next waits for the count.
    while (!failure_ && std::exchange(ring_[delivered_ % ring_.size()].is_ready, false)) {
      auto& worker = ring_[delivered_ % ring_.size()].worker;
      lock.unlock();
      worker.deliver();
      lock.lock();
      ++delivered_;
      freed_.notify_all();
    }
  }

  std::size_t count_;

  std::vector<Slot> ring_;
  std::mutex mutex_;
  std::condition_variable freed_;
  /// In batches.
  std::size_t taken_ = 0;
  std::size_t delivered_ = 0;
  std::exception_ptr failure_;
};

/// Works through `count` items in batches on up to `jobs` threads, with a few workers from
/// make_worker(). worker.run(begin, end) goes in parallel, and worker.deliver() one at a time, in
/// order.
template <class MakeWorker>
void run_ordered_batches(std::size_t count, std::size_t jobs, MakeWorker make_worker) {
  const std::size_t threads = std::min(jobs, count / OrderedBatches<MakeWorker>::batch_size + 1);
  OrderedBatches batches(count, threads, make_worker);
  {
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < threads) helpers.emplace_back([&] { batches.work(); });
    batches.work();
  }
  batches.rethrow_failure();
}

}  // namespace akshara
