#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "engine/rules/method.hpp"
#include "learn/model_file.hpp"
#include "script/brahmi.hpp"

namespace akshara {

/// A row of lexicon/languages.tsv.
struct Language {
  std::string_view code;
  std::string_view tag;
  const Script* script = nullptr;

  bool is_hindi() const { return code == "hi"; }
  learn::ModelFile built_in_model() const;
};

std::span<const std::string_view> language_codes();
/// Throws an Error that lists the codes.
const Language& language_named(std::string_view code);

inline constexpr std::array<std::string_view, 6> method_names{"default", "rules", "pandey",
                                                              "roy",     "ohala", "forest"};

/// A method for Hindi. It may be quicker for a caller that needs no confidence or runners-up.
std::unique_ptr<Method> make_method(
    std::string_view name, const learn::ModelFile& model = language_named("hi").built_in_model(),
    bool needs_confidence = true);

}  // namespace akshara
