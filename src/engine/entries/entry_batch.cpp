#include "engine/entries/entry_batch.hpp"

#include <utility>

#include "script/repair.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

std::array<std::string_view, 5> fields_of(std::string_view key, const EntryView& entry) {
  const bool is_key = entry.word.data() == key.data();
  return {key, is_key ? std::string_view() : entry.word, entry.value, entry.pos, entry.note};
}

}  // namespace

std::size_t PackedEntry::size_for(std::string_view key, const EntryView& entry) {
  std::size_t bytes = sizeof(PackedEntry);
  for (const std::string_view text : fields_of(key, entry)) bytes += text.size();
  return bytes;
}

PackedEntry::PackedEntry(std::string_view key, const EntryView& entry)
    : kind(entry.kind),
      variant(entry.variant),
      prefer(entry.prefer),
      built_in(entry.built_in),
      is_void_(entry.value == Entry::off) {
  std::uint32_t end = 0;
  std::size_t number = 0;
#pragma GCC unroll 5
  for (const std::string_view text : fields_of(key, entry)) {
    if (!text.empty()) text.copy(reinterpret_cast<char*>(this + 1) + end, text.size());
    ends_[number++] = end += static_cast<std::uint32_t>(text.size());
  }
}

bool EntryKey::spells(std::string_view utf8) const {
  std::size_t at = 0;
  for (const std::u32string_view piece : {stem_, ending_}) {
    for (const char32_t letter : piece) {
      if (at == utf8.size() || next_character(utf8, at) != letter) return false;
    }
  }
  return at == utf8.size();
}

void* EntryBatch::allocate(std::size_t bytes) {
  constexpr std::size_t usual_block = 32768;
  bytes += -bytes % alignof(PackedEntry);
  if (bytes > room_.size()) {
    const std::size_t size = std::max(bytes, usual_block);
    room_ = {blocks_.emplace_back(new std::byte[size]).get(), size};
  }
  return std::exchange(room_, room_.subspan(bytes)).data();
}

const EntryBatch::Item& EntryBatch::add(const EntryView& entry) {
  std::string_view key = entry.word;
  std::string repaired;
  if (!read_plain_word(entry.word, letters_)) {
    letters_ = repaired_letters(entry.word);
    key = repaired = to_utf8(letters_);
  }
  auto* const packed = new (allocate(PackedEntry::size_for(key, entry))) PackedEntry(key, entry);
  return items_.emplace_back(
      Item{EntryKey(letters_).hash(), entry.kind == EntryKind::alias, packed});
}

}  // namespace akshara
