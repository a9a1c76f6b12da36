#include "script/fonts/assimilation.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/letter_kind.hpp"
#include "script/repair.hpp"

namespace akshara {
namespace {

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

bool Assimilator::is_open() const { return rules_.has_halves && letters_.ends_with(virama_); }

void Assimilator::add(std::u32string_view value, GlyphPlace place) {
  if (value.empty()) return;
  if (letters_.size() + subjoined_.size() + signs_.size() + early_.size() > longest_akshara) {
    end_akshara();
    drop_early_signs();
  }
  if (place == GlyphPlace::full || place == GlyphPlace::half) {
    add_letter(value);
    ends_in_half_ = place == GlyphPlace::half;
  } else if (place == GlyphPlace::left) {
    early_.push_back(value);
  } else if (place != GlyphPlace::none && !letters_.empty()) {
    add_sign(value);
  } else {
    end_akshara();
    drop_early_signs();
    // With no letter before it, a visarga is being used as a colon.
    const bool is_colon = value.size() == 1 && value.front() == rules_.twin(letter::visarga);
    out_ += is_colon ? U":" : value;
    if (place != GlyphPlace::none && !is_colon) ++faults_;
  }
}

/// Consonant clustering: a letter joins a half one before it. A left sign then finds its place.
void Assimilator::add_letter(std::u32string_view value) {
  if (!is_open() || brahmi_kind(value.front()) != LetterKind::consonant) end_akshara();
  std::size_t end = value.size();
  while (end > 1 && (brahmi_kind(value[end - 1]) == LetterKind::vowel_sign ||
                     (value[end - 1] == virama_ && !rules_.has_halves)))
    --end;
  letters_ += value.substr(0, end);
  signs_ += value.substr(end);
  for (const std::u32string_view sign : early_) add_sign(sign);
  early_.clear();
}

void Assimilator::add_sign(std::u32string_view value) {
  // Language preprocessing: a reph is drawn last but said first.
  if (value.size() > 1 && value[0] == rules_.twin(letter::ra) && value[1] == virama_) {
    has_reph_ = true;
    value.remove_prefix(2);
  }
  if (value.empty()) return;
  const bool is_subjoined = value.front() == virama_ && value.size() > 1;
  if (!rules_.has_halves) {
    std::size_t end = 0;
    while (end + 1 < value.size() && value[end] == virama_) end += 2;
    subjoined_ += value.substr(0, end);
    signs_ += value.substr(end);
    return;
  }
  const std::u32string* stemless = without_stem(value.front() - rules_.first + letter::first);
  if (value.front() == rules_.twin(letter::nukta) || is_subjoined) {
    // Modifier modification, and a consonant drawn below: both go before a half letter's virama.
    letters_.insert(letters_.size() - (is_open() ? 1 : 0), value);
  } else if (value.front() == virama_) {
    letters_ += value;
  } else if (is_open() && stemless) {
    // Consonant-vowel assimilation: the stem completes the half letter.
    letters_.pop_back();
    for (const char32_t sign : *stemless) signs_ += rules_.twin(sign);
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
    std::u32string& letters =
        from.starts_with(virama_) && !rules_.has_halves ? subjoined_ : letters_;
    const std::size_t at = letters.rfind(from);
    if (at != std::u32string::npos) letters.replace(at, from.size(), to_utf32(sides.back()));
    return at != std::u32string::npos;
  });
}

/// Maatra and vowel-maatra assimilation (ा+े, अ+ा).
std::u32string Assimilator::joined_akshara() const {
  std::u32string reph;
  if (has_reph_) reph = {rules_.twin(letter::ra), virama_};
  // For Devanagari they are what repair does to any text.
  if (rules_.first == letter::first) return repaired_letters(to_utf8(reph + letters_ + signs_));
  std::u32string akshara = letters_ + signs_;
  const auto is_nasal = [](char32_t sign) { return brahmi_kind(sign) == LetterKind::nasal_sign; };
  if (signs_.size() > 1) std::ranges::stable_partition(akshara, std::not_fn(is_nasal));
  join_pieces(akshara, rules_.in_akshara);
  std::size_t end = akshara.size();
  while (end > 1 && is_mark(brahmi_kind(akshara[end - 1]))) --end;
  return reph + akshara.insert(end, subjoined_);
}

void Assimilator::end_akshara() {
  if (letters_.empty()) return;
  std::u32string akshara = joined_akshara();
  // Unicode itself joins the two parts of a southern vowel sign.
  if (!rules_.has_halves && akshara.size() > 1) akshara = to_utf32(nfc(to_utf8(akshara)));
  if (ends_in_half_ && is_open()) ++faults_;
  for (std::size_t at = 1; at < akshara.size(); ++at) {
    const LetterKind kind = brahmi_kind(akshara[at]);
    const LetterKind before = brahmi_kind(akshara[at - 1]);
    if ((kind == LetterKind::vowel_sign || kind == LetterKind::virama) &&
        before != LetterKind::consonant && before != LetterKind::nukta)
      ++faults_;
  }
  out_ += akshara;
  has_reph_ = false;
  letters_.clear();
  subjoined_.clear();
  signs_.clear();
}

/// Left signs that no letter followed are passed on as they are.
void Assimilator::drop_early_signs() {
  for (const std::u32string_view sign : early_) out_ += sign;
  faults_ += early_.size();
  early_.clear();
}

std::u32string Assimilator::finish() {
  end_akshara();
  drop_early_signs();
  join_pieces(out_, rules_.in_word);
  return std::exchange(out_, {});
}

}  // namespace akshara
