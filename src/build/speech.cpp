#include "build/speech.hpp"

#include <fmt/core.h>

#include "store/built_in.hpp"
#include "text/error.hpp"
#include "text/unicode.hpp"

namespace akshara {
namespace {

VariantOptions order_variants(const SpeechOptions& options) {
  VariantOptions ordered{{}, options.prefer.empty()};
  for (const std::string& name : options.variants) {
    const Variant variant = parse_variant(name);
    if (!contains(ordered.variants, variant)) ordered.variants.push_back(variant);
  }
  if (ordered.variants.empty()) throw Error("no variant is chosen; name one with --variants");
  std::ranges::sort(ordered.variants);
  if (options.prefer.empty()) return ordered;
  const Variant preferred = parse_variant(options.prefer);
  std::erase(ordered.variants, preferred);
  ordered.variants.insert(ordered.variants.begin(), preferred);
  return ordered;
}

}  // namespace

Speech::Speech(const SpeechOptions& options)
    : store_(options.store),
      method_(make_method(options.engine)),
      exceptions_(built_in_exceptions()),
      pronouncer_(*method_, exceptions_, order_variants(options)) {
  Store(store_).for_each_entry([&](Entry&& entry) {
    exceptions_.add(std::move(entry));
    ++store_entries_;
  });
}

}  // namespace akshara
