#pragma once

#include "engine/entries/entry_value.hpp"
#include "engine/methods/methods.hpp"
#include "engine/pronouncer.hpp"
#include "phonology/notation.hpp"
#include "store/built_in.hpp"
#include "support/support.hpp"

namespace akshara::test {

/// An engine with the built-in entries, or with just the given ones.
class Voice {
 public:
  explicit Voice(std::string_view engine = "default")
      : method_(make_method(engine)), exceptions_(built_in_exceptions()) {}
  Voice(std::string_view engine, const std::vector<Entry>& entries) : method_(make_method(engine)) {
    for (const Entry& entry : entries) exceptions_.add(checked(entry));
  }

  Senses senses(std::string_view word, std::string_view pos = {},
                std::vector<Variant> variants = {Variant::formal, Variant::informal}) const {
    const Pronouncer pronouncer(*method_, exceptions_, {std::move(variants)});
    return pronouncer.pronounce(pronouncer.parse(word, pos), pos, nullptr);
  }
  Pronunciation sound(std::string_view word, std::string_view pos = {},
                      Variant variant = Variant::formal) const {
    return senses(word, pos, {variant})[0].readings[0].sound;
  }
  std::string say(std::string_view word, Variant variant = Variant::formal) const {
    return ipa()(sound(word, {}, variant));
  }

  /// With no syllable or stress marks.
  std::string sounds(std::string_view word) const {
    return replace_all(replace_all(replace_all(say(word), ".", ""), "ˈ", ""), "ˌ", "");
  }

 private:
  std::unique_ptr<Method> method_;
  Exceptions exceptions_;
};

inline Entry entry(EntryKind kind, std::string word, std::string value, std::string pos = {},
                   Variant variant = Variant::formal, bool prefer = false) {
  return {kind, std::move(word), std::move(value), std::move(pos), variant, prefer, {}, false};
}

}  // namespace akshara::test
