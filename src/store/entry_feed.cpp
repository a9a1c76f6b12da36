#include "store/entry_feed.hpp"

namespace akshara {

EntryFeed::EntryFeed(Store store) {
  for (Batch& batch : ring_) {
    batch.text.reserve(std::size_t{48} << 10U);
    batch.entries.reserve(1024);
  }
  reader_ = std::jthread([this, store = std::move(store)] { read_all(store); });
}

EntryFeed::~EntryFeed() {
  const std::scoped_lock lock(mutex_);
  is_over_ = true;
  changed_.notify_all();
}

void EntryFeed::read_all(const Store& store) noexcept {
  try {
    store.for_each_entry([&](const EntryView& entry) { add(entry); });
  } catch (...) {
    failure_ = std::current_exception();
  }
  const std::scoped_lock lock(mutex_);
  ++filled_;
  is_over_ = true;
  changed_.notify_all();
}

void EntryFeed::add(EntryView entry) {
  const std::array fields{&entry.word, &entry.value, &entry.pos, &entry.note};
  std::size_t bytes = 0;
  for (const std::string_view* field : fields) bytes += field->size();
  if (const std::string& text = ring_[filled_ % ring_.size()].text;
      text.size() + bytes > text.capacity()) {
    hand_over();
    ring_[filled_ % ring_.size()].text.reserve(bytes);
  }
  Batch& batch = ring_[filled_ % ring_.size()];
  for (std::string_view* field : fields) {
    const std::size_t start = batch.text.size();
    *field = field->empty() ? "" : std::string_view(batch.text.append(*field)).substr(start);
  }
  batch.entries.push_back(entry);
}

void EntryFeed::hand_over() {
  std::unique_lock lock(mutex_);
  ++filled_;
  changed_.notify_all();
  changed_.wait(lock, [&] { return filled_ < used_ + ring_.size() || is_over_; });
  if (is_over_) throw Error("nobody wants the rest of the entries");
}

void EntryFeed::for_each_entry(const std::function<void(const EntryView&)>& take) {
  for (std::unique_lock lock(mutex_);; ++used_) {
    changed_.notify_all();
    changed_.wait(lock, [&] { return used_ < filled_ || is_over_; });
    if (used_ == filled_) break;
    lock.unlock();
    Batch& batch = ring_[used_ % ring_.size()];
    for (const EntryView& entry : batch.entries) take(entry);
    batch.entries.clear();
    batch.text.clear();
    lock.lock();
  }
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace akshara
