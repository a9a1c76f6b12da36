#include "similar/word_list.hpp"

#include <tsl/robin_map.h>

#include <cstdlib>
#include <filesystem>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/headword_rows.hpp"
#include "script/headword.hpp"

namespace akshara {
namespace {

std::string installed_list() {
  const char* named = std::getenv("DICPATH");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
  const std::string folders = std::string(named ? named : "") +
                              ":/usr/share/hunspell:/usr/local/share/hunspell:/usr/share/myspell";
  for (const std::string_view folder : split(folders, ':')) {
    std::string path = std::string(folder) + "/hi_IN.dic";
    if (std::error_code ignored; !folder.empty() && std::filesystem::exists(path, ignored))
      return path;
  }
  throw Error("there is no word list; name one with --words, or install the package hunspell-hi");
}

}  // namespace

std::string search_spelling(std::string_view typed) {
  if (count_characters(typed) > max_headword_characters)
    throw Error(quote(typed) + " is over " + counted(max_headword_characters, "character") +
                "; give one word a line");
  const std::u32string letters = to_utf32(typed);
  if (std::ranges::any_of(letters, is_devanagari)) return repair(typed);
  if (!has_brahmi(typed))
    throw Error(quote(typed) + " has no letter of Devanagari or another Brahmi script");
  return nfc(trim_blank(typed));
}

WordList::WordList(const std::string& path, const TextOptions& options, const std::string& column,
                   const Reporter& report) {
  InputFile file(path.empty() ? installed_list() : path);
  const std::string name = file.name();
  tsl::robin_map<std::string, std::size_t> places;
  std::size_t left_out = 0;
  Message first(Severity::note, {}, {});
  const auto take = [&](const HeadwordRow& row) {
    try {
      const auto [place, is_new] = places.try_emplace(search_spelling(row.text), items.size());
      if (is_new) items.push_back({place->first, 0});
      items[place->second].count += row.count;
    } catch (const Error& error) {
      if (left_out++ == 0) first = {Severity::note, {name, row.line}, error.cause()};
    }
  };
  read_headword_rows(std::move(file), options, column, take, report);
  if (left_out > 0)
    report(
        {first.severity, first.place,
         "left out " + counted(left_out, "row") + " of the word list, first this: " + first.text});
  if (items.empty()) throw Error({name}, "the word list has no words; name another with --words");
}

}  // namespace akshara
