#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace akshara {

/// A row of lexicon/hindi/phones.tsv. The first stands for the edge of a word.
enum class Phone : std::uint8_t { edge = 0 };

inline constexpr std::size_t max_phones = 64;

constexpr std::size_t index(Phone phone) { return static_cast<std::size_t>(phone); }

class PhoneSet {
 public:
  constexpr void add(Phone phone) { bits_ |= std::uint64_t{1} << index(phone); }
  constexpr void add(PhoneSet other) { bits_ |= other.bits_; }
  constexpr bool has(Phone phone) const { return (bits_ >> index(phone) & 1U) != 0; }
  constexpr bool meets(PhoneSet other) const { return (bits_ & other.bits_) != 0; }
  constexpr bool empty() const { return bits_ == 0; }

 private:
  std::uint64_t bits_ = 0;
};

struct PhoneInfo {
  std::string_view name;
  std::string_view ipa;
  std::string_view x_sampa;
  std::vector<std::string_view> classes;
  Phone unaspirated{};
  Phone lengthened{};
  /// What a bindu stands for before this phone.
  Phone nasal{};
};

class Inventory {
 public:
  Inventory();

  const PhoneInfo& operator[](Phone phone) const { return rows_[index(phone)]; }
  std::size_t size() const { return rows_.size(); }

  /// These throw on an unknown name.
  Phone named(std::string_view name) const;
  std::vector<Phone> sequence(std::string_view names) const;
  /// Phones and classes with | between them.
  PhoneSet set(std::string_view choices) const;

  PhoneSet consonants;
  PhoneSet vowels;
  PhoneSet long_vowels;
  PhoneSet nasal_signs;
  Phone schwa{};
  Phone bindu{};

 private:
  std::vector<PhoneInfo> rows_;
};

inline const Inventory& phones() {
  static const Inventory inventory;
  return inventory;
}

inline bool is_vowel(Phone phone) { return phones().vowels.has(phone); }
inline bool is_consonant(Phone phone) { return phones().consonants.has(phone); }
inline bool is_nasal_sign(Phone phone) { return phones().nasal_signs.has(phone); }

}  // namespace akshara
