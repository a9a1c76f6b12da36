#include <fmt/core.h>

#include <array>

#include "pls/validator.hpp"
#include "support/lexicons.hpp"
#include "support/support.hpp"

namespace akshara::test {
namespace {

struct Node {
  std::string name;
  std::string attributes;
  std::string text;
  std::size_t depth = 0;
};

constexpr std::array names{"lexicon", "meta",  "metadata", "lexeme", "grapheme",
                           "phoneme", "alias", "example",  "other",  "ak:foreign"};
constexpr std::array attribute_names{"version",    "alphabet", "xml:lang", "xml:id", "xml:base",
                                     "xml:space",  "role",     "prefer",   "name",   "content",
                                     "http-equiv", "pos:x",    "other"};
constexpr std::array values{"",        " ",     "1.0",      " 1.0 ",      "1",       "1x0",
                            "ipa",     " ipa",  "IPA",      "x-",         "x-sampa", "true",
                            " false ", "hi-IN", "hi_IN",    "toolongtag", "pos:A",   "pos:A b",
                            "no:A",    "a:b:c", "preserve", "default",    "id1",     "क"};

std::string mutant(Random& random) {
  std::vector<Node> nodes{{"lexicon", R"( version="1.0" alphabet="ipa" xml:lang="hi")", "", 0},
                          {"meta", R"( name="a" content="b")", "", 1},
                          {"metadata", "", "", 1},
                          {"ak:foreign", "", "", 2},
                          {"lexeme", "", "", 1},
                          {"grapheme", "", "a", 2},
                          {"phoneme", "", "a", 2},
                          {"example", "", "a", 2},
                          {"lexeme", R"( role="pos:A")", "", 1},
                          {"alias", R"( prefer="true")", "b", 2},
                          {"grapheme", "", "b", 2}};
  for (std::size_t changes = 1 + random.below(2); changes > 0; --changes) {
    const std::size_t below_root = 1 + random.below(nodes.size() - 1);
    Node& node = nodes[random.below(nodes.size())];
    const std::string attribute = fmt::format(" {}=\"", random.pick(attribute_names));
    const std::size_t kind = random.below(9);
    if (kind >= 5) {
      const std::size_t at = node.attributes.find(attribute);
      if (at != std::string::npos)
        node.attributes.erase(at, node.attributes.find('"', at + attribute.size()) + 1 - at);
      if (kind > 5) node.attributes += attribute + random.pick(values) + "\"";
    }
    if (kind == 0) node.name = random.pick(names);
    if (kind == 1) node.text = random.pick(std::array{"", " ", "word"});
    if (kind == 2) nodes.erase(nodes.begin() + static_cast<std::ptrdiff_t>(below_root));
    if (kind == 3)
      nodes.insert(nodes.begin() + static_cast<std::ptrdiff_t>(1 + random.below(nodes.size())),
                   Node(nodes[below_root]));
    if (kind == 4) nodes[below_root].depth = 1 + random.below(3);
  }
  nodes[0].attributes += lexicon_start.substr(
      lexicon_start.find(" xmlns="), lexicon_start.size() - lexicon_start.find(" xmlns=") - 1);
  std::string out;
  std::vector<const Node*> open;
  const auto close_to = [&](std::size_t depth) {
    for (; open.size() > depth; open.pop_back()) out += "</" + open.back()->name + ">";
  };
  for (const Node& node : nodes) {
    close_to(node.depth);
    out += fmt::format("<{}{}>{}", node.name, node.attributes, node.text);
    open.push_back(&node);
  }
  close_to(0);
  return out;
}

}  // namespace

TEST_CASE("schema: ours and the official one and our own checks agree on every mutant") {
  if (lacks_shared_data() || lacks_program("xmllint")) return;
  constexpr std::array beyond_the_schema{"wrong-root", "no-grapheme", "no-pronunciation",
                                         "meta-name", "repeated-id"};
  const Sandbox box;
  Random random(6);
  std::vector<std::string> mutants;
  for (int count = 0; count < 3000; ++count)
    box.write(fmt::format("m{}.pls", count), mutants.emplace_back(mutant(random)));
  const std::string official = box.check_with_official_schema("m*.pls").err;
  const std::string ours =
      box.run(fmt::format("xmllint --nonet --noout --stream --schema '{}' m*.pls",
                          source_path("schemas/pls.xsd")))
          .err;
  std::size_t accepted = 0;
  for (std::size_t at = 0; at < mutants.size(); ++at) {
    const std::string verdict = fmt::format("m{}.pls validates", at);
    const bool is_valid = has(official, verdict);
    CAPTURE(mutants[at]);
    CHECK(has(ours, verdict) == is_valid);
    const pls::Verdict own =
        pls::validate(InputFile("mutant", mutants[at]), {}, [&](const Finding& finding) {
          if (is_valid && finding.severity == Severity::error)
            CHECK(contains(beyond_the_schema, finding.rule));
        });
    if (!is_valid) CHECK(own.errors > 0);
    accepted += is_valid ? 1 : 0;
  }
  CHECK(accepted > 500);
  CHECK(accepted < 2500);
}

TEST_CASE("schema: the extension's schema accepts what we write and refuses a wrong attribute") {
  if (lacks_program("xmllint")) return;
  const std::string check =
      fmt::format("xmllint --nonet --noout --schema '{}' -", source_path("schemas/akshara.xsd"));
  const std::string sample = read_file(source_path("samples/hindi.pls"));
  CHECK(Sandbox().run(check, sample).status == 0);
  CHECK(Sandbox().run(check, replace_all(sample, "L H", "L Q")).status != 0);
}

}  // namespace akshara::test
