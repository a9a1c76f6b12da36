#include "latin/english_phones.hpp"

#include <vector>

#include "learn/bytes.hpp"
#include "learn/random.hpp"
#include "learn/sequence_hashes.hpp"

// The table is the offset of each bucket, and then the buckets. A record in one is two more bytes
// of the word's hash, its length, and a byte for each letter.
namespace akshara::latin {
namespace {

constexpr std::size_t bucket_count = std::size_t{1} << 15U;

std::uint64_t hash_of_word(std::string_view word) {
  std::uint64_t hash = 0;
  for (const char letter : word) hash = learn::extended(hash, static_cast<unsigned char>(letter));
  return learn::mix(hash);
}

std::uint16_t check_of(std::uint64_t hash) { return static_cast<std::uint16_t>(hash >> 32U); }

}  // namespace

std::string EnglishPhones::write(const std::map<std::string, std::string>& words) {
  std::vector<std::string> buckets(bucket_count);
  for (const auto& [word, phones] : words) {
    std::string& bucket = buckets[hash_of_word(word) % bucket_count];
    learn::put(bucket, check_of(hash_of_word(word)));
    learn::put(bucket, static_cast<std::uint8_t>(phones.size()));
    bucket += phones;
  }
  std::string starts;
  std::string records;
  for (const std::string& bucket : buckets) {
    learn::put(starts, static_cast<std::uint32_t>(records.size()));
    records += bucket;
  }
  learn::put(starts, static_cast<std::uint32_t>(records.size()));
  return starts + records;
}

EnglishPhones::EnglishPhones(std::string_view bytes)
    : starts_(learn::ByteReader(bytes).take((bucket_count + 1) * sizeof(std::uint32_t))),
      records_(bytes.substr(starts_.size())) {}

std::string_view EnglishPhones::find(std::string_view word) const {
  const std::uint64_t hash = hash_of_word(word);
  learn::ByteReader offsets(starts_.substr(hash % bucket_count * sizeof(std::uint32_t)));
  const auto begin = offsets.get<std::uint32_t>();
  for (learn::ByteReader bucket(records_.substr(begin, offsets.get<std::uint32_t>() - begin));
       !bucket.at_end();) {
    const auto check = bucket.get<std::uint16_t>();
    const std::string_view phones = bucket.take(bucket.get<std::uint8_t>());
    if (check == check_of(hash) && phones.size() == word.size()) return phones;
  }
  return {};
}

std::string EnglishPhones::guess(std::string_view word) const {
  // Shorter members would be found inside most Hindi names.
  constexpr std::size_t least_member = 4;
  if (const std::string_view whole = find(word); !whole.empty()) return std::string(whole);
  for (std::size_t cut = least_member; cut < word.size(); ++cut) {
    const std::string_view first = find(word.substr(0, cut));
    const std::string_view rest = word.substr(cut);
    if (first.empty()) continue;
    if (rest == "s") return std::string(first) + find("cats").back();
    const std::string_view second = rest.size() < least_member ? "" : find(rest);
    if (!second.empty()) return std::string(first).append(second);
  }
  return {};
}

}  // namespace akshara::latin
