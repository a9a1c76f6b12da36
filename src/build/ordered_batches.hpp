#pragma once

#include <algorithm>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace akshara {

/// The threads to use when the user names no number.
inline std::size_t default_jobs() { return std::max(1U, std::thread::hardware_concurrency()); }

/// Works through `count` items in batches on up to `jobs` threads. Each thread calls make_worker()
/// once; worker.run(begin, end) goes in parallel, and worker.deliver() one at a time, in order.
template <class MakeWorker>
void run_ordered_batches(std::size_t count, std::size_t jobs, MakeWorker make_worker) {
  constexpr std::size_t batch = 512;
  std::mutex mutex;
  std::condition_variable turn;
  std::size_t taken = 0;
  std::size_t delivered = 0;
  std::exception_ptr failure;

  const auto work = [&] {
    try {
      auto worker = make_worker();
      std::unique_lock lock(mutex);
      while (taken < count && !failure) {
        const std::size_t begin = taken;
        const std::size_t end = taken = std::min(count, begin + batch);
        lock.unlock();
        worker.run(begin, end);
        lock.lock();
        turn.wait(lock, [&] { return delivered == begin || failure; });
        if (failure) return;
        worker.deliver();
        delivered = end;
        turn.notify_all();
      }
    } catch (...) {
      const std::scoped_lock lock(mutex);
      if (!failure) failure = std::current_exception();
      turn.notify_all();
    }
  };
  {
    std::vector<std::jthread> helpers;
    for (std::size_t job = 1; job < jobs && job * batch < count; ++job) helpers.emplace_back(work);
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace akshara
