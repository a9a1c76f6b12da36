#include "script/repair.hpp"

#include "base/unicode.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("repair: what looks right on screen becomes what was meant") {
  for (const DataRow& row : cases("repairs.tsv")) CHECK(repair(row[0]) == nfc(row[1]));
}

TEST_CASE("repair: both ways of typing a nukta give one spelling") {
  CHECK(repair("\u095Bरा") == "ज\u093Cरा");
  CHECK(repair("न\u093C") == "\u0929");
}

TEST_CASE("repair: an early sign is left alone where it could belong to either side") {
  CHECK(repair("िकताब") == "किताब");
  CHECK(repair("िवकिसत") == "िवकिसत");
  CHECK(repair("िका") == "िका");
}

TEST_CASE("repair: is idempotent and gives NFC") {
  Random random(1);
  for (int round = 0; round < 50000; ++round) {
    const std::string text = random_jumble(random);
    const std::string once = repair(text);
    CAPTURE(text);
    REQUIRE(repair(once) == once);
    REQUIRE(nfc(once) == once);
  }
}

}  // namespace akshara::test
