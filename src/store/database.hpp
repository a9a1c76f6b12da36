#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "base/error.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace akshara {

/// An SQLite connection whose failures are Errors that a curator can act on.
class Database {
 public:
  Database(std::string path, bool may_create);

  const std::string& path() const { return path_; }
  sqlite3* handle() const { return handle_.get(); }
  void execute(const std::string& sql) const;
  std::int64_t number(const std::string& sql) const;

  /// Throws if an SQLite call failed.
  void check(int status) const;
  Error damaged(std::string_view detail) const;

 private:
  struct Closer {
    void operator()(sqlite3* handle) const;
  };
  std::string path_;
  std::unique_ptr<sqlite3, Closer> handle_;
};

class Statement {
 public:
  Statement(const Database& database, const std::string& sql);

  /// Starts again with these values, which must last while it runs. Users' text only ever reaches
  /// SQLite this way.
  template <class... Values>
  Statement& with(const Values&... values) {
    restart();
    (bind(values), ...);
    return *this;
  }

  /// Whether there is a row.
  bool step();

  /// Of the current row; the text lasts until the next step.
  std::string_view text(int column) const;
  std::int64_t number(int column) const;
  bool is_null(int column) const;

 private:
  struct Closer {
    void operator()(sqlite3_stmt* handle) const;
  };
  void restart();
  void bind(std::string_view text);
  void bind(std::int64_t number);

  const Database& database_;
  std::unique_ptr<sqlite3_stmt, Closer> handle_;
  int bound_ = 0;
};

/// Rolls back unless committed. A writing one waits for other writers at the start, so that it
/// never has to give way in the middle.
class Transaction {
 public:
  enum class Access : std::uint8_t { read, write };

  Transaction(const Database& database, Access access);
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();

  void commit() { database_.execute("COMMIT"); }

 private:
  const Database& database_;
};

}  // namespace akshara
