#include "store/database.hpp"

#include <fmt/core.h>
#include <sqlite3.h>

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <vector>

namespace akshara {
namespace {

constexpr int patience_seconds = 120;

/// SQLite's own handler backs off to a tenth of a second, which lets busy writers starve it.
int wait_briefly(void* /*context*/, int tries) {
  sqlite3_sleep(2);
  return tries < patience_seconds * 500 ? 1 : 0;
}

std::string_view text_of(sqlite3_value* value) {
  const auto* bytes = static_cast<const char*>(sqlite3_value_blob(value));
  return {bytes, bytes ? static_cast<std::size_t>(sqlite3_value_bytes(value)) : 0};
}

}  // namespace

void Database::Closer::operator()(sqlite3* handle) const { sqlite3_close_v2(handle); }
void Statement::Closer::operator()(sqlite3_stmt* handle) const { sqlite3_finalize(handle); }

Database::Database(std::string path, bool may_create) : path_(std::move(path)) {
  // An absolute path cannot be taken for ":memory:" or a URI. Even a reader asks for write access,
  // to roll back what a killed writer left; SQLite falls back to reading where it is refused.
  const std::string absolute = std::filesystem::absolute(path_);
  std::error_code ignored;
  const bool has_log = std::filesystem::exists(absolute + "-wal", ignored);
  sqlite3* handle = nullptr;
  const int status = sqlite3_open_v2(
      absolute.c_str(), &handle,
      SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (may_create ? SQLITE_OPEN_CREATE : 0), nullptr);
  handle_.reset(handle);
  check(status);
  sqlite3_busy_handler(handle, wait_briefly, nullptr);
  // Closing must not fold another program's log into its database.
  sqlite3_db_config(handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, has_log ? 1 : 0, nullptr);
  sqlite3_db_config(handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
  sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_FKEY, 1, nullptr);
  // EXTRA also syncs the folder, so a commit survives a power cut.
  execute("PRAGMA synchronous = EXTRA; PRAGMA cell_size_check = ON; PRAGMA cache_size = -65536");
}

Error Database::damaged(std::string_view detail) const {
  return {{path_},
          fmt::format("the store is damaged ({}) and was left as it is; restore a copy, or import "
                      "your last export into a new store",
                      detail)};
}

void Database::check(int status) const {
  if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) return;
  const int number = sqlite3_system_errno(handle());
  const std::string reason =
      number != 0 ? std::generic_category().message(number) : sqlite3_errmsg(handle());
  const auto fail = [&](const std::string& cause) { return Error({path_}, cause); };
  switch (status) {
    case SQLITE_NOTADB:
      throw fail(
          "this is not an akshara store, or its start is damaged: it is no SQLite database; name "
          "another file with --store");
    case SQLITE_FULL:
      throw fail("the disk is full, so nothing was changed; free some space and try again");
    case SQLITE_READONLY:
      throw fail(
          "the store or its folder is read-only, so nothing was changed; get write access, or work "
          "on a copy with --store");
    case SQLITE_BUSY:
      throw fail(
          fmt::format("another program has kept the store locked for {} seconds, so nothing was "
                      "changed; close it and try again",
                      patience_seconds));
    case SQLITE_CANTOPEN:
      throw fail(fmt::format(
          "cannot open the store: {}; check that its folder exists and that you may write there",
          reason));
    case SQLITE_IOERR:
      throw fail(
          fmt::format("cannot read or write the store, so nothing was changed: {}; check that the "
                      "disk is not full",
                      reason));
    case SQLITE_CORRUPT:
    case SQLITE_ERROR: throw damaged(sqlite3_errmsg(handle()));
    default: throw fail(fmt::format("the store refused the change: {}", sqlite3_errmsg(handle())));
  }
}

void Database::execute(const std::string& sql) const {
  check(sqlite3_exec(handle(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::int64_t Database::number(const std::string& sql) const {
  Statement query(*this, sql);
  return query.step() ? query.number(0) : 0;
}

Statement::Statement(const Database& database, const std::string& sql) : database_(database) {
  sqlite3_stmt* handle = nullptr;
  database.check(sqlite3_prepare_v2(database.handle(), sql.c_str(), -1, &handle, nullptr));
  handle_.reset(handle);
}

void Statement::restart() {
  sqlite3_reset(handle_.get());
  bound_ = 0;
}

void Statement::bind(std::string_view text) {
  database_.check(sqlite3_bind_text64(handle_.get(), ++bound_, text.empty() ? "" : text.data(),
                                      text.size(), nullptr, SQLITE_UTF8));
}

void Statement::bind(std::int64_t number) {
  database_.check(sqlite3_bind_int64(handle_.get(), ++bound_, number));
}

bool Statement::step() {
  const int status = sqlite3_step(handle_.get());
  database_.check(status);
  return status == SQLITE_ROW;
}

std::string_view Statement::text(int column) const {
  return text_of(sqlite3_column_value(handle_.get(), column));
}

std::int64_t Statement::number(int column) const {
  return sqlite3_column_int64(handle_.get(), column);
}
bool Statement::is_null(int column) const {
  return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}

Transaction::Transaction(const Database& database, Access access) : database_(database) {
  database.execute(access == Access::write ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction() {
  if (sqlite3_get_autocommit(database_.handle()) == 0)
    sqlite3_exec(database_.handle(), "ROLLBACK", nullptr, nullptr, nullptr);
}

}  // namespace akshara
