#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/transcriber.hpp"
#include "similar/word_index.hpp"

namespace akshara {

enum class Likeness : std::uint8_t { spelling, rhymes, variants, cognates };
inline constexpr Names<Likeness, 4> likeness_names{{"spelling", "rhymes", "variants", "cognates"}};

/// Gives up to `count` matches of a spelling, the best first. Throws if the word cannot be read.
using Finder = std::function<std::vector<Match>(const std::string& spelling, std::size_t count)>;

/// The list and the transcriber must outlive the finder.
Finder make_finder(Likeness likeness, Unit unit, const WordList& list, const Transcriber& hindi);

}  // namespace akshara
