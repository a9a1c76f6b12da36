#include <fmt/core.h>

#include "pls/edit/fix.hpp"
#include "pls/edit/merge.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

constexpr std::string_view usual_root =
    R"(version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="hi-IN")";

std::string whole(std::string_view body, std::string_view attributes = usual_root) {
  return fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<lexicon {}>\n{}\n</lexicon>\n",
                     attributes, body);
}

std::string one(std::string_view word, std::string_view phones, std::string_view more = "") {
  return fmt::format("<lexeme><grapheme>{}</grapheme><phoneme>{}</phoneme>{}</lexeme>", word,
                     phones, more);
}

pls::Fixed fixed(const std::string& text, const pls::FixOptions& options = {}) {
  return pls::fix(InputFile("in.pls", text), options);
}

struct Merged {
  std::string bytes;
  std::string messages;
};

Merged merged(const std::string& first, const std::string& second,
              pls::OnConflict policy = pls::OnConflict::stop) {
  Merged out;
  pls::Merger merger(InputFile("a.pls", first),
                     [&](const Message& message) { out.messages += to_string(message); });
  merger.add(InputFile("b.pls", second), policy);
  out.bytes = merger.bytes();
  return out;
}

}  // namespace

TEST_CASE("fix: each fault gets its one mending, at its line, once") {
  const std::string good = one("a", "a");
  const std::vector<std::array<std::string, 2>> faults{
      {one("R&D", "a"), one("R&amp;D", "a")},
      {one("a < b", "a"), one("a &lt; b", "a")},
      {one("caf&eacute;", "a"), one("café", "a")},
      {"<lexeme><grapheme>a</grapheme><phoneme>a</grapheme></lexeme>", good},
      {"<lexeme><grapheme>a</lexeme><phoneme>a</phoneme></lexeme>", good},
      {"<lexeme><grapheme>a<phoneme>a</phoneme></lexeme>", good},
      {"<lexeme><grapheme>a<grapheme><phoneme>a</phoneme></lexeme>", good},
      {"<lexeme>a</grapheme><phoneme>a</phoneme></lexeme>", good},
      {"<lexeme><graphem>a</grapheme><phoneme>a</phoneme</lexeme>", good},
      {"<Lexeme><grapheme>a</grapheme><pronunciation>a</pronunciation></Lexeme>", good},
      {"<grapheme>a</grapheme><phoneme>a</phoneme></lexeme>", good},
      {"<lexeme><grapheme>a/grapheme><phoneme>a</phoneme></lexeme>", good},
      {"<lexeme>grapheme>a</grapheme><phoneme>a< /phoneme></lexeme>", good},
      {one("<unk>", "a"), one("&lt;unk&gt;", "a")},
      {good + one("a", "a", "<example>e</example>"), one("a", "a", "<example>e</example>")},
      {good + "</lexeme>", good},
      {"</lexicon>" + good, good},
      {good + good, good},
      {"<!-- a--b -->" + good, "<!-- a- -b -->" + good},
      {"x" + good, "<!-- x -->" + good},
      {one("a", "/'ka:m/"), one("a", "ˈkaːm")},
      {"<lexeme><grapheme>a</grapheme></lexeme>",
       "<!-- <lexeme><grapheme>a</grapheme></lexeme> -->"},
      {"<lexeme><grapheme>a</grapheme><phoneme prefer=1 alphabet=“sapi”>a</phoneme></lexeme>",
       R"(<lexeme><grapheme>a</grapheme><phoneme prefer="true" alphabet="x-microsoft-sapi">a</phoneme></lexeme>)"},
      {R"(<lexeme><grapheme>a</grapheme><phoneme pos="n">a</phoneme></lexeme>)",
       R"(<lexeme><grapheme>a</grapheme><!-- pos="n" --><phoneme>a</phoneme></lexeme>)"}};
  for (const auto& [broken, mended] : faults) {
    CAPTURE(broken);
    const pls::Fixed result = fixed(whole(broken));
    CHECK(result.bytes == whole(mended));
    CHECK(result.errors.empty());
    REQUIRE(!result.changes.empty());
    CHECK(result.changes.front().position.line == 3);
    CHECK(fixed(result.bytes).changes.empty());
  }
}

