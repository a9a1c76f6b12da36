#pragma once

#include <span>

#include "pls/edit/document.hpp"

namespace akshara::pls {

/// Gives the heirs of a lexeme that is to go the examples, comments and foreign attributes that
/// none of them has. Those of a grapheme or reading go to the same one there, if there is one.
/// Returns the attributes, as written, for which an heir has another value or namespace.
std::vector<std::string> hand_on(const Document& document, pugi::xml_node lexeme,
                                 std::span<const pugi::xml_node> heirs);

/// The same for one grapheme or reading.
std::vector<std::string> hand_on_child(const Document& document, pugi::xml_node child,
                                       std::span<const pugi::xml_node> heirs);

}  // namespace akshara::pls
