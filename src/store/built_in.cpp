#include "store/built_in.hpp"

#include <fmt/core.h>

#include "base/data_table.hpp"

namespace akshara {

std::vector<Entry> built_in_entries() {
  std::vector<Entry> entries;
  for (std::size_t kind = 0; kind < entry_kind_names.all.size(); ++kind) {
    const std::string path = fmt::format("exceptions/{}.tsv", entry_kind_names.all.at(kind));
    for (const DataRow& row : data_table(path)) {
      const Variant variant = row[3].empty() ? Variant::formal : parse_variant(row[3]);
      entries.push_back({static_cast<EntryKind>(kind),
                         std::string(row[0]),
                         std::string(row[1]),
                         std::string(row[2]),
                         variant,
                         row[4] == "prefer",
                         {},
                         true});
    }
  }
  return entries;
}

Exceptions built_in_exceptions() {
  Exceptions exceptions;
  for (Entry& entry : built_in_entries()) exceptions.add(std::move(entry));
  return exceptions;
}

}  // namespace akshara
