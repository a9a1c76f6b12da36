#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <map>
#include <set>

#include "jobs/curation/import.hpp"
#include "store/database.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

constexpr std::size_t import_size = 20;

std::string table_of(const std::string& name, std::size_t rows, const std::string& value = "एक") {
  std::string table;
  for (std::size_t row = 0; row < rows; ++row)
    table += fmt::format("alias\t{}/{}\t{}\n", name, row, value);
  return table;
}

/// Adds single entries and whole imports by turns, and acknowledges each with a byte.
[[noreturn]] void write_until_killed(const Sandbox& box, const Store& store, int round, int pipe) {
  for (int count = 0;; ++count) {
    const std::string file = box.write(
        "rows.tsv",
        table_of(fmt::format("{}-{}", round, count), (round + count) % 2 == 0 ? 1 : import_size));
    const bool failed =
        !error_of([&] { import_entries(store, {{file}}, [](const Message&) {}); }).empty();
    if (failed || ::write(pipe, "+", 1) != 1) ::_exit(1);
  }
}

/// Root may write anywhere, unless it gives up that power.
std::string unprivileged() {
  return ::geteuid() == 0 ? "setpriv --bounding-set=-dac_override " : "";
}

}  // namespace

TEST_CASE(
    "durability: a writer killed 200 times loses no acknowledged entry and leaves no part of an "
    "import") {
  const Sandbox box;
  Random random(9);
  std::size_t acknowledged = 0;
  std::size_t cut_short = 0;
  std::set<std::string> promised;
  for (int round = 0; round < 200; ++round) {
    // A fresh store now and then lets kills fall in the first write too.
    const Store store{StoreLocation(box.path(fmt::format("s{}.db", round / 10)))};
    if (round % 10 == 0) promised.clear();
    std::array<int, 2> pipe{};
    REQUIRE(::pipe(pipe.data()) == 0);
    const pid_t writer = ::fork();
    if (writer == 0) write_until_killed(box, store, round, pipe[1]);
    ::close(pipe[1]);
    int count = 0;
    const auto hear = [&] {
      char byte = 0;
      if (::read(pipe[0], &byte, 1) != 1) return false;
      promised.insert(fmt::format("{}-{}", round, count++));
      return true;
    };
    // Waiting for one write keeps the test meaningful on a slow disk.
    if (round % 2 == 1) REQUIRE(hear());
    ::usleep(static_cast<useconds_t>(random.below(20000)));
    ::kill(writer, SIGKILL);
    int status = 0;
    ::waitpid(writer, &status, 0);
    REQUIRE(WIFSIGNALED(status));
    while (hear()) {
    }
    ::close(pipe[0]);
    acknowledged += count;
    if (!store.location().exists()) continue;
    cut_short += std::filesystem::exists(store.location().path + "-journal") ? 1 : 0;

    std::map<std::string, std::size_t> rows;
    for (const Entry& entry : store.entries()) ++rows[std::string(split(entry.word, '/')[0])];
    for (const std::string& name : promised) REQUIRE(rows.contains(name));
    for (const auto& [name, found] : rows) {
      const int turn = std::stoi(name) + std::stoi(name.substr(name.find('-') + 1));
      REQUIRE(found == (turn % 2 == 0 ? 1 : import_size));
    }
  }
  CHECK(acknowledged >= 100);
  CHECK(cut_short > 0);
}

TEST_CASE("durability: eight writers all succeed while generate reads one consistent state") {
  const Sandbox box;
  std::string words;
  for (int row = 0; row < 300; ++row) words += fmt::format("w/{}\n", row);
  box.write("words.txt", words);
  box.write("0.tsv", table_of("w", 300, "एक"));
  box.write("1.tsv", table_of("w", 300, "दो"));
  const Outcome outcome = box.run(R"sh(
    akshara exceptions import 0.tsv
    for writer in 1 2 3 4 5 6 7 8; do
      for turn in 1 2 3 4; do
        akshara exceptions add alias "x$writer$turn" तीन >/dev/null || echo failed
        akshara exceptions import --on-conflict replace $((turn % 2)).tsv 2>/dev/null || echo failed
      done &
    done
    for turn in $(seq 25); do
      akshara generate words.txt --format tsv | cut -f2 | sort | uniq -c | awk '{print $1}'
    done
    wait)sh");
  // The 300 headwords and the word of their alias all sound alike.
  CHECK(outcome.out == join(std::vector<std::string>(25, "301\n"), ""));
  CHECK(box.run("akshara exceptions list तीन | wc -l").out == "32\n");
}