TEST_CASE("fix: the root is completed, but nothing is guessed") {
  const std::string bare = whole(one("a", "a"), "xml:lang='hi_IN'");
  CHECK(fixed(bare).errors.size() == 1);
  const pls::Fixed given = fixed(bare, {"en-US", "x-sampa"});
  CHECK(given.errors.empty());
  CHECK(has(given.bytes, "xml:lang=\"hi-IN\""));
  CHECK(has(given.bytes, "alphabet=\"x-sampa\""));
  const std::string text = whole(one("a", "a") + one("b", "bəl"));
  const std::string cut = fixed(text.substr(0, text.find("əl"))).bytes;
  CHECK(has(cut, one("a", "a") + "<!-- <lexeme><grapheme>b</grapheme>"));
}

TEST_CASE("fix: order and ids are mended, and a file with no finding keeps its bytes") {
  const std::string with_id = "<lexeme xml:id='k'><grapheme>{}</grapheme><alias>x</alias></lexeme>";
  const pls::Fixed result =
      fixed(whole(replace_all(with_id, "{}", "a") + replace_all(with_id, "{}", "b") +
                  "<metadata><x/></metadata><meta name='a' content='b'/>"));
  CHECK(result.errors.empty());
  CHECK(result.changes.size() == 3);
  const std::string clean =
      "\uFEFF" + replace_all(whole(replace_all(with_id, "{}", "&#x915;")), "\n", "\r\n");
  CHECK(fixed(clean).bytes == clean);
}

TEST_CASE("fix: what is past the limits, or no lexicon, is refused") {
  std::string deep;
  for (int level = 0; level < 200; ++level) deep += "<a>";
  CHECK(has(error_of([&] { fixed(whole("& " + deep)); }), "100"));
  CHECK(has(error_of([&] { fixed("<speak>a</speak>"); }), "no PLS lexicon"));
  CHECK(has(error_of([&] { fixed(whole(one("a\xFF", "a"))); }), "not UTF-8"));
  CHECK(!error_of([&] {
           fixed("<!DOCTYPE lexicon [<!ENTITY a '&a;'>]><lexicon>&a;</lexicon>");
         }).empty());
}

TEST_CASE("fix: a randomly damaged lexicon loses no text") {
  Random random(19);
  std::size_t valid = 0;
  constexpr std::size_t rounds = 500;
  for (std::size_t round = 0; round < rounds; ++round) {
    std::vector<std::string> texts(9);
    std::ranges::generate(texts, [&] { return random_word(random, 3); });
    std::string body;
    for (std::size_t at = 0; at < texts.size(); at += 3)
      body += one(texts[at], texts[at + 1], "<!--" + texts[at + 2] + "-->") + "\n";
    for (int damage = 0; damage < 3; ++damage) {
      const std::size_t at = body.find('<', random.below(body.rfind('<')));
      const std::size_t length = random.pick(std::array<std::size_t, 3>{
          0, 1, body.find_first_not_of("</abcdefghijklmnopqrstuvwxyz!-", at) - at});
      body.replace(at, length,
                   random.pick(std::array{"", "&", "<", "</lexeme>", "<grapheme>", "</alias", "--",
                                          "</lexicon>", "<x a="}));
    }
    CAPTURE(body);
    const pls::Fixed result = fixed(whole(body));
    for (const std::string& text : texts) CHECK(has(result.bytes, text));
    CHECK(fixed(result.bytes).bytes == result.bytes);
    if (!result.errors.empty()) continue;
    ++valid;
    CHECK(merged(result.bytes, result.bytes).bytes == result.bytes);
  }
  MESSAGE(valid, " of ", rounds, " became valid");
  CHECK(valid > rounds * 8 / 10);
}

