#pragma once

#include <array>
#include <memory>
#include <span>
#include <string_view>

#include "base/strings.hpp"
#include "engine/rules/method.hpp"
#include "learn/model_file.hpp"

namespace akshara {

inline constexpr std::array<std::string_view, 6> method_names{"default", "rules", "pandey",
                                                              "roy",     "ohala", "forest"};

/// Whether a letter typed without its nukta is said as speakers say it, or as it is written.
enum class Nuktas : std::uint8_t { restored, written };
inline constexpr Names<Nuktas, 2> nuktas_names{{"restored", "written"}};

/// A method for Hindi. The published ones keep the written sounds unless `nuktas` says otherwise.
/// It may be quicker for a caller that needs no confidence or runners-up.
std::unique_ptr<Method> make_method(
    std::string_view name,
    const learn::ModelFile& model = learn::ModelFile::embedded("lexicon/models/hi.model"),
    bool needs_confidence = true, std::optional<Nuktas> nuktas = std::nullopt);

}  // namespace akshara
