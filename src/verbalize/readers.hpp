#pragma once

#include "verbalize/cursor.hpp"
#include "verbalize/expansion.hpp"

// The readers that verbalizer.cpp tries in turn. Each reads one kind of thing if it starts at the
// cursor, and gives nothing otherwise.
namespace akshara {

using MaybeExpansion = std::optional<Expansion>;

/// markup.cpp: {name}, %1$d, <break/> and their like.
MaybeExpansion read_markup(const Cursor& cursor, const VerbalizeOptions& options);

/// listed_text.cpp: the longest text that has an exception entry.
MaybeExpansion read_listed_text(const Cursor& cursor, const VerbalizeOptions& options);
/// listed_text.cpp: a word with a zero for its dot, or a glyph of a legacy font left in it.
MaybeExpansion read_mistyped_word(const Cursor& cursor, const VerbalizeOptions& options);

/// latin_text.cpp
MaybeExpansion read_address(const Cursor& cursor, const VerbalizeOptions& options);
MaybeExpansion read_listed_latin(const Cursor& cursor, const VerbalizeOptions& options);
MaybeExpansion read_latin_word(const Cursor& cursor, const VerbalizeOptions& options);
/// latin_text.cpp: a small number inside an English phrase, as in "Press 1 for English".
MaybeExpansion read_english_number(const Cursor& cursor, const VerbalizeOptions& options);

/// amounts.cpp: a currency and its amount, in either order.
MaybeExpansion read_money(const Cursor& cursor, const VerbalizeOptions& options);
/// amounts.cpp: any number that no other reader takes, with its scale, ending or unit.
MaybeExpansion read_amount(const Cursor& cursor, const VerbalizeOptions& options);

/// dates.cpp: a date with its month's name, a decade, a day of the week, or a set phrase such as
/// 24/7.
MaybeExpansion read_date(const Cursor& cursor, const VerbalizeOptions& options);
/// times.cpp: a time with AM, PM or hrs, or a duration.
MaybeExpansion read_time(const Cursor& cursor, const VerbalizeOptions& options);

/// codes.cpp: a number that is said digit by digit.
MaybeExpansion read_code(const Cursor& cursor, const VerbalizeOptions& options);

/// signs.cpp: *121# and its like.
MaybeExpansion read_key_code(const Cursor& cursor, const VerbalizeOptions& options);
/// signs.cpp
MaybeExpansion read_sign(const Cursor& cursor, const VerbalizeOptions& options);

/// Whether a unit, a scale or a word of measure follows the number that ends here.
bool is_measured(const Cursor& cursor, std::size_t end);

}  // namespace akshara
