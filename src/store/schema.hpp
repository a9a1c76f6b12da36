#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "store/database.hpp"

namespace akshara {

/// The SQL of schemas/store-N.sql, in order. The store's version is their number.
std::vector<std::string_view> store_migrations();

/// Inside a transaction: the database's version, 0 if it is empty. Throws if it is foreign or
/// newer than `newest`.
std::size_t store_version(const Database& database, std::size_t newest);

/// For a query: a column's name, or 0 in a store from before the `version` that added it, since
/// reading never migrates.
std::string_view column_since(const Database& database, std::int64_t version,
                              std::string_view column);

/// Reads every page, and throws if one is damaged.
void check_pages(const Database& database);

/// Inside a writing transaction: brings an empty or older store up to date.
void migrate(const Database& database, std::span<const std::string_view> migrations);

/// Inside a writing transaction: refuses a foreign, newer or damaged store, and then migrates.
void prepare_for_writing(const Database& database);

}  // namespace akshara
