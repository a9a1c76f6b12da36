#include "engine/word_pronouncer.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "engine/entries/entry_value.hpp"
#include "engine/entries/listed_sound.hpp"
#include "engine/entries/respelling.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/notation.hpp"
#include "phonology/processes.hpp"
#include "phonology/syllables.hpp"

namespace akshara {
namespace {

/// Inner schwas and final short vowels stay as they are written.
Pronunciation frozen_variant(const Derivation& derivation) {
  Segments written = derivation.underlying;
  for (std::size_t at = 0; at + 1 < written.size(); ++at) {
    if (written[at].choice == Choice::drop) written[at].choice = Choice::keep;
  }
  Pronunciation frozen{apply_choices(written), {}};
  geminate_by_table(derivation.word, frozen.segments, nullptr);
  apply_allophones(frozen.segments, nullptr);
  syllabify(frozen);
  assign_stress(frozen, derivation.accent);
  return frozen;
}

std::string list_aksharas(const Word& word) {
  std::vector<std::string> pieces;
  for (const Akshara& akshara : word.aksharas) {
    pieces.push_back(to_utf8(word.letters.substr(akshara.begin, akshara.end - akshara.begin)));
  }
  return join(pieces, " ");
}

void fix_nasals(Derivation& derivation, const EntryMatch& match) {
  const std::vector<Choice> choices = parse_nasals(*match.entry);
  auto choice = choices.begin();
  for (std::size_t at = 0; at < derivation.underlying.size() && choice != choices.end(); ++at) {
    const Segment& segment = derivation.underlying[at];
    if (is_nasal_sign(segment.phone) && segment.letter < match.stem_length) {
      derivation.choose(at, *choice++, describe(*match.entry));
    }
  }
}

/// What a bindu entry would give: a nasal vowel may let a schwa go that a consonant needs.
Segments settle_with_signs(const Method& method, Derivation derivation, const Segments& signs) {
  for (std::size_t at = 0; at < signs.size(); ++at) {
    if (is_nasal_sign(signs[at].phone)) derivation.underlying[at].choice = signs[at].choice;
  }
  method.derive(derivation);
  return derivation.underlying;
}

}  // namespace

const EntryMatch* WordPronouncer::use(const EntryMatches& matches, EntryKind kind) {
  const EntryMatch* match = choose_entry(matches, kind, pos_);
  if (match) used_.push_back(match->entry);
  return match;
}

// NOLINTNEXTLINE(misc-no-recursion)
Sounds WordPronouncer::speak(const Headword& headword, const EntryMatches& own) {
  if (headword.is_one_word()) {
    const Word word = headword.word(0);
    EntryMatches matches = own;
    exceptions_.add_stems(word.letters, matches);
    return speak_word(headword, word, matches, choose_accent(word, matches));
  }
  Sounds sounds;
  if (use_listed_sound(own, Variant::formal, sounds, {})) {
    derive_styles(own, sounds);
  } else {
    sounds = speak_words(headword, own);
  }
  for (const Variant variant : {Variant::informal, Variant::frozen, Variant::broadcast})
    use_listed_sound(own, variant, sounds, {});
  return sounds;
}

// NOLINTNEXTLINE(misc-no-recursion): one level at most.
Sounds WordPronouncer::speak_alias(std::string_view words) {
  const Headword expansion = Headword::parse(words);
  in_alias_ = true;
  Sounds sounds = speak(expansion, exceptions_.find(expansion.letters()));
  in_alias_ = false;
  return sounds;
}

std::vector<Hypothesis> WordPronouncer::settle(const Headword& headword, const Word& word,
                                               std::size_t runners_up) {
  const EntryMatches matches = exceptions_.find_with_stems(word.letters);
  if (choose_entry(matches, EntryKind::pronunciation, pos_)) return {};
  Derivation derivation = prepare(headword, word, matches);
  derivation.accent = choose_accent(word, matches);
  const Derivation unsettled = derivation;
  derivation.runners_up_wanted = runners_up;
  method_.derive(derivation);
  for (Hypothesis& other : derivation.runners_up) {
    if (only_signs_differ(derivation.underlying, other.underlying))
      other.underlying = settle_with_signs(method_, unsettled, other.underlying);
  }
  derivation.runners_up.insert(derivation.runners_up.begin(),
                               {derivation.underlying, derivation.confidence, derivation.accent});
  return std::move(derivation.runners_up);
}

Sounds WordPronouncer::speak_with(const Headword& headword, const Word& word,
                                  const Segments& settled) {
  settled_word_ = word.letters.data();
  settled_ = &settled;
  Sounds sounds = speak(headword, exceptions_.find(headword.letters()));
  settled_word_ = nullptr;
  return sounds;
}

/// Of an abbreviation that stands between spaces in a phrase, as in डॉ. कमला.
const Entry* WordPronouncer::find_alias(std::u32string_view token) const {
  const EntryMatches matches = exceptions_.find(token);
  const EntryMatch* match = in_alias_ ? nullptr : choose_entry(matches, EntryKind::alias, pos_);
  return match ? match->entry : nullptr;
}

// NOLINTNEXTLINE(misc-no-recursion)
Sounds WordPronouncer::speak_words(const Headword& headword, const EntryMatches& own) {
  Sounds phrase;
  for (std::size_t at = 0; at < headword.word_count(); ++at) {
    const Word word = headword.word(at);
    const std::u32string_view rest = headword.letters().substr(word.offset);
    const std::u32string_view token = rest.substr(0, rest.find(U' '));
    Sounds sounds;
    if (const Entry* alias = word.offset == 0 || headword.letters()[word.offset - 1] == U' '
                                 ? find_alias(token)
                                 : nullptr) {
      used_.push_back(alias);
      if (trace_) trace_->add("alias", alias->value, describe(*alias));
      sounds = speak_alias(alias->value);
      while (at + 1 < headword.word_count() &&
             headword.word(at + 1).offset < word.offset + token.size())
        ++at;
    } else {
      const EntryMatches matches = exceptions_.find_with_stems(word.letters);
      const bool ends_listed_phrase =
          at + 1 == headword.word_count() && choose_entry(own, EntryKind::pos_stress, pos_);
      sounds = speak_word(headword, word, matches,
                          choose_accent(word, ends_listed_phrase ? own : matches));
    }
    for (const Variant variant : variants_) {
      phrase[variant].append(sounds[sounds.holder_of(variant)],
                             word.follows_hyphen ? Boundary::compound : Boundary::word);
    }
  }
  return phrase;
}

Accent WordPronouncer::choose_accent(const Word& word, const EntryMatches& matches) {
  const EntryMatch* match = use(matches, EntryKind::pos_stress);
  if (!match) {
    if (pos_ != "IMP" || !is_causative_stem(word)) return Accent::regular;
    if (trace_)
      trace_->add("stress", to_utf8(word.letters),
                  "the imperative of a causative stem has final stress");
    return Accent::final;
  }
  if (trace_) trace_->add("stress", to_utf8(word.letters), describe(*match->entry));
  return parse_accent(*match->entry);
}

Derivation WordPronouncer::prepare(const Headword& headword, const Word& word,
                                   const EntryMatches& matches) {
  Derivation derivation{word, underlying_form(word), {}, false, Accent::regular, trace_};
  if (trace_) {
    trace_->add("aksharas", list_aksharas(word), "");
    trace_->add("correspondence", derivation.underlying,
                "each consonant with no vowel sign has a schwa");
  }
  if (matches.empty() && headword.marked_boundaries().empty()) return derivation;
  const auto give = [&](const Cuts& cuts, std::size_t limit, const std::string& reason) {
    for (const Cut& cut : cuts) {
      if (cut.letter > limit) continue;
      derivation.cut({cut.letter, cut.boundary, reason});
      derivation.given.push_back(cut);
    }
  };
  give(marked_boundaries(headword, word), word.letters.size(), "marked with +");
  // What the user marks in the headword outranks an entry.
  const bool is_marked = !derivation.given.empty();
  for (const EntryKind kind : {EntryKind::compound, EntryKind::output_to_output}) {
    const EntryMatch* match = is_marked ? nullptr : use(matches, kind);
    if (!match) continue;
    const Cuts cuts = parse_parts(*match->entry);
    give(cuts, match->stem_length, trace_ ? describe(*match->entry) : "");
    if (!cuts.empty()) continue;
    derivation.is_simple = true;
    if (trace_)
      trace_->add("morphemes", derivation.underlying, "no parts: " + describe(*match->entry));
  }
  std::ranges::sort(derivation.given, {}, &Cut::letter);
  if (const EntryMatch* match = use(matches, EntryKind::bindu)) fix_nasals(derivation, *match);
  return derivation;
}

bool WordPronouncer::use_listed_sound(const EntryMatches& matches, Variant variant, Sounds& sounds,
                                      const Pronunciation& by_rule) {
  const EntryMatch* match = choose_entry(matches, EntryKind::pronunciation, pos_, variant);
  if (!match || (variant != Variant::formal && !wants(variant))) return false;
  used_.push_back(match->entry);
  std::optional<Pronunciation> sound = listed_sound(*match->entry);
  if (match->inflected) sound = inflect(*sound, *match, by_rule);
  if (!sound) {
    used_.pop_back();
    return false;
  }
  if (trace_) trace_->add("listed form", ipa()(*sound), describe(*match->entry));
  sounds[variant] = std::move(*sound);
  return true;
}

void WordPronouncer::derive_styles(const EntryMatches& matches, Sounds& sounds) {
  const auto derive = [&](Variant variant, SpeechStyle style) {
    const Pronunciation& formal = sounds[Variant::formal];
    if (wants(variant) && sounds[variant].segments.empty() && may_differ_in_style(style, formal))
      sounds[variant] = in_style(style, formal, trace_);
  };
  derive(Variant::informal, SpeechStyle::informal);
  if (!wants(Variant::broadcast)) return;
  // Services get this variant, and a curator who gives the very phones means them to be said.
  const EntryMatch* listed = choose_entry(matches, EntryKind::pronunciation, pos_);
  if (!listed || is_respelling(listed->entry->value))
    derive(Variant::broadcast, SpeechStyle::broadcast);
}

Sounds WordPronouncer::speak_word(const Headword& headword, const Word& word,
                                  const EntryMatches& matches, Accent accent) {
  const EntryMatch* listed = choose_entry(matches, EntryKind::pronunciation, pos_);
  const bool needs_rules = !listed || listed->inflected;
  Derivation derivation = needs_rules ? prepare(headword, word, matches) : Derivation{word};
  derivation.accent = accent;
  Sounds sounds;
  Pronunciation& formal = sounds[Variant::formal];
  if (word.letters.data() == settled_word_) {
    derivation.underlying = *settled_;
    formal = akshara::speak(derivation);
  } else if (needs_rules) {
    formal = method_.derive(derivation);
  }
  confidence_ *= listed ? 1 : derivation.confidence;
  Pronunciation by_rule;
  if (!matches.empty()) by_rule = formal;
  const auto use_listed = [&](Variant variant) {
    return !matches.empty() && use_listed_sound(matches, variant, sounds, by_rule);
  };
  const bool is_listed = use_listed(Variant::formal);
  if (is_listed && accent != Accent::regular) assign_stress(formal, accent);
  use_listed(Variant::informal);
  use_listed(Variant::broadcast);
  derive_styles(matches, sounds);
  if (wants(Variant::frozen) && !use_listed(Variant::frozen) && !is_listed) {
    sounds[Variant::frozen] = frozen_variant(derivation);
    if (trace_)
      trace_->add("as written", sounds[Variant::frozen].segments,
                  "frozen speech keeps inner schwas and final short vowels");
  }
  return sounds;
}

}  // namespace akshara
