#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "pls/lexeme.hpp"

namespace pugi {
class xml_document;
}

namespace akshara::pls {

/// The XML declaration and the root's start tag.
std::string opening(const Header& header);
inline constexpr std::string_view closing = "</lexicon>\n";

/// Writes lexemes one at a time, so that no document is ever whole in memory.
class LexemeWriter {
 public:
  LexemeWriter();
  ~LexemeWriter();

  void append(std::string& out, const Lexeme& lexeme);

 private:
  std::unique_ptr<pugi::xml_document> document_;
};

}  // namespace akshara::pls
