#pragma once

#include <string>
#include <string_view>

#include "pls/lexeme.hpp"
#include "base/appender.hpp"

namespace akshara::pls {

/// The XML declaration and the root's start tag.
std::string opening(const Header& header);
inline constexpr std::string_view closing = "</lexicon>\n";

/// Text as it must stand in an element.
std::string escaped(std::string_view text);

/// Writes one lexeme, part by part. Building a tree for each would cost more than pronouncing it.
class LexemeWriter {
 public:
  /// `pos` is a tag in capital letters, or empty.
  LexemeWriter(Appender& out, std::string_view pos) : out_(out) {
    if (pos.empty()) {
      out_ << "  <lexeme>\n";
    } else {
      out_ << "  <lexeme role=\"pos:" << pos << "\">\n";
    }
  }

  void grapheme(std::string_view text) {
    out_ << "    <grapheme>";
    put_escaped(text);
    out_ << "</grapheme>\n";
  }

  void alias(std::string_view text) {
    out_ << "    <alias>";
    put_escaped(text);
    out_ << "</alias>\n";
  }

  void open_phoneme(bool prefer) {
    out_ << "    <phoneme";
    if (prefer) out_ << " prefer=\"true\"";
  }

  /// Our attributes. Here and in close_phoneme(), each function appends text that is already
  /// escaped.
  template <class Variant, class Prosody, class Weight>
  void describe_phoneme(Variant variant, Prosody prosody, Weight weight) {
    out_ << " ak:variant=\"";
    variant();
    out_ << "\" ak:prosody=\"";
    prosody();
    out_ << "\" ak:weight=\"";
    weight();
    out_ << '"';
  }

  template <class Write>
  void close_phoneme(Write write) {
    out_ << '>';
    write();
    out_ << "</phoneme>\n";
  }

  void close() { out_ << "  </lexeme>\n"; }

 private:
  void put_escaped(std::string_view text);

  Appender& out_;
};

}  // namespace akshara::pls
