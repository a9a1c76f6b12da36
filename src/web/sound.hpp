#pragma once

#include <string>

#include "phonology/segment.hpp"

namespace akshara::web {

/// The phones and stress in the input notation of espeak-ng's Hindi voice.
std::string espeak_phonemes(const Pronunciation& sound);

/// A WAV file from the program espeak-ng. Throws an Error that says how to get it if it is missing.
std::string speak_aloud(const Pronunciation& sound);

}  // namespace akshara::web
