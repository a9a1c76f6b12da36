#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "script/fonts/font.hpp"

namespace akshara {

/// The one converter for every font: glyphs in the order of drawing go in, and letters in the order
/// of Unicode come out.
class Assimilator {
 public:
  explicit Assimilator(const ScriptRules& rules)
      : rules_(rules), virama_(rules.twin(letter::virama)) {}

  /// A left sign's `value` must last until finish().
  void add(std::u32string_view value, GlyphPlace place);
  /// False if there is no letter that the hook can change.
  bool add_hook(std::u32string_view changes);
  std::u32string finish();
  /// How often the glyphs made no akshara, as with a sign that has no letter.
  std::size_t faults() const { return faults_; }

 private:
  bool is_open() const;
  void add_letter(std::u32string_view value);
  void add_sign(std::u32string_view value);
  std::u32string joined_akshara() const;
  void end_akshara();
  void drop_early_signs();

  const ScriptRules& rules_;
  char32_t virama_;
  std::u32string out_;
  std::size_t faults_ = 0;
  /// The akshara being built.
  bool has_reph_ = false;
  bool ends_in_half_ = false;
  std::u32string letters_;
  /// Consonants drawn below, in a script with no half letters.
  std::u32string subjoined_;
  std::u32string signs_;
  /// Drawn on the left, and so waiting for the next letter.
  std::vector<std::u32string_view> early_;
};

}  // namespace akshara
