#include "store/store.hpp"

#include <fmt/core.h>

#include "store/entry_table.hpp"
#include "store/schema.hpp"
#include "support/voice.hpp"

namespace akshara::test {
namespace {

Entry alias(const std::string& word, const std::string& value) {
  return checked(entry(EntryKind::alias, word, value));
}

std::int64_t put(const Store& store, const Entry& given) {
  return store.change("add", "tester", "", [&](Editor& editor) { editor.put(given); });
}

}  // namespace

TEST_CASE("store: undo walks back through the changes and can itself be undone") {
  const Sandbox box;
  const Store store{StoreLocation(box.path("s.db"))};
  put(store, alias("क.", "एक"));
  put(store, alias("क.", "दो"));
  CHECK(put(store, alias("क.", "दो")) == 0);
  CHECK(has(error_of([&] { store.undo(1, "", ""); }), "has changed since"));
  CHECK(store.undo(0, "", "").id == 2);
  CHECK(store.entries().at(0).value == "एक");
  store.undo(3, "", "");
  CHECK(store.entries().at(0).value == "दो");
  store.undo(0, "", "");
  CHECK(store.undo(0, "", "").id == 1);
  CHECK(store.entries().empty());
  CHECK(has(error_of([&] { store.undo(0, "", ""); }), "nothing left"));
  CHECK(store.history(100, 1).size() == 6);
}

TEST_CASE("store: a change that fails leaves nothing") {
  const Sandbox box;
  const Store store{StoreLocation(box.path("s.db"))};
  put(store, alias("क.", "एक"));
  const auto half_done = [](Editor& editor) {
    editor.put(alias("ख.", "दो"));
    editor.put({EntryKind::alias, "ग.", "तीन", "", Variant::informal});
  };
  CHECK(has(error_of([&] { store.change("import", "", "", half_done); }), "CHECK constraint"));
  CHECK(store.entries().size() == 1);
  CHECK(store.history(100, 1).size() == 1);
}

TEST_CASE("store: one of version 1 opens whole and can be changed") {
  const Sandbox box;
  Database(box.path("v1.db"), true).execute(read_file(source_path("tests/store/version-1.sql")));
  const Store store{StoreLocation(box.path("v1.db"))};
  CHECK(write_entry_table(store.entries(), TableStyle::tsv) ==
        read_file(source_path("tests/store/version-1.tsv")));
  CHECK(store.history(100, 1).size() == 9);
  CHECK(store.reviews().at({"घर", ""}).verdict == Verdict::accepted);
  CHECK(box.run("akshara generate --store v1.db --format tsv | cut -f2", "कमला").out ==
        "ˈkə.mə.laː\n");
  // Reading leaves it as it is, and the first write migrates it.
  const auto version = [&] {
    return Database(box.path("v1.db"), false).number("PRAGMA user_version");
  };
  CHECK(version() == 1);
  const std::vector<Entry> before = store.entries();
  const std::int64_t added = store.change("add", "", "", [](Editor& editor) {
    editor.put({.word = "ज़ीना", .value = "ज़ीना", .variant = Variant::broadcast, .is_exact = true});
  });
  CHECK(version() == 2);
  CHECK(store.undo(0, "", "").id == added);
  CHECK((store.entries() == before));
  CHECK(store.history(100, 1).size() == 11);
  CHECK(store.reviews().at({"घर", ""}).verdict == Verdict::accepted);
  CHECK(store.undo(0, "", "").id == 7);
}

TEST_CASE("store: a migration keeps the entries and runs whole or not at all") {
  const Sandbox box;
  put(Store(StoreLocation(box.path("s.db"))), alias("क.", "एक"));
  const Database database(box.path("s.db"), false);
  const auto migrate_with = [&](const std::string& step) {
    std::vector<std::string_view> steps = store_migrations();
    const std::string next = fmt::format("PRAGMA user_version = {}; {}", steps.size() + 1, step);
    steps.emplace_back(next);
    Transaction transaction(database, Transaction::Access::write);
    migrate(database, steps);
    transaction.commit();
  };
  CHECK(!error_of([&] { migrate_with("DELETE FROM entries; nonsense"); }).empty());
  CHECK(store_version(database, 100) == store_migrations().size());
  migrate_with("ALTER TABLE entries ADD COLUMN extra INTEGER DEFAULT 7");
  CHECK(database.number("SELECT sum(extra) FROM entries") == 7);
}

TEST_CASE("store: a table of entries reads back the same") {
  const std::vector<std::string> pieces{"",   "=1+1", "'",      "-",  "@",
                                        "\"", ",",    ";",      "\t", "\n",
                                        "#",  " ",    "टिप्पणी", "\\", "'); DROP TABLE entries; --"};
  Random random(8);
  std::vector<Entry> entries;
  for (int count = 0; count < 1000; ++count) {
    Entry made = entry(EntryKind::pronunciation,
                       random.pick(std::array{"", "=", "\"", "#", "a,"}) + random_word(random, 4),
                       random.pick(std::array{"'kəm.la:", "कम=ला", "off"}),
                       random.pick(std::array{"", "IMP"}), static_cast<Variant>(random.below(3)),
                       random.below(2) == 0);
    for (int piece = 0; piece < 3; ++piece) made.note += random.pick(pieces);
    entries.push_back(checked(made));
  }
  for (const TableStyle style : {TableStyle::tsv, TableStyle::csv}) {
    const std::string table = write_entry_table(entries, style);
    const auto read = read_entry_table(InputFile("table", table), {},
                                       [](const Message& message) { FAIL(to_string(message)); });
    CHECK(std::ranges::equal(read, entries, {}, &PlacedEntry::entry));
  }
  Entry formula = alias("क.", "एक");
  formula.note = "=cmd()";
  CHECK(write_entry_table({&formula, 1}, TableStyle::csv).ends_with(",'=cmd()\r\n"));
}

}  // namespace akshara::test
