#include "script/repair.hpp"

#include <algorithm>
#include <bitset>
#include <utility>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/english_nasals.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

using Kind = LetterKind;

struct LookAlike {
  std::u32string typed;
  std::u32string meant;
  std::u32string after;
  std::string_view reason;
};

const std::vector<LookAlike>& look_alikes() {
  static const auto table = [] {
    std::vector<LookAlike> rows;
    for (const DataRow& row : data_table("lexicon/devanagari/look-alikes.tsv")) {
      rows.push_back({to_utf32(row[0]), to_utf32(row[1]), to_utf32(row[2]), row[3]});
    }
    return rows;
  }();
  return table;
}

std::u32string decompose(char32_t character) {
  if (!decomposes(character)) return {character};
  return to_utf32(nfd(to_utf8({&character, 1})));
}

bool may_follow(Kind before, Kind kind) {
  if (kind == Kind::other) return false;
  if (!is_mark(kind)) return true;
  if (kind == Kind::nukta) return before == Kind::consonant;
  if (kind <= Kind::virama) return before == Kind::consonant || before == Kind::nukta;
  return before != Kind::other && before < Kind::virama;
}

/// Whether a half र stands here between a half letter and a consonant.
bool is_late_reph(std::u32string_view letters, std::size_t at) {
  if (letters[at] != letter::ra || letters[at - 1] != letter::virama ||
      letters[at + 1] != letter::virama || letter_kind(letters[at + 2]) != Kind::consonant)
    return false;
  const auto is_in = [&](std::string_view list, std::size_t offset) {
    return contains(named_words(list), to_utf8(letters.substr(offset, 1)));
  };
  return !is_in("glide", at + 2) || !is_in("before-ra-ya", at - 2);
}

/// Pairs of letters cannot show a late reph, so the quick ways look for what could be one.
bool may_have_late_reph(std::u32string_view letters) {
  for (std::size_t at = 2; at + 2 < letters.size(); ++at) {
    if (letters[at - 1] == letter::virama && letters[at + 1] == letter::virama &&
        letters[at] == letter::ra)
      return true;
  }
  return false;
}

/// For each letter, the letters that it can follow with nothing to repair, compose or refuse.
class SoundPairs {
 public:
  /// Stands before a word.
  static constexpr char32_t start = letter::abbreviation;

  SoundPairs() {
    const auto& kinds = devanagari_kinds();
    for (char32_t second = 0; second < letter::block_size; ++second) {
      if (decomposes(letter::first + second) || kinds[second] == Kind::avagraha) continue;
      for (char32_t first = 0; first < letter::block_size; ++first)
        before_[second][first] = may_follow(kinds[first], kinds[second]);
    }
    for (char32_t first = 0; first < letter::block_size; ++first) {
      if (composes(letter::first + first, letter::nukta))
        before_[letter::nukta - letter::first][first] = false;
    }
    for (const LookAlike& rule : look_alikes()) {
      if (!is_devanagari(rule.typed.back())) continue;
      auto& before = before_[rule.typed.back() - letter::first];
      if (rule.typed.size() == 1) {
        before.reset();
      } else if (is_devanagari(rule.typed.end()[-2])) {
        before[rule.typed.end()[-2] - letter::first] = false;
      }
    }
  }

  bool has(char32_t first, char32_t second) const {
    return before_[second - letter::first][first - letter::first];
  }

  bool cover(std::u32string_view text) const {
    char32_t before = start;
    for (const char32_t character : text) {
      if (!is_devanagari(character) || !has(before, character)) return false;
      before = character;
    }
    return !may_have_late_reph(text);
  }

 private:
  std::array<std::bitset<letter::block_size>, letter::block_size> before_;
};

const SoundPairs& sound_pairs() {
  static const SoundPairs pairs;
  return pairs;
}

class Repairer {
 public:
  Repairer(TypedText& text, std::vector<std::string_view>* reasons, TextKind text_kind)
      : text_(text), reasons_(reasons), text_kind_(text_kind) {}

  void run() {
    if (tidy(text_)) note("an invisible character");
    // One repair can uncover another. Each shortens the text or moves a mark to its place.
    while (replace_look_alikes() || order_marks() || move_early_sign_i() ||
           (text_kind_ == TextKind::spelling && move_late_reph())) {
    }
  }

