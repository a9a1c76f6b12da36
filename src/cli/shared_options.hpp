#pragma once

#include "build/speech.hpp"
#include "cli/command.hpp"

namespace akshara::cli {

void add_speech_options(Command& command, SpeechOptions& options);

}  // namespace akshara::cli
