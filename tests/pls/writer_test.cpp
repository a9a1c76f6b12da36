#include "pls/writer.hpp"

#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("writer: users' text stays text") {
  std::string text;
  pls::LexemeWriter lexeme(text, {});
  lexeme.grapheme("AT&T <b>");
  lexeme.alias("a & b");
  lexeme.close();
  CHECK(text ==
        "  <lexeme>\n    <grapheme>AT&amp;T &lt;b&gt;</grapheme>\n    <alias>a &amp; b</alias>\n  "
        "</lexeme>\n");
}

}  // namespace akshara::test
