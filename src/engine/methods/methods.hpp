#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "engine/rules/method.hpp"
#include "learn/model_file.hpp"

namespace akshara {

inline constexpr std::array<std::string_view, 6> method_names{"default", "rules", "pandey",
                                                              "roy",     "ohala", "forest"};

/// A method for Hindi. It may be quicker for a caller that needs no confidence or runners-up.
std::unique_ptr<Method> make_method(
    std::string_view name,
    const learn::ModelFile& model = learn::ModelFile::embedded("lexicon/models/hi.model"),
    bool needs_confidence = true);

}  // namespace akshara
