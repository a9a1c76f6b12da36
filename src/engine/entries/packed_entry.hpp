#pragma once

#include <array>

#include "engine/entries/entry.hpp"

namespace akshara {

/// An entry as Exceptions keeps it: in one piece of memory, with its text after it. Fresh memory
/// is most of what a large store costs.
class PackedEntry {
 public:
  /// The bytes to make it in. `key` is its word's repaired letters, as UTF-8.
  static std::size_t size_for(std::string_view key, const EntryView& entry);
  PackedEntry(std::string_view key, const EntryView& entry);
  PackedEntry(const PackedEntry&) = delete;
  PackedEntry& operator=(const PackedEntry&) = delete;
  ~PackedEntry() = default;

  std::string_view key() const { return field(0); }
  std::string_view word() const { return field(1).empty() ? key() : field(1); }
  std::string_view value() const { return field(2); }
  std::string_view pos() const { return field(3); }

  EntryView view() const {
    return {kind, word(), value(), pos(), variant, prefer, field(4), built_in};
  }
  Entry copy() const { return view().copy(); }

  const EntryKind kind;
  const Variant variant;
  const bool prefer : 1;
  const bool built_in : 1;

 private:
  friend class EntryIndex;

  std::string_view field(std::size_t number) const {
    const char* const text = reinterpret_cast<const char*>(this + 1);
    return {text + (number == 0 ? 0 : ends_[number - 1]), text + ends_[number]};
  }

  /// It only switches another off, or has been superseded.
  bool is_void_;
  std::array<std::uint32_t, 5> ends_{};
  /// The entries with one key form a ring: from the first to the latest, and so back.
  PackedEntry* earlier_ = this;
};

}  // namespace akshara
