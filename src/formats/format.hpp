#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "engine/transcriber.hpp"
#include "phonology/notation.hpp"
#include "pls/profile.hpp"

namespace akshara {

enum class Format : std::uint8_t {
  pls,
  tsv,
  json,
  festival,
  kaldi,
  espeak,
  festival_nsk,
  sarvam,
  google
};
inline constexpr Names<Format, 9> format_names{
    {"pls", "tsv", "json", "festival", "kaldi", "espeak", "festival-nsk", "sarvam", "google"}};

enum class Alphabet : std::uint8_t { ipa, x_sampa };
inline constexpr Names<Alphabet, 2> alphabet_names{{"ipa", "x-sampa"}};

/// A pronounced headword.
struct Record {
  /// The first `typed` are as the user typed them.
  std::span<const std::string> graphemes;
  std::size_t typed = 0;
  std::span<const Sense> senses;
  /// For a phrase where only single words have phonemes: the one word that it is aliased to.
  std::string_view phrase_token;
  /// For a lexeme of a user's: its values as they are to be written, one for each reading of the
  /// one sense. Such a reading has no segments if its phones are not Hindi's.
  std::span<const std::string> values;

  /// From a lexicon or an entry of the user's.
  bool is_users_own() const {
    return !values.empty() || !std::ranges::all_of(senses.front().entries, &Entry::built_in);
  }

  /// The text of a reading of one of the senses.
  std::string phones(const Reading& reading, const Notation& notation) const {
    return values.empty() ? notation(reading.sound)
                          : values[&reading - senses.front().readings.data()];
  }
};

struct FormatOptions {
  Format format = Format::pls;
  std::string profile = pls::standard_profile;
  Alphabet alphabet = Alphabet::ipa;
  /// A file that replaces the profile's phone map.
  std::string phone_map;
  /// Adds variant spellings as further graphemes.
  bool with_spellings = false;
  /// Leaves out the words that an engine is likely to get right.
  bool needed_only = false;
  /// Replaces the language's own xml:lang.
  std::string language_tag;
};

/// Format options that fit together and fit the language.
struct Style : FormatOptions {
  /// Throws on options that clash.
  Style(const FormatOptions& options, const Transcriber& transcriber);

  /// For a user's lexicon with this xml:lang.
  Style(const FormatOptions& options, const std::string& tag);

  /// Whether the format is one for a particular engine, which says a word in one way only.
  bool is_for_engine() const { return format >= Format::espeak; }
  bool has_no_roles() const {
    return is_for_engine() || service.has(pls::ServiceRule::one_reading);
  }
  bool takes_one_reading() const { return format == Format::festival || has_no_roles(); }
  bool respells() const {
    return format == Format::sarvam || service.has(pls::ServiceRule::respellings);
  }
  /// A respelling cannot show what the broadcast variant changes.
  bool prefers_broadcast() const { return takes_one_reading() && !respells(); }
  /// Whether an alias is said through the entries of its words.
  bool needs_alias_words() const { return !is_for_engine() && !respells(); }
  /// What the summary calls an entry.
  std::string_view entry_noun() const;

  /// The row of the profile that is named.
  const pls::Profile& service;
  /// The alphabet, in the service's spelling if the profile is one.
  Notation notation;
  std::string language;
  /// Whether there are syllables, stress and variants to write.
  bool has_prosody = true;

 private:
  void check_language();
};

/// Writes records as text. Each thread has one of its own.
class Formatter {
 public:
  virtual ~Formatter() = default;

  virtual std::string opening() const { return {}; }
  /// Returns the number of entries written. Throws an Error, having written nothing, for a record
  /// that the format cannot hold.
  virtual std::size_t append(std::string& out, const Record& record) = 0;
  virtual std::string closing() const { return {}; }
  /// What append() puts before each entry, though the first of a document must not have it.
  virtual std::string_view separator() const { return {}; }
  /// 0 sets no limit. A limit needs a separator.
  virtual std::size_t most_entries() const { return 0; }
};

/// The style must outlive the formatter.
std::unique_ptr<Formatter> make_formatter(const Style& style);

/// "rules", or the entries that had a say: "built-in:compound,store:bindu". A language with
/// no prosody has no rules or entries either, and gives "model".
std::string source_of(const Sense& sense, bool has_prosody);

}  // namespace akshara