TEST_CASE("merge: a conflict names both places, and each policy settles it") {
  const std::string first = whole(one("a", "a") + "\n" + one("b", "b"));
  const std::string second =
      whole(one("b", "p") + one("a", "a", "<example>e</example>") + one("c", "c"));
  CHECK(merged(first, second)
            .messages.starts_with("b.pls:3: error: \"b\" is ipa p here, but ipa b at a.pls:4"));
  const auto said = [&](pls::OnConflict policy) {
    const std::string bytes = merged(first, second, policy).bytes;
    CHECK(count_occurrences(bytes, ">a</grapheme>") == 1);
    CHECK(has(bytes, "<example>e</example>"));
    CHECK(has(bytes, one("c", "c")));
    return std::string(has(bytes, one("b", "b")) ? "b" : "") +
           (has(bytes, one("b", "p")) ? "p" : "");
  };
  CHECK(said(pls::OnConflict::keep) == "b");
  CHECK(said(pls::OnConflict::replace) == "p");
  CHECK(said(pls::OnConflict::both) == "bp");
}

TEST_CASE("merge: alphabets, namespaces, notes and ids are carried, and languages must agree") {
  const std::string first = whole(
      "<metadata><x/></metadata><lexeme "
      "xml:id='k'><grapheme>a</grapheme><alias>x</alias></lexeme>");
  const std::string other_root =
      replace_all(std::string(usual_root), "\"ipa\"", "\"x-sampa\" xmlns:my=\"urn:my\"");
  const std::string bytes =
      merged(first, whole("<meta name='n' content='c'/><metadata><my:y/></metadata><!--note-->"
                          "<lexeme xml:id='k' role='my:v' "
                          "my:by='me'><grapheme>a</grapheme><phoneme>@</phoneme></lexeme>",
                          other_root))
          .bytes;
  for (const char* part :
       {"<phoneme alphabet=\"x-sampa\">@", "my:by=\"me\"", "<my:y/>", "<!--note-->", "<meta name"})
    CHECK(has(bytes, part));
  CHECK(fixed(bytes).changes.empty());
  CHECK(fixed(bytes).errors.empty());
  CHECK(
      has(error_of([&] { merged(first, replace_all(first, "hi-IN", "en-US")); }), "one language"));
}

TEST_CASE("fix: an apostrophe that may mark an ejective is left to the user") {
  const std::string bytes = fixed(whole(one("a", "/t'a:/"))).bytes;
  CHECK(bytes == whole(one("a", "t'aː")));
  CHECK(fixed(bytes).bytes == bytes);
}

TEST_CASE("merge: words are compared by sound, canonical spelling and each role") {
  const std::string root = std::string(usual_root) + " xmlns:my='urn:my'";
  const auto lexicon = [&](std::string_view attributes, std::string_view word,
                           std::string_view phones) {
    return whole(replace_all(one(word, phones), "<lexeme", fmt::format("<lexeme {}", attributes)),
                 root);
  };
  const std::string both_roles = lexicon("role='my:n my:v'", "a", "a");
  const std::string verb = lexicon("role='my:v'", "a", "b");
  CHECK(has(merged(both_roles, verb).messages, "error: \"a\" is ipa b here"));
  const std::string replaced = merged(both_roles, verb, pls::OnConflict::replace).bytes;
  CHECK(has(replaced, "role=\"my:n\"><grapheme>a</grapheme><phoneme>a<"));
  CHECK(has(replaced, "role=\"my:v\"><grapheme>a</grapheme><phoneme>b<"));

  const std::string composed = lexicon("", "\u095E", "f");
  CHECK(has(merged(composed, lexicon("", "\u092B\u093C", "p")).messages, "error"));
  CHECK(has(merged(composed, lexicon("", "\u092B\u093C", "f")).bytes,
            "\u095E</grapheme><grapheme>\u092B\u093C</grapheme><phoneme>f</phoneme></lexeme>"));

  const Merged repeat =
      merged(lexicon("", "a", "ə"), replace_all(lexicon("my:by='me'", "a", "@"), "ipa", "x-sampa"));
  CHECK(repeat.messages == "");
  CHECK(count_occurrences(repeat.bytes, "<lexeme") == 1);
  CHECK(has(repeat.bytes, "my:by=\"me\""));
  CHECK(has(merged(lexicon("my:by='me'", "a", "a"), lexicon("my:by='you'", "a", "a")).messages,
            "left out my:by=\"you\""));
}

}  // namespace akshara::test
