#pragma once

#include "io/tables/table.hpp"
#include "store/entry_table.hpp"

namespace akshara {

/// Reads what a colleague has written in a review sheet.
class ReviewSheetRows {
 public:
  static bool is_header(const TableRow& row);

  ReviewSheetRows(const TableRow& header, std::string file, const Reporter& report);

  void take(const TableRow& row, std::vector<PlacedEntry>& entries,
            std::vector<PlacedReview>& reviews) const;

 private:
  std::string file_;
  const Reporter& report_;
  std::size_t word_;
  std::size_t pos_;
  std::size_t ipa_;
  std::size_t verdict_;
  std::size_t say_;
};

/// From the cells of a table. Throws if they name no word.
WordReview acceptance(const std::string& word, const std::string& pos, const std::string& reading,
                      const std::string& author);

}  // namespace akshara
