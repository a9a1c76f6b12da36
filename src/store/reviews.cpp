#include <fmt/core.h>

#include "engine/entries/entry_value.hpp"
#include "store/schema.hpp"
#include "store/store.hpp"

namespace akshara {

Reviews Store::reviews() const {
  Reviews all;
  read([&](const Database& database) {
    const bool has_authors = database.number("PRAGMA user_version") >= 2;
    Statement rows(database, fmt::format("SELECT word, pos, verdict, turn, {} FROM reviews",
                                         has_authors ? "author, reading" : "'', ''"));
    const auto text = [&](int column) { return std::string(rows.text(column)); };
    while (rows.step())
      all[{text(0), text(1)}] = {verdict_names.find(text(2)).value_or(Verdict::open),
                                 rows.number(3), text(4), text(5)};
  });
  return all;
}

void Store::review(const std::vector<WordReview>& words) const {
  const Database database(location_.path, true);
  Transaction transaction(database, Transaction::Access::write);
  prepare_for_writing(database);
  std::int64_t turn = database.number("SELECT coalesce(max(turn), 0) FROM reviews");
  for (const auto& [word, pos, review] : words) {
    const std::string author = review.author.empty() ? login_name() : review.author;
    check_free_text(author, "author");
    if (review.verdict == Verdict::open) {
      Statement(database, "DELETE FROM reviews WHERE word = ? AND pos = ?").with(word, pos).step();
    } else {
      Statement(database, "REPLACE INTO reviews VALUES (?, ?, ?, ?, ?, ?)")
          .with(word, pos, verdict_names[review.verdict], ++turn, author, review.reading)
          .step();
    }
  }
  transaction.commit();
}

}  // namespace akshara
