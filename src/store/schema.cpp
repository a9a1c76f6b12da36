#include "store/schema.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/resource.hpp"
#include "base/strings.hpp"

namespace akshara {

std::vector<std::string_view> store_migrations() {
  std::vector<std::string_view> steps;
  for (;;) {
    const std::span<const Resource> files = resources();
    const auto next = std::ranges::find(
        files, fmt::format("schemas/store-{}.sql", steps.size() + 1), &Resource::path);
    if (next == files.end()) return steps;
    steps.push_back(next->bytes);
  }
}

std::size_t store_version(const Database& database, std::size_t newest) {
  constexpr std::int64_t application_id = 0x414B5348;
  const std::int64_t id = database.number("PRAGMA application_id");
  const std::int64_t version = database.number("PRAGMA user_version");
  // A first write that was cut short leaves an empty file. SQLite takes one of a single byte for
  // that too.
  std::error_code ignored;
  const bool is_blank =
      id == 0 && version == 0 && database.number("SELECT count(*) FROM sqlite_schema") == 0;
  if (is_blank && std::filesystem::file_size(database.path(), ignored) != 1) return 0;
  if (id != application_id) {
    throw Error({database.path()},
                "this is another program's file, not an akshara store, and was left as it is; name "
                "another with --store");
  }
  if (version < 1) throw database.damaged("it has no version");
  if (std::cmp_greater(version, newest)) {
    throw Error({database.path()},
                fmt::format("the store has version {}, newer than the {} that this akshara knows, "
                            "and was left as it is; update akshara",
                            version, newest));
  }
  return static_cast<std::size_t>(version);
}

std::string_view column_since(const Database& database, std::int64_t version,
                              std::string_view column) {
  return database.number("PRAGMA user_version") >= version ? column : "0";
}

void check_pages(const Database& database) {
  Statement check(database, "PRAGMA quick_check(1)");
  if (check.step() && check.text(0) != "ok")
    throw database.damaged(split(check.text(0), '\n').back());
}

void migrate(const Database& database, std::span<const std::string_view> migrations) {
  for (const std::string_view step : migrations.subspan(store_version(database, migrations.size())))
    database.execute(std::string(step));
}

void prepare_for_writing(const Database& database) {
  const std::vector<std::string_view> migrations = store_migrations();
  store_version(database, migrations.size());
  check_pages(database);
  migrate(database, migrations);
}

}  // namespace akshara
