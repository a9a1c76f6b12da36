#include "store/schema.hpp"
#include "store/store.hpp"

namespace akshara {

Reviews Store::reviews() const {
  Reviews all;
  read([&](const Database& database) {
    Statement rows(database, "SELECT word, pos, verdict, turn FROM reviews");
    while (rows.step())
      all[{std::string(rows.text(0)), std::string(rows.text(1))}] = {
          verdict_names.find(rows.text(2)).value_or(Verdict::open), rows.number(3)};
  });
  return all;
}

void Store::review(const std::string& word, const std::string& pos, Verdict verdict) const {
  const Database database(location_.path, true);
  Transaction transaction(database, Transaction::Access::write);
  prepare_for_writing(database);
  if (verdict == Verdict::open) {
    Statement(database, "DELETE FROM reviews WHERE word = ? AND pos = ?").with(word, pos).step();
  } else {
    Statement(database,
              "REPLACE INTO reviews SELECT ?, ?, ?, coalesce(max(turn), 0) + 1 FROM reviews")
        .with(word, pos, verdict_names[verdict])
        .step();
  }
  transaction.commit();
}

}  // namespace akshara
