#include "pls/writer.hpp"

#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("writer: users' text stays text") {
  std::string out;
  pls::LexemeWriter().append(out, {{"AT&T <b>"}, {{true, false, "a & b"}}});
  CHECK(out ==
        "  <lexeme>\n    <grapheme>AT&amp;T &lt;b&gt;</grapheme>\n    <alias>a &amp; b</alias>\n  "
        "</lexeme>\n");
}

}  // namespace akshara::test
