#include "engine/methods/methods.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "engine/methods/default_method.hpp"
#include "engine/methods/forest_method.hpp"
#include "engine/methods/nukta_restorer.hpp"
#include "engine/methods/ohala.hpp"
#include "engine/methods/pandey.hpp"
#include "engine/methods/roy.hpp"
#include "engine/rules/rules.hpp"

namespace akshara {

namespace {

std::unique_ptr<Method> make_plain_method(std::string_view name, const learn::ModelFile& model,
                                          bool needs_confidence, Nuktas nuktas) {
  if (name == "default")
    return std::make_unique<DefaultMethod>(model, needs_confidence, nuktas == Nuktas::written);
  if (name == "rules") return std::make_unique<RulesMethod>();
  if (name == "pandey") return std::make_unique<PandeyMethod>();
  if (name == "roy") return std::make_unique<RoyMethod>();
  if (name == "ohala") return std::make_unique<OhalaMethod>(model);
  if (name == "forest") return std::make_unique<ForestMethod>(model);
  throw Error(
      fmt::format("{} is not an engine; use one of {}", quote(name), join(method_names, ", ")));
}

}  // namespace

std::unique_ptr<Method> make_method(std::string_view name, const learn::ModelFile& model,
                                    bool needs_confidence, std::optional<Nuktas> nuktas) {
  const bool is_published = name != "default" && name != "rules";
  const Nuktas chosen = nuktas.value_or(is_published ? Nuktas::written : Nuktas::restored);
  std::unique_ptr<Method> method = make_plain_method(name, model, needs_confidence, chosen);
  if (chosen == Nuktas::written) return method;
  return std::make_unique<NuktaRestorer>(std::move(method));
}

}  // namespace akshara
