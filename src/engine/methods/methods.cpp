#include "engine/methods/methods.hpp"

#include <fmt/core.h>

#include "engine/methods/default_method.hpp"
#include "engine/methods/forest_method.hpp"
#include "engine/methods/ohala.hpp"
#include "engine/methods/pandey.hpp"
#include "engine/methods/roy.hpp"
#include "engine/rules/rules.hpp"
#include "base/data_table.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"

namespace akshara {
namespace {

struct Languages {
  std::vector<Language> rows;
  std::vector<std::string_view> codes;

  Languages() {
    for (const DataRow& row : data_table("lexicon/languages.tsv")) {
      rows.push_back({row[0], row[1], script_named(row[2])});
      codes.push_back(row[0]);
    }
  }
};

const Languages& languages() {
  static const Languages all;
  return all;
}

}  // namespace

learn::ModelFile Language::built_in_model() const {
  return learn::ModelFile::embedded(fmt::format("lexicon/models/{}.model", code));
}

std::span<const std::string_view> language_codes() { return languages().codes; }

const Language& language_named(std::string_view code) {
  const auto found = std::ranges::find(languages().rows, code, &Language::code);
  if (found == languages().rows.end())
    throw Error(fmt::format("{} is not a language that akshara speaks; use one of {}", quote(code),
                            join(language_codes(), ", ")));
  return *found;
}

std::unique_ptr<Method> make_method(std::string_view name, const learn::ModelFile& model,
                                    bool needs_confidence) {
  if (name == "default") return std::make_unique<DefaultMethod>(model, needs_confidence);
  if (name == "rules") return std::make_unique<RulesMethod>();
  if (name == "pandey") return std::make_unique<PandeyMethod>();
  if (name == "roy") return std::make_unique<RoyMethod>();
  if (name == "ohala") return std::make_unique<OhalaMethod>(model);
  if (name == "forest") return std::make_unique<ForestMethod>(model);
  throw Error(
      fmt::format("{} is not an engine; use one of {}", quote(name), join(method_names, ", ")));
}

}  // namespace akshara
