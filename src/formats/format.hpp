#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "engine/transcriber.hpp"
#include "phonology/notation.hpp"
#include "pls/profile.hpp"

namespace akshara {

enum class Format : std::uint8_t { pls, tsv, json, festival, kaldi };
inline constexpr Names<Format, 5> format_names{{"pls", "tsv", "json", "festival", "kaldi"}};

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
};

struct FormatOptions {
  Format format = Format::pls;
  std::string profile = pls::standard_profile;
  Alphabet alphabet = Alphabet::ipa;
  /// A file that replaces the profile's phone map.
  std::string phone_map;
  /// Adds variant spellings as further graphemes.
  bool with_spellings = false;
};

/// Format options that fit together and fit the language.
struct Style : FormatOptions {
  /// Throws on options that clash.
  Style(const FormatOptions& options, const Transcriber& transcriber);

  bool takes_one_reading() const {
    return format == Format::festival || service.has(pls::ServiceRule::one_reading);
  }

  /// The row of the profile that is named.
  const pls::Profile& service;
  /// The alphabet, in the service's spelling if the profile is one.
  Notation notation;
  std::string language;
  /// Whether there are syllables, stress and variants to write.
  bool has_prosody = true;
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
};

/// The style must outlive the formatter.
std::unique_ptr<Formatter> make_formatter(const Style& style);

/// "rules", or the entries that had a say: "built-in:compound,store:bindu". A language with
/// no prosody has no rules or entries either, and gives "model".
std::string source_of(const Sense& sense, bool has_prosody);

}  // namespace akshara
