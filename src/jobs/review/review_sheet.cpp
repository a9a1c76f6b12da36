#include "jobs/review/review_sheet.hpp"

#include <fmt/core.h>

#include "io/tables/table.hpp"
#include "jobs/review/plain_letters.hpp"

namespace akshara {

std::string review_sheet(const Pronouncer& pronouncer, std::span<const Doubt> doubts,
                         const std::function<std::string(const Doubt&)>& example) {
  // Without a byte-order mark, Excel reads UTF-8 as its own code page.
  std::string out = "\uFEFF";
  const auto append = [&](const std::array<std::string_view, 10>& cells) {
    append_table_row(out, cells, ',', "\r\n");
  };
  append({"word", "reading", "in Latin letters", "other reading", "verdict", "say", "percent sure",
          "example", "pos", "ipa"});
  for (const Doubt& doubt : doubts) {
    const std::vector<Candidate> all = candidates_for(pronouncer, doubt, 1);
    append({doubt.spelling(), all[0].respelling, plain_latin_of(all[0].sound),
            all.size() > 1 ? fmt::format("{} ({})", all[1].respelling, plain_latin_of(all[1].sound))
                           : "",
            "", "", fmt::format("{:.0f}", 100 * doubt.confidence), example ? example(doubt) : "",
            doubt.pos, ipa()(all[0].sound)});
  }
  return out;
}

}  // namespace akshara
