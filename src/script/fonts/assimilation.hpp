#pragma once

#include <string>
#include <string_view>

#include "script/fonts/font.hpp"

namespace akshara {

/// The rules for Devanagari, the same for every font: glyphs in the order of drawing go in, and
/// letters in the order of Unicode come out.
class Assimilator {
 public:
  void add(std::u32string_view value, GlyphPlace place);
  /// False if there is no letter that the hook can change.
  bool add_hook(std::u32string_view changes);
  std::u32string finish();

 private:
  bool is_open() const;
  void add_letter(std::u32string_view value);
  void add_sign(std::u32string_view value);

  void end_akshara();

  std::u32string out_;
  /// The akshara being built.
  bool has_reph_ = false;
  std::u32string letters_;
  std::u32string signs_;
  /// Drawn on the left, and so waiting for the next letter.
  std::u32string early_;
};

}  // namespace akshara
