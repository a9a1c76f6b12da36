#include "similar/letter_distance.hpp"

#include <map>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/brahmi.hpp"

namespace akshara {
namespace {

constexpr unsigned half_bit = 0x80;
constexpr int nasal_manner = 2;

enum class Type : std::uint8_t { unused, consonant, vowel, modifier, nukta };
constexpr Names<Type, 5> type_names{{"unused", "consonant", "vowel", "modifier", "nukta"}};

struct Features {
  Type type = Type::unused;
  int place = 0;
  int manner = 0;
  std::vector<std::string_view> flags;
  bool is_half = false;
};

class Steps {
 public:
  explicit Steps(const std::vector<DataRow>& rows) {
    for (const DataRow& row : rows) weights_[row[0]] = static_cast<Cost>(row.number(1));
  }

  Cost operator[](std::string_view name) const { return weights_.at(name); }

  Cost between(const Features& a, const Features& b) const {
    const auto is_nasal = [](const Features& letter) {
      return letter.manner == nasal_manner && (letter.is_half || letter.type == Type::modifier);
    };
    const Steps& weight = *this;
    if (a.type != b.type) return is_nasal(a) && is_nasal(b) ? weight["nasal"] : weight["type"];
    if (a.type == Type::unused) return weight["most"];
    Cost cost = 0;
    if (a.type == Type::vowel) {
      cost = (a.place == b.place ? 0 : weight["backness"]) +
             weight["openness"] * std::abs(a.manner - b.manner);
    } else {
      cost = (a.place == b.place
                  ? 0
                  : weight["place"] + weight["place-unit"] * std::abs(a.place - b.place)) +
             (a.manner == b.manner ? 0 : weight["manner"]);
    }
    for (const std::string_view flag : a.flags) cost += contains(b.flags, flag) ? 0 : weight[flag];
    for (const std::string_view flag : b.flags) cost += contains(a.flags, flag) ? 0 : weight[flag];
    return std::min(cost, weight["most"]);
  }

  Cost gap(const Features& letter) const {
    if (letter.type == Type::consonant && letter.is_half) return (*this)["gap-half"];
    if (contains(letter.flags, "sign")) return (*this)["gap-sign"];
    return (
        *this)["gap-" +
               std::string(type_names[letter.type == Type::unused ? Type::modifier : letter.type])];
  }

 private:
  std::map<std::string_view, Cost> weights_;
};

}  // namespace

Symbols symbols_of(std::string_view utf8) {
  Symbols symbols;
  for (const char32_t character : common_letters(utf8)) {
    const bool has_nukta = symbols.size() > 1 && symbols.back() == letter::nukta - letter::first;
    if (character != letter::virama) {
      symbols += static_cast<char>(character - letter::first);
    } else if (!symbols.empty()) {
      char& consonant = symbols[symbols.size() - (has_nukta ? 2 : 1)];
      consonant = static_cast<char>(static_cast<unsigned char>(consonant) | half_bit);
    }
  }
  return symbols;
}

LetterDistance::LetterDistance(const std::vector<DataRow>& weights)
    : between_(symbol_count * symbol_count) {
  const Steps steps(weights);
  std::vector<Features> letters(symbol_count);
  for (const DataRow& row : data_table("lexicon/similar/letters.tsv")) {
    const std::size_t at = to_utf32(nfc(row[0])).front() - letter::first;
    letters[at] = letters[at | half_bit] = {type_names.find(row[1]).value_or(Type::unused),
                                            static_cast<int>(row.number(2)),
                                            static_cast<int>(row.number(3)), split_words(row[4])};
    letters[at | half_bit].is_half = true;
  }
  std::map<std::pair<std::size_t, std::size_t>, Cost> pairs;
  for (const DataRow& row : weights) {
    const Symbols pair = symbols_of(row[0]);
    if (pair.size() == 2) pairs[std::minmax(index(pair[0]), index(pair[1]))] = steps[row[0]];
  }
  const Cost half = steps["half"];
  for (std::size_t a = 0; a < symbol_count; ++a) {
    gaps_[a] = steps.gap(letters[a]);
    is_mark_[a] = letters[a].type > Type::vowel || contains(letters[a].flags, "sign");
    for (std::size_t b = 0; b < a; ++b) {
      const auto pair = pairs.find(std::minmax(a % half_bit, b % half_bit));
      Cost cost = pair == pairs.end() ? steps.between(letters[a], letters[b]) : pair->second;
      if (letters[a].type == letters[b].type && (a ^ b) >= half_bit) cost += half;
      between_[a * symbol_count + b] = between_[b * symbol_count + a] = cost;
    }
  }
  extra_percent_ = steps["extra"];
  swap_ = steps["swap"];
  rarity_ = steps["rarity"];
}

const LetterDistance& LetterDistance::built_in() {
  static const LetterDistance distance(data_table("lexicon/similar/weights.tsv"));
  return distance;
}

bool LetterDistance::parts_aksharas(char before, char after) const {
  return !is_mark_[index(after)] && index(before) < half_bit;
}

}  // namespace akshara
