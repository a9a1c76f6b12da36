#pragma once

#include <map>
#include <string>
#include <string_view>

namespace akshara::latin {

/// The CMU dictionary, as a byte for each letter of a word that names the phones it stands for. The
/// table has hashes, not words, and is used in place.
class EnglishPhones {
 public:
  /// The bytes of such a table, from words in small letters and their letters' bytes, none of them
  /// 0.
  static std::string write(const std::map<std::string, std::string>& words);

  /// The bytes must outlive it.
  explicit EnglishPhones(std::string_view bytes);

  /// Empty if the dictionary lacks the word.
  std::string_view find(std::string_view word) const;

  /// As find(), but also for two words run together (cashback) and a regular plural.
  std::string guess(std::string_view word) const;

 private:
  std::string_view starts_;
  std::string_view records_;
};

}  // namespace akshara::latin
