#include "script/fonts/assimilation.hpp"

#include <utility>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

constexpr std::u32string_view reph = U"र्";
/// Far more than any akshara has; past it, letters and signs are only passed on.
constexpr std::size_t longest_akshara = 48;

/// What is left of a sign that is drawn with an upright stem, without the stem; null for any other.
const std::u32string* without_stem(char32_t sign) {
  static const auto table = [] {
    std::map<char32_t, std::u32string> rests{{letter::sign_aa, U""}};
    for (const DataRow& row : data_table("lexicon/fonts/pieces.tsv")) {
      if (to_utf32(row[1]).front() == letter::sign_aa)
        rests[to_utf32(row[0]).front()] = to_utf32(row[2]);
    }
    return rests;
  }();
  const auto found = table.find(sign);
  return found == table.end() ? nullptr : &found->second;
}

}  // namespace

bool Assimilator::is_open() const { return letters_.ends_with(letter::virama); }

void Assimilator::add(std::u32string_view value, GlyphPlace place) {
  if (value.empty()) return;
  if (letters_.size() + signs_.size() + early_.size() > longest_akshara) {
    end_akshara();
    out_ += std::exchange(early_, {});
  }
  if (place == GlyphPlace::full || place == GlyphPlace::half) {
    add_letter(value);
  } else if (place == GlyphPlace::left) {
    early_ += value;

  } else if (place != GlyphPlace::none && !letters_.empty()) {
    add_sign(value);
  } else {
    end_akshara();
    // With no letter before it, a visarga is being used as a colon.
    out_.append(std::exchange(early_, {}))
        .append(value == std::u32string_view(&letter::visarga, 1) ? U":" : value);
  }
}

/// Consonant clustering: a letter joins a half one before it. A left sign then finds its place.
void Assimilator::add_letter(std::u32string_view value) {
  if (!is_open() || letter_kind(value.front()) != LetterKind::consonant) end_akshara();
  std::size_t end = value.size();
  while (end > 1 && letter_kind(value[end - 1]) == LetterKind::vowel_sign) --end;
  letters_ += value.substr(0, end);
  signs_ += value.substr(end);
  if (!early_.empty()) add_sign(std::exchange(early_, {}));
}

void Assimilator::add_sign(std::u32string_view value) {
  // Language preprocessing: a reph is drawn last but said first.
  if (value.starts_with(reph)) {
    has_reph_ = true;
    value.remove_prefix(reph.size());
  }
  if (value.empty()) return;
  const std::u32string* stemless = without_stem(value.front());
  if (value.front() == letter::nukta || (value.front() == letter::virama && value.size() > 1)) {
    // Modifier modification, and a consonant drawn below: both go before a half letter's virama.
    letters_.insert(letters_.size() - (is_open() ? 1 : 0), value);
  } else if (value.front() == letter::virama) {
    letters_ += value;
  } else if (is_open() && stemless) {
    // Consonant-vowel assimilation: the stem completes the half letter.
    letters_.pop_back();
    signs_ += *stemless;
    signs_ += value.substr(1);
  } else {
    signs_ += value;
  }
}

/// Consonant assimilation. The changes read "व>क प>फ".
bool Assimilator::add_hook(std::u32string_view changes) {
  const std::string list = to_utf8(changes);
  return std::ranges::any_of(split_words(list), [&](std::string_view change) {
    const std::vector<std::string_view> sides = split(change, '>');
    const std::u32string from = to_utf32(sides.front());
    const std::size_t at = letters_.rfind(from);
    if (at != std::u32string::npos) letters_.replace(at, from.size(), to_utf32(sides.back()));
    return at != std::u32string::npos;
  });
}

/// Maatra and vowel-maatra assimilation (ा+े, अ+ा) are what repair does to any text.
void Assimilator::end_akshara() {
  if (letters_.empty()) return;
  out_ += repaired_letters(to_utf8(std::u32string(has_reph_ ? reph : U"") + letters_ + signs_));
  has_reph_ = false;
  letters_.clear();
  signs_.clear();
}

std::u32string Assimilator::finish() {
  end_akshara();
  return std::exchange(out_, {}) + std::exchange(early_, {});
}

}  // namespace akshara
