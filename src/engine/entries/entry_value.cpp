#include "engine/entries/entry_value.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "input/text_source.hpp"
#include "phonology/correspondence.hpp"
#include "phonology/ipa_reader.hpp"
#include "script/letter_kind.hpp"

namespace akshara {
namespace {

constexpr Names<Accent, 3> accent_names{{"regular", "final", "initial"}};
constexpr std::size_t max_note_characters = 2000;

Headword parse_single_word(const Entry& entry) {
  Headword headword = Headword::parse(entry.word);
  if (!headword.is_one_word()) {
    throw Error(
        fmt::format("a {} entry is for one word, and {} is more; add it for the word that needs it",
                    entry_kind_names[entry.kind], quote(entry.word)));
  }
  return headword;
}

/// A suffix may be given with its full vowel, as in कसरत+ई, where the word has the sign.
bool same_vowel(char32_t in_part, char32_t in_word) {
  if (letter_kind(in_part) != LetterKind::vowel || letter_kind(in_word) != LetterKind::vowel_sign)
    return false;
  return std::ranges::equal(letter_sounds({&in_part, 1}), letter_sounds({&in_word, 1}), {},
                            &Segment::phone, &Segment::phone);
}

bool same_letter(char32_t a, char32_t b) {
  return a == b ||
         (letter_kind(a) == LetterKind::nasal_sign && letter_kind(b) == LetterKind::nasal_sign);
}

void check_text(std::string_view text, std::string_view field, std::size_t limit,
                bool allows_lines) {
  if (count_characters(text) > limit)
    throw Error(fmt::format("the {} is over {} characters", field, limit));
  for (std::size_t at = 0; at < text.size();) {
    const char32_t character = next_character(text, at);
    if (character == replacement_character)
      throw Error(fmt::format("the {} is not Unicode text", field));
    const bool is_layout = allows_lines && (character == U'\n' || character == U'\t');
    if ((character < 0x20 && !is_layout) || !is_xml_character(character)) {
      throw Error(fmt::format("the {} has the control character {}; remove it", field,
                              describe_character(character)));
    }
  }
}

void check_value(Entry& entry) {
  switch (entry.kind) {
    case EntryKind::alias:
      entry.value = Headword::parse(entry.value).spelling();
      if (entry.value == entry.word)
        throw Error("the alias is the word itself; give the words to say in its place");
      break;
    case EntryKind::bindu: {
      std::vector<std::string_view> names;
      for (const Choice choice : parse_nasals(entry))
        names.emplace_back(choice == Choice::vowel ? "vowel" : "consonant");
      entry.value = join(names, ",");
      break;
    }
    case EntryKind::compound:
    case EntryKind::output_to_output:
      entry.value = replace_all(nfc(entry.value), " ", "");
      parse_parts(entry);
      break;
    case EntryKind::pos_stress:
      Headword::parse(entry.word);
      entry.value = accent_names[parse_accent(entry)];
      break;
    case EntryKind::pronunciation:
      if (is_respelling(entry.value)) {
        Headword respelling;
        parse_respelling(entry.value, respelling);
        entry.value = nfc(entry.value);
      } else if (entry.value == "vowel" || entry.value == "consonant") {
        throw Error(fmt::format(
            "{} is the value of a bindu entry, not of a pronunciation; name the kind bindu",
            quote(entry.value)));
      } else {
        read_ipa(entry.value);
      }
      break;
  }
}

}  // namespace

Cuts parse_parts(const Entry& entry) {
  const Headword headword = parse_single_word(entry);
  const std::u32string_view letters = headword.letters();
  const auto mismatch = [&] {
    return Error(
        fmt::format("the parts {} do not make up {}; spell each part as it stands in the word, "
                    "with + between them",
                    quote(entry.value), quote(entry.word)));
  };
  std::vector<std::uint16_t> offsets;
  std::size_t at = 0;
  for (const std::string_view typed : split(entry.value, '+')) {
    std::u32string part = repaired_letters(typed);
    if (part.empty() || at + part.size() > letters.size()) throw mismatch();
    if (at > 0 && same_vowel(part.front(), letters[at])) part.front() = letters[at];
    if (!std::ranges::equal(part, letters.substr(at, part.size()), same_letter)) throw mismatch();
    if (at > 0) offsets.push_back(static_cast<std::uint16_t>(at));
    at += part.size();
  }
  if (at != letters.size()) throw mismatch();

  Cuts cuts = classify_boundaries(letters, offsets);
  if (entry.kind == EntryKind::output_to_output) {
    if (cuts.empty()) throw Error("give the stem and its suffix with + between them, as in कसरत+ई");
    cuts.back().boundary = Boundary::suffix;
  }
  Segments underlying = underlying_form(headword.word(0));
  for (const Cut& cut : cuts) {
    if (!place_boundary(underlying, cut.letter, cut.boundary)) {
      throw Error(fmt::format("each part of {} needs a syllable of its own", quote(entry.value)));
    }
  }
  return cuts;
}

std::vector<Choice> parse_nasals(const Entry& entry) {
  const Headword headword = parse_single_word(entry);
  const auto signs = static_cast<std::size_t>(
      std::ranges::count(headword.letters(), LetterKind::nasal_sign, letter_kind));
  std::vector<Choice> choices;
  const std::string list = replace_all(ascii_lower(entry.value), ",", " ");
  for (const std::string_view name : split_words(list)) {
    if (name != "vowel" && name != "consonant") {
      throw Error(
          fmt::format("{} is not a reading of a bindu; use vowel or consonant", quote(name)));
    }
    choices.push_back(name == "vowel" ? Choice::vowel : Choice::consonant);
  }
  if (signs == 0) throw Error(fmt::format("{} has no bindu or chandrabindu", quote(entry.word)));
  if (choices.size() != signs) {
    throw Error(fmt::format(
        "{} has {}, but the entry has {}; give vowel or consonant for each, with commas between",
        quote(entry.word), counted(signs, "nasal sign"), counted(choices.size(), "reading")));
  }
  return choices;
}

Accent parse_accent(const Entry& entry) {
  const auto accent = accent_names.find(ascii_lower(entry.value));
  if (!accent)
    throw Error(fmt::format("{} is not a stress; use one of {}", quote(entry.value),
                            join(accent_names.all, ", ")));
  return *accent;
}

bool is_respelling(std::string_view value) {
  for (std::size_t at = value.find('\xE0'); at != std::string_view::npos;
       at = value.find('\xE0', at)) {
    if (is_devanagari(next_character(value, at))) return true;
  }
  return false;
}

void parse_respelling(std::string_view value, Headword& respelling) {
  std::string marked;
  if (contains(value, '=')) value = marked = replace_all(std::string(value), "=", "ऽ");
  if (const auto refusal = respelling.read(value, nullptr, TextKind::respelling))
    throw refusal->about(value);
}

void check_free_text(std::string_view text, std::string_view field) {
  check_text(text, field, max_note_characters, true);
}

Entry checked(Entry entry) {
  check_text(entry.word, "word", max_headword_characters, false);
  check_text(entry.value, "value", 8 * max_headword_characters, false);
  entry.note = trim_blank(replace_all(std::move(entry.note), "\r\n", "\n"));
  check_free_text(entry.note, "note");
  if (const auto cause = has_brahmi(entry.word) ? std::nullopt : explain_lost_text(entry.word))
    throw Error(*cause);
  if (contains(entry.word, '+') && Headword().read(entry.word)) {
    throw Error(fmt::format("{} cannot be a headword, since + marks where the parts of a word meet",
                            quote(entry.word)));
  }
  entry.word = repair(replace_all(std::move(entry.word), "+", ""));
  entry.value = trim_blank(std::string(entry.value));
  entry.pos = parse_pos(entry.pos);
  if (entry.word.empty()) throw Error("the word is empty");
  if (entry.value.empty())
    throw Error(fmt::format("the entry for {} has no value", quote(entry.word)));
  if (entry.kind != EntryKind::pronunciation &&
      (entry.variant != Variant::formal || entry.prefer)) {
    throw Error("only a pronunciation entry has a variant or can be preferred");
  }
  if (!entry.is_off()) check_value(entry);
  return entry;
}

Entry entry_saying(const std::string& word, const std::string& pos, const std::string& said) {
  Headword hindi;
  const bool is_alias = is_respelling(said) && (hindi.read(word) || word.ends_with('.') ||
                                                split_words(said).size() > hindi.word_count());
  return checked({is_alias ? EntryKind::alias : EntryKind::pronunciation, word, said, pos});
}

}  // namespace akshara
