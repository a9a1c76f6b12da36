#include "cli/print.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "jobs/generate/lexicon_writer.hpp"

namespace akshara::cli {

namespace {

constexpr const char* erase_line = "\r\x1b[K";
bool bar_is_shown = false;

}  // namespace

void summarize_selection(const WriteTotals& totals, const FormatOptions& format) {
  if (format.needed_only && totals.words > 0) {
    const std::size_t kept = totals.words - totals.unneeded;
    summarize(fmt::format("--needed kept {} of {} ({}%).", kept, counted(totals.words, "word"),
                          (100 * kept + totals.words / 2) / totals.words));
  }
  if (totals.past_limit > 0) {
    report({Severity::warning,
            {},
            fmt::format("Sarvam takes 100 words, so only the most used are written, and {} left "
                        "out; --needed spends them on likely errors",
                        counted(totals.past_limit, "is", "are"))});
  }
}

void show_progress(std::size_t done, std::size_t total) {
  using namespace std::chrono_literals;
  constexpr std::size_t width = 30;
  static const bool has_terminal = isatty(STDERR_FILENO) != 0;
  static auto next_time = std::chrono::steady_clock::now() + 500ms;
  if (!has_terminal || std::chrono::steady_clock::now() < next_time) return;
  next_time = std::chrono::steady_clock::now() + 100ms;
  bar_is_shown = true;
  const std::string bar =
      total == 0 ? "reading: " + counted(done, "word")
                 : fmt::format("[{:<{}}] {}% of {}", std::string(width * done / total, '#'), width,
                               100 * done / total, counted(total, "word"));
  std::fputs((erase_line + bar).c_str(), stderr);
}

void print(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stdout); }

void finish_printing() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    throw system_error("<stdout>", "cannot write");
}

void report(const Message& message) { summarize(to_string(message)); }

void summarize(std::string_view line) {
  std::fflush(stdout);
  if (bar_is_shown) std::fputs(erase_line, stderr);
  bar_is_shown = false;
  std::fputs((printable(line) + '\n').c_str(), stderr);
}

void print_row(const std::vector<std::string_view>& cells) {
  std::vector<std::string> safe;
  std::ranges::transform(cells, std::back_inserter(safe), printable);
  print(join(safe, "\t") + '\n');
}

void print_columns(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t at = 0; at < row.size(); ++at)
      widths[at] = std::max(widths[at], display_width(printable(row[at])));
  }
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t at = 0; at < row.size(); ++at) {
      const std::string cell = printable(row[at]);
      line.append(cell).append(widths[at] - display_width(cell) + 2, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    print(line + '\n');
  }
}

}  // namespace akshara::cli
