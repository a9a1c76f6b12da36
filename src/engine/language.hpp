#pragma once

#include <bitset>
#include <span>
#include <string>
#include <string_view>

#include "learn/model_file.hpp"
#include "script/brahmi.hpp"

namespace akshara {

/// What a language may support beyond phones; lexicon/languages.tsv describes each.
enum class Capability : std::uint8_t { rules, prosody, numbers, spellings };

/// A row of lexicon/languages.tsv.
struct Language {
  std::string_view code;
  std::string_view tag;
  const Script* script = nullptr;
  std::bitset<4> capabilities;

  bool supports(Capability wanted) const { return capabilities[static_cast<std::size_t>(wanted)]; }
  learn::ModelFile built_in_model() const;
};

std::span<const std::string_view> language_codes();
/// Throws an Error that lists the codes.
const Language& language_named(std::string_view code);
/// Throws an Error that points to convert, if the named font is for a language with no model.
void refuse_unspoken_font(const std::string& font);

}  // namespace akshara
