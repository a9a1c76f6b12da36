#pragma once

#include "cli/command.hpp"
#include "formats/format.hpp"
#include "jobs/frontend.hpp"
#include "jobs/headwords/headword_input.hpp"
#include "pls/profile.hpp"

namespace akshara::cli {

void add_input_options(Command& command, InputOptions& options,
                       const std::string& with_no_file = "standard input if none, or -");
void add_variant_options(Command& command, FrontendOptions& options);
void add_output_option(Command& command, std::string& path);
void add_text_options(Command& command, TextOptions& options);
void add_table_options(Command& command, TextOptions& options);
void add_store_option(Command& command, std::string& path);
void add_voice_option(Command& command, std::string& voice);
void add_latin_option(Command& command, LatinMode& mode);
void add_nuktas_option(Command& command, FrontendOptions& options);
void add_frontend_options(Command& command, FrontendOptions& options);

void add_target_options(Command& command, FormatOptions& options);
void add_profile_options(Command& command, std::string& profile, std::string& phone_map);

}  // namespace akshara::cli
