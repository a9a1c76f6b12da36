#pragma once

#include <span>
#include <string>

#include "phonology/segment.hpp"

namespace akshara {

/// The phones and stress without brackets, in the notation of espeak-ng's Hindi voice.
/// `between_words` parts them.
std::string espeak_phonemes(const Pronunciation& sound, std::string_view between_words);

/// A WAV file from the program espeak-ng. Throws an Error that says how to get it if it is missing.
/// It pauses between the phrases.
std::string speak_aloud(std::span<const Pronunciation> phrases);

}  // namespace akshara
