#include "engine/methods/methods.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "engine/methods/default_method.hpp"
#include "engine/methods/forest_method.hpp"
#include "engine/methods/ohala.hpp"
#include "engine/methods/pandey.hpp"
#include "engine/methods/roy.hpp"
#include "engine/rules/rules.hpp"

namespace akshara {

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
