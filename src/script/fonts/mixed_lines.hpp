#pragma once

#include <string_view>
#include <vector>

#include "script/fonts/font.hpp"

// Legacy font text among Unicode, where English is the likelier kind of Latin letters.
namespace akshara {

/// The stretches of a line between its Brahmi letters, each from its first word with a Latin letter
/// to its last.
std::vector<std::string_view> latin_stretches(std::string_view line);

/// Whether a text is clearly likelier in the font than as English.
bool is_clearly_in(const Font& font, std::string_view text);

/// The commonest font, if a text of a Unicode document is in it beyond doubt; else null.
const Font* stray_font(std::string_view text);

}  // namespace akshara
