#include "jobs/frontend.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "engine/letter_model.hpp"
#include "store/built_in.hpp"

namespace akshara {
namespace {

VariantOptions order_variants(const FrontendOptions& options) {
  VariantOptions ordered{.entries_may_prefer = options.prefer.empty(),
                         .with_alternatives = options.alternatives};
  if (!options.variants.empty()) ordered.variants.clear();
  for (const std::string& name : options.variants) {
    const Variant variant = parse_variant(name);
    if (!contains(ordered.variants, variant)) ordered.variants.push_back(variant);
  }
  std::ranges::sort(ordered.variants);
  if (options.prefer.empty()) return ordered;
  const Variant preferred = parse_variant(options.prefer);
  std::erase(ordered.variants, preferred);
  ordered.variants.insert(ordered.variants.begin(), preferred);
  return ordered;
}

}  // namespace

Frontend::Frontend(const FrontendOptions& options) {
  const learn::ModelFile model =
      options.model.empty()
          ? language_named(options.language.empty() ? "hi" : options.language).built_in_model()
          : learn::ModelFile::load(options.model);
  const std::string_view code = model.part("language");
  if (!options.language.empty() && options.language != code) {
    throw Error({model.name()}, fmt::format("the model is for {}, not {}; leave out --lang",
                                            quote(code), quote(options.language)));
  }
  const Language& language = language_named(code);
  const bool asks_for_hindi = !options.variants.empty() || !options.prefer.empty() ||
                              !options.store.empty() || options.alternatives ||
                              !options.nuktas.empty() ||
                              (options.engine != "default" && options.engine != "forest");
  if (!language.supports(Capability::rules) && asks_for_hindi) {
    throw Error(
        "variants, alternatives, nuktas, the store and engines other than default and forest are "
        "for Hindi "
        "only; leave that option out");
  }
  try {
    if (!language.supports(Capability::rules)) {
      transcriber_ = std::make_unique<LetterModel>(language, model, options.engine == "forest");
      return;
    }
    method_ = make_method(options.engine, model, options.needs_confidence || options.alternatives,
                          nuktas_names.find(options.nuktas));
  } catch (const Error& error) {
    throw Error({options.model}, error.cause());
  }
  exceptions_ = built_in_exceptions();
  if (options.finds_store || !options.store.empty()) {
    store_.emplace(options.store);
    if (options.store_may_be_missing) store_->is_named = false;
    std::vector<Entry> entries = Store(*store_).entries();
    store_entries_ = entries.size();
    for (Entry& entry : entries) exceptions_.add(std::move(entry));
  }
  transcriber_ = std::make_unique<Pronouncer>(*method_, exceptions_, order_variants(options));
  if (!options.variants.empty() || !options.prefer.empty()) return;
  // The others are there for an entry to prefer.
  broadcast_ = std::make_unique<Pronouncer>(
      *method_, exceptions_,
      VariantOptions{.variants = {Variant::broadcast, Variant::formal, Variant::informal}});
}

const Pronouncer& Frontend::hindi() const {
  const auto* pronouncer = dynamic_cast<const Pronouncer*>(transcriber_.get());
  if (!pronouncer) throw Error("this command is for Hindi only; leave out --lang and --model");
  return *pronouncer;
}

}  // namespace akshara
