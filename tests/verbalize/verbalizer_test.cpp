#include "verbalize/verbalizer.hpp"

#include "base/unicode.hpp"
#include "support/support.hpp"
#include "verbalize/number_forest.hpp"

namespace akshara::test {

TEST_CASE("numbers: each kind is read out") {
  for (const DataRow& row : cases("numbers.tsv")) {
    CAPTURE(row[0]);
    CHECK(normalize(row[0], {}) == nfc(row[1]));
  }
}

TEST_CASE("numbers: context settles 95% of sentences that the forest has not seen") {
  const std::vector<DataRow> rows = cases("number-contexts.tsv");
  std::size_t right = 0;
  for (const DataRow& row : rows) {
    const std::u32string text = to_utf32(row[1]);
    right +=
        number_reading_names[choose_reading(text, NumberToken::scan(text, text.find(U'[') + 1))] ==
                row[0]
            ? 1
            : 0;
  }
  MESSAGE(right, " of ", rows.size());
  CHECK(100 * right >= 95 * rows.size());
}

}  // namespace akshara::test