TEST_CASE("durability: a large store is read in one state while it changes") {
  const Sandbox box;
  // Long notes make it large, and the two words lie at its two ends.
  std::string table;
  for (int row = 0; row < 3000; ++row)
    table += fmt::format("alias\t{}{}\tएक\t\t\t\t{:x<1500}\n", row % 2 == 0 ? "क" : "ह", row, "");
  box.run("akshara exceptions import", table);
  REQUIRE(std::filesystem::file_size(box.path("akshara.db")) > 5'000'000);
  box.write("0.tsv", "alias\ta\tएक\nalias\tह9x\tएक\n");
  box.write("1.tsv", "alias\ta\tदो\nalias\tह9x\tदो\n");
  box.write("words.txt", "a\nह9x\n");
  const Outcome outcome = box.run(R"sh(
    akshara exceptions import 0.tsv
    for turn in $(seq 20); do
      akshara exceptions import --on-conflict replace $((turn % 2)).tsv 2>/dev/null || echo failed
    done &
    for turn in $(seq 20); do
      akshara generate words.txt --format tsv | cut -f2 | sort | uniq -c | awk '{print $1}'
    done
    wait)sh");
  CHECK(outcome.out == join(std::vector<std::string>(20, "3\n"), ""));
  CHECK(count_occurrences(outcome.err, "2 of the store's 3,002 entries") == 20);
}

TEST_CASE("durability: eight writers can race to make the store") {
  const Sandbox box;
  CHECK(box.run("for n in $(seq 8); do akshara exceptions add alias x$n एक >/dev/null & done; "
                "wait; akshara exceptions list | wc -l")
            .out == "8\n");
}

TEST_CASE("durability: a write past the file size limit is a clear error and loses nothing") {
  const Sandbox box;
  box.write("big.tsv", table_of("big", 20000));
  box.run("akshara exceptions add alias x एक");
  const Outcome outcome = box.run("ulimit -f 100; akshara exceptions import big.tsv");
  CHECK(outcome.status == 2);
  CHECK(has(outcome.err, "akshara.db: error: "));
  CHECK(has(outcome.err, "nothing was changed"));
  CHECK(box.run("akshara exceptions list | cut -f2").out == "x\n");
}

TEST_CASE("durability: a full disk is a clear error and loses nothing") {
  const Sandbox box;
  const std::string on_small_disk =
      "mkdir -p disk; unshare -rm bash -c 'mount -t tmpfs -o size=200k none disk && cd disk && ";
  if (box.run(on_small_disk + "true'").status != 0) {
    fmt::print("SKIPPED: this machine does not let a test mount a small disk of its own\n");
    return;
  }
  box.write("big.tsv", table_of("big", 20000));
  const Outcome outcome =
      box.run(on_small_disk +
              "akshara exceptions add alias x एक >/dev/null; akshara exceptions import ../big.tsv; "
              "echo $?; akshara exceptions list | cut -f2'");
  CHECK(has(outcome.err, "the disk is full"));
  CHECK(outcome.out == "2\nx\n");
}

TEST_CASE("durability: a read-only store refuses a write and can still be read") {
  for (const std::string locked : {"akshara.db", "."}) {
    const Sandbox box;
    box.run("akshara exceptions add alias x एक; chmod a-w " + locked);
    const std::string before = box.read("akshara.db");
    const Outcome outcome = box.run(unprivileged() + "akshara exceptions add alias y दो");
    CHECK(outcome.status == 2);
    CHECK(has(outcome.err, "read-only"));
    CHECK(has(box.run(unprivileged() + "akshara generate; chmod u+w .", "x").out,
              "<alias>एक</alias>"));
    CHECK((box.read("akshara.db") == before));
  }
}

TEST_CASE("durability: a newer or foreign or damaged database is refused untouched") {
  const Sandbox box;
  box.run("akshara exceptions import --store good.db; cp good.db newer.db", table_of("w", 500));
  Database(box.path("newer.db"), false).execute("PRAGMA user_version = 99");
  Database(box.path("foreign.db"), true)
      .execute("PRAGMA journal_mode = WAL; CREATE TABLE entries (a)");
  const std::string good = box.read("good.db");
  box.write("cut.db", good.substr(0, good.size() / 2));
  box.write("scribbled.db", std::string(good).replace(good.size() - 8192, 4096, 4096, 'x'));
  box.write("text.db", "कमल\n");
  box.write("byte.db", "x");
  const std::string files = box.files();
  const std::map<std::string, std::string> reasons{{"newer.db", "version 99"},
                                                   {"foreign.db", "another program's"},
                                                   {"cut.db", "damaged"},
                                                   {"scribbled.db", "damaged"},
                                                   {"text.db", "not an akshara store"},
                                                   {"byte.db", "not an akshara store"}};
  for (const auto& [name, reason] : reasons) {
    const std::string before = box.read(name);
    for (const char* command : {"generate", "exceptions list", "exceptions add alias y दो",
                                "exceptions import", "exceptions undo"}) {
      const Outcome outcome =
          box.run(fmt::format("akshara {} --store {}", command, name), table_of("z", 1));
      CHECK_MESSAGE((outcome.status == 2 && has(outcome.err, reason)), outcome.err);
    }
    CHECK((box.read(name) == before));
  }
  CHECK(box.files() == files);
}

}  // namespace akshara::test
