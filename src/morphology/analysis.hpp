#pragma once

#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <span>
#include <string_view>

#include "phonology/segment.hpp"
#include "script/headword.hpp"

namespace akshara {

/// A boundary before a letter of a word.
struct Cut {
  std::uint16_t letter = 0;
  Boundary boundary = Boundary::none;
  std::string_view reason;
};

using Cuts = absl::InlinedVector<Cut, 4>;

/// Finds echo words, compounds, prefixes and an inflection. With `given` boundaries, in order,
/// no other compound is looked for. The result leaves the given ones out.
Cuts find_boundaries(const Word& word, std::span<const Cut> given = {});

/// The kinds of the boundaries that someone marked before these letters, in order.
Cuts classify_boundaries(std::u32string_view letters, std::span<const std::uint16_t> offsets);

/// Whether an imperative is a bare causative stem in -आ or -वा, such as दिखा or बनवा.
bool is_causative_stem(const Word& word);

/// The boundaries typed as + in one word of a headword.
Cuts marked_boundaries(const Headword& headword, const Word& word);

}  // namespace akshara
