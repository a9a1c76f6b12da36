#pragma once

#include <span>

#include "phonology/segment.hpp"

namespace akshara {

/// The stretch of a word between the boundaries that an entry, a + or the spelling gives. A model
/// scores each as a word of its own, so that it keeps its spoken form.
class WordPart {
 public:
  /// The one that has the segment.
  WordPart(std::span<const Segment> open, std::size_t segment) : begin(segment), end(segment + 1) {
    while (begin > 0 && open[begin].boundary == Boundary::none) --begin;
    while (end < open.size() && open[end].boundary == Boundary::none) ++end;
    suffix_took_schwa_ =
        end < open.size() && is_vowel(open[end].phone) && is_consonant(open[end - 1].phone);
  }

  /// The part of a form as it would be written alone, where a stem has a last schwa. The result may
  /// view `storage`.
  std::span<const Segment> alone(std::span<const Segment> form, Choice last_schwa,
                                 Segments& storage) const {
    const std::span<const Segment> part = form.subspan(begin, end - begin);
    if (!suffix_took_schwa_) return part;
    storage.assign(part.begin(), part.end());
    storage.push_back({.phone = phones().schwa, .choice = last_schwa});
    return storage;
  }

  std::size_t begin;
  std::size_t end;

 private:
  bool suffix_took_schwa_;
};

}  // namespace akshara
