#include "jobs/generate/head_start.hpp"

namespace akshara {
namespace {

/// Records wait in memory, and slow input would let them pile up.
constexpr std::size_t most_items = 40'000;
constexpr std::size_t most_bytes = std::size_t{8} << 20U;

}  // namespace

void HeadStart::offer_new_items() {
  // Further spellings depend on the whole list.
  if (style_.with_spellings || offered_ == most_items) return;
  {
    const std::scoped_lock lock(mutex_);
    for (; offered_ < std::min(list_.items().size(), most_items); ++offered_) {
      const HeadwordList::Item& item = list_.items()[offered_];
      waiting_.push_back(is_plain(item) ? item.typed : std::string_view());
    }
  }
  has_work_.notify_one();
  if (!thread_.joinable())
    thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void HeadStart::stop() { thread_ = {}; }

void HeadStart::run(const std::stop_token& stop) noexcept {
  try {
    const std::unique_ptr<Formatter> formatter = make_formatter(style_);
    for (std::vector<std::string_view> words;; words.clear()) {
      std::unique_lock lock(mutex_);
      if (!has_work_.wait(lock, stop, [&] { return !waiting_.empty(); })) return;
      words.swap(waiting_);
      lock.unlock();
      for (const std::string_view typed : words) {
        if (stop.stop_requested() || bytes_ > most_bytes) return;
        write(typed, *formatter, written_.emplace_back());
      }
    }
  } catch (const std::exception&) {
    // The usual way meets the same fault, and reports it.
    return;
  }
}

void HeadStart::write(std::string_view typed, Formatter& formatter, Written& written) {
  // How a phrase or a homograph is written depends on the other items.
  if (typed.empty() || contains(typed, ' ')) return;
  const Senses senses = list_.pronounce({.typed = typed}, {}, headword_);
  if (senses.size() > 1) return;
  grapheme_ = typed;
  text_.clear();
  written.entries = formatter.append(text_, {{&grapheme_, 1}, 1, senses, {}});
  auto* const kept = static_cast<char*>(texts_.allocate(text_.size(), 1));
  written.text = {kept, text_.copy(kept, text_.size())};
  bytes_ += text_.size();
  written.applied = senses.front().entries;
  written.typed = typed.data();
}

const HeadStart::Written* HeadStart::find(std::size_t at) const {
  const HeadwordList::Item& item = list_.items()[at];
  return at < written_.size() && is_plain(item) && written_[at].typed == item.typed.data()
             ? &written_[at]
             : nullptr;
}

}  // namespace akshara
