#pragma once

#include <string>
#include <string_view>

#include "pls/profile.hpp"

// SSML as text. Every argument is escaped.
namespace akshara::ssml {

std::string text(std::string_view words);
std::string sub(std::string_view written, std::string_view alias);
std::string phoneme(std::string_view written, std::string_view phones, std::string_view alphabet);
/// Either attribute is left out unless it has a value that SSML allows.
std::string pause(std::string_view time, std::string_view strength);

/// A whole document around `body`, which is SSML already. With no `voice`, a profile that needs one
/// gives its own.
std::string document(std::string_view body, std::string_view language, const pls::Profile& profile,
                     std::string_view voice);

}  // namespace akshara::ssml