 private:
  std::size_t size() const { return text_.letters.size(); }
  Kind kind(std::size_t at) const {
    return at < size() ? letter_kind(text_.letters[at]) : Kind::other;
  }

  void note(std::string_view reason) {
    if (reasons_ && !contains(*reasons_, reason)) reasons_->push_back(reason);
  }

  void replace(std::size_t at, std::size_t length, std::u32string_view with) {
    const auto position = static_cast<std::ptrdiff_t>(at);
    const std::uint32_t column = text_.columns[at];
    text_.letters.replace(at, length, with);
    const auto first = text_.columns.begin() + position;
    text_.columns.erase(first, first + static_cast<std::ptrdiff_t>(length));
    text_.columns.insert(text_.columns.begin() + position, with.size(), column);
  }

  /// Brings [middle, end) in front of [begin, middle).
  void rotate(std::size_t begin, std::size_t middle, std::size_t end) {
    std::rotate(text_.letters.data() + begin, text_.letters.data() + middle,
                text_.letters.data() + end);
    std::rotate(text_.columns.data() + begin, text_.columns.data() + middle,
                text_.columns.data() + end);
  }

  bool order_marks() {
    // A vowel sign and a virama share a rank: their order tells a half letter from a mistake.
    const auto rank = [&](std::size_t at) {
      return kind(at) == Kind::virama ? Kind::vowel_sign : kind(at);
    };
    bool changed = false;
    for (std::size_t at = 1; at < size(); ++at) {
      if (!is_mark(kind(at)) || !is_mark(kind(at - 1))) continue;
      if (text_.letters[at] == text_.letters[at - 1]) {
        note("a doubled sign");
        replace(at--, 1, {});
        changed = true;
      } else if (rank(at) < rank(at - 1)) {
        note(kind(at) == Kind::nukta ? "a nukta after another sign" : "signs in the wrong order");
        rotate(at - 1, at, at + 1);
        changed = true;
      }
    }
    return changed;
  }

  bool fits(const LookAlike& rule, std::size_t at) const {
    if (!std::u32string_view(text_.letters).substr(at).starts_with(rule.typed)) return false;
    if (rule.after.empty()) return true;
    if (rule.after == U"hindi")
      return !is_english_nasal(text_.letters, at, rule.typed.size(), rule.meant);
    if (at == 0) return false;
    return rule.after == U"*" ? kind(at - 1) != Kind::other
                              : contains(rule.after, text_.letters[at - 1]);
  }

  bool replace_look_alikes() {
    bool changed = false;
    for (std::size_t at = 0; at < size(); ++at) {
      for (const LookAlike& rule : look_alikes()) {
        if (!fits(rule, at)) continue;
        note(rule.reason);
        replace(at, rule.typed.size(), rule.meant);
        changed = true;
        break;
      }
    }
    return changed;
  }

  /// The end of the consonants that start at `at`, if they have no vowel sign; else `at`.
  std::size_t bare_cluster_end(std::size_t at) const {
    std::size_t end = at;
    while (kind(end) == Kind::consonant) {
      end += kind(end + 1) == Kind::nukta ? 2 : 1;
      if (kind(end) == Kind::vowel_sign) return at;
      if (kind(end) != Kind::virama) return end;
      ++end;
    }
    return at;
  }

  /// Once one ि was typed early, a later one before a bare consonant could belong to either side.
  bool has_doubtful_sign_i(std::size_t from) const {
    for (std::size_t at = from; kind(at) != Kind::other; ++at) {
      if (text_.letters[at] == letter::sign_i && !is_stranded(at) &&
          bare_cluster_end(at + 1) > at + 1)
        return true;
    }
    return false;
  }

  bool is_stranded(std::size_t at) const {
    return at == 0 || !may_follow(kind(at - 1), Kind::vowel_sign);
  }

