#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace akshara {
struct FormatOptions;
struct WriteTotals;
}  // namespace akshara

namespace akshara::cli {

/// Results go to standard output.
void print(std::string_view text);

/// Throws if standard output could not take all that was printed.
void finish_printing();

/// Messages and summaries go to standard error.
void report(const Message& message);
void summarize(std::string_view line);

/// Says what --needed and a format's limit left out.
void summarize_selection(const WriteTotals& totals, const FormatOptions& format);

/// Draws a bar on standard error, if that is a terminal and the work has taken a while. A `total`
/// of 0 means that it is not known yet.
void show_progress(std::size_t done, std::size_t total);

/// Cells with tabs between them.
void print_row(const std::vector<std::string_view>& cells);

/// Rows in columns that line up on a terminal.
void print_columns(const std::vector<std::vector<std::string>>& rows);

}  // namespace akshara::cli
