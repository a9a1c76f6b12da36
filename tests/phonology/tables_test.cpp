#include "base/resource.hpp"
#include "base/unicode.hpp"
#include "phonology/correspondence.hpp"
#include "script/letter_kind.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("tables: every letter that the parser takes has a sound") {
  for (char32_t character = letter::first; is_devanagari(character); ++character) {
    const LetterKind kind = letter_kind(character);
    if (kind == LetterKind::other || kind == LetterKind::nukta || kind == LetterKind::virama ||
        kind == LetterKind::avagraha)
      continue;
    CAPTURE(describe_character(character));
    CHECK(!letter_sounds(to_utf32(nfd(to_utf8({&character, 1})))).empty());
  }
}

TEST_CASE("tables: the Hindi tables spell nuktas as the parser does") {
  for (const Resource& file : resources()) {
    if (!file.path.starts_with("lexicon/hindi/") || !file.path.ends_with(".tsv")) continue;
    CAPTURE(file.path);
    CHECK((nfd(file.bytes) == file.bytes || file.path.ends_with("phones.tsv")));
  }
}

}  // namespace akshara::test