  bool move_early_sign_i() {
    for (std::size_t at = 0; at < size(); ++at) {
      if (text_.letters[at] != letter::sign_i) continue;
      // In पदि्मनी the sign is drawn before the whole conjunct, just as in पद्मिनी.
      const bool splits_conjunct = kind(at + 1) == Kind::virama && !is_stranded(at);
      if (!splits_conjunct && !is_stranded(at)) continue;
      const std::size_t signs_end = kind(at + 1) == Kind::nasal_sign ? at + 2 : at + 1;
      const std::size_t cluster = splits_conjunct ? at + 2 : signs_end;
      const std::size_t end = bare_cluster_end(cluster);
      if (end == cluster || (!splits_conjunct && has_doubtful_sign_i(end))) continue;
      note("ि typed before its consonant");
      rotate(at, signs_end, end);
      return true;
    }
    return false;
  }

  /// Font converters put a reph just before the last letter of its conjunct: पाश्र्व for पार्श्व.
  bool move_late_reph() {
    for (std::size_t at = 2; at + 2 < size(); ++at) {
      if (!is_late_reph(text_.letters, at)) continue;
      std::size_t begin = at;
      while (kind(begin - 1) == Kind::virama) begin -= kind(begin - 2) == Kind::nukta ? 3 : 2;
      // A cluster that starts a word, or has a reph already, cannot take it.
      if (begin > at || kind(begin) != Kind::consonant || kind(begin - 1) == Kind::other ||
          text_.letters[begin] == letter::ra)
        continue;
      note("a reph inside its conjunct");
      rotate(begin, at, at + 2);
      return true;
    }
    return false;
  }

  TypedText& text_;
  std::vector<std::string_view>* reasons_;
  TextKind text_kind_;
};

}  // namespace

bool tidy(TypedText& text) {
  TypedText tidied;
  bool had_invisible = false;
  std::uint32_t space_at = 0;
  bool owes_space = false;
  for (std::size_t at = 0; at < text.letters.size(); ++at) {
    const char32_t character = text.letters[at];
    if (is_invisible(character)) {
      had_invisible = true;
    } else if (is_space(character)) {
      owes_space = !tidied.letters.empty();
      space_at = text.columns[at];
    } else {
      if (std::exchange(owes_space, false)) tidied.push_back(U' ', space_at);
      for (const char32_t part : decompose(character)) tidied.push_back(part, text.columns[at]);
    }
  }
  text = std::move(tidied);
  return had_invisible;
}

void repair(TypedText& text, std::vector<std::string_view>* reasons, TextKind kind) {
  if (!sound_pairs().cover(text.letters)) Repairer(text, reasons, kind).run();
}

bool read_plain_word(std::string_view utf8, std::u32string& letters) {
  if (utf8.empty() || utf8.size() % 3 != 0) return false;
  const SoundPairs& pairs = sound_pairs();
  letters.resize(utf8.size() / 3);
  char32_t before = SoundPairs::start;
  const char* bytes = utf8.data();
  for (char32_t& character : letters) {
    // Devanagari is E0, then A4 or A5, then any trail byte.
    const auto byte = [&](int at) { return char32_t{static_cast<unsigned char>(bytes[at])}; };
    const char32_t half = (byte(0) | byte(1) << 8U) - 0xA4E0;
    const char32_t trail = byte(2) - 0x80;
    const char32_t next = letter::first + half / 4 + trail;
    if (((half & ~0x100U) | (trail & ~0x3FU)) != 0 || !pairs.has(before, next)) return false;
    before = character = next;
    bytes += 3;
  }
  return before != letter::virama && !may_have_late_reph(letters);
}

std::string repaired_spelling(std::u32string_view letters) {
  // Within the block, only a nukta can compose or reorder once the marks are in order.
  const bool is_composed = std::ranges::all_of(letters, [](char32_t character) {
    return character < 0x80 ||
           (character != letter::nukta && letter_kind(character) != Kind::other);
  });
  return is_composed ? to_utf8(letters) : nfc(to_utf8(letters));
}

std::u32string repaired_letters(std::string_view utf8) {
  TypedText text;
  if (read_plain_word(utf8, text.letters)) return std::move(text.letters);
  text.clear();
  append_utf32(text.letters, utf8);
  text.columns.resize(text.letters.size());
  repair(text);
  return std::move(text.letters);
}

std::string repair(std::string_view utf8) {
  std::string spelling = repaired_spelling(repaired_letters(utf8));
  // NFC can move another script's accent out from between two signs, and so uncover a fault.
  if (spelling != utf8) spelling = repaired_spelling(repaired_letters(spelling));
  return spelling;
}

}  // namespace akshara
