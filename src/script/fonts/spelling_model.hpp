#pragma once

#include <map>
#include <string>
#include <string_view>

namespace akshara {

/// How unlike Hindi a text is, as the negative log of its chance under a model of runs of up to
/// five letters. It settles which of two readings of font text was meant. Nuktas must stand apart.
double spelling_cost(std::u32string_view text);

/// The bytes of lexicon/models/letters.weights, from words and how much each counts. They hold a
/// cost under the hash of each common run.
std::string train_spelling_model(const std::map<std::u32string, double>& words);

}  // namespace akshara
