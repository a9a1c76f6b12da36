#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/line_reader.hpp"
#include "script/fonts/font_identifier.hpp"

namespace akshara {

/// What the user says about how files are written. Empty means find out.
struct TextOptions {
  std::string encoding;
  /// A font's name or base map, or "auto".
  std::string font;
  /// The sheet of a workbook.
  std::string sheet;
  /// Whether a row of a table that starts with # is left out.
  bool has_comments = true;
  /// The user ranks words by count, so a number beside each is one.
  bool wants_counts = false;
  /// Whether a file that seems to be in a legacy font gets a warning.
  bool hints_at_font = true;
};

/// The encoding of a user's text file: the named one, Unicode, ISCII, or a font's bytes. Throws,
/// saying how to save it again, if it is no text or a program has already destroyed its Hindi.
std::string choose_encoding(InputFile& file, const TextOptions& options, const Reporter& report);

/// Why a text has no Hindi, if it shows the signs of a wrong encoding.
std::optional<std::string> explain_lost_text(std::string_view text);

/// Converts legacy font text, by a named font or by the one identified for each line.
class FontReader {
 public:
  /// `sample` is the start of the file. Each font that it identifies is reported once, and so
  /// is each glyph that it cannot convert.
  FontReader(const std::string& font, std::string_view sample, std::string file, Reporter report);

  struct Line {
    std::string text;
    /// Null for English or Unicode.
    const Font* font = nullptr;
  };
  /// `number` is the line's, for messages. In a line that has Unicode too, only the stretches that
  /// are clearly in the font are converted, and each that might be is reported.
  Line read(std::string_view line, std::size_t number);

 private:
  const Font* font_of(std::string_view text);
  std::string convert(std::string_view text, const Font& font, std::size_t number);
  Line read_mixed(std::string_view line, std::size_t number);

  std::string file_;
  Reporter report_;
  std::vector<std::string_view> identified_;
  std::u32string unmapped_;
  /// Empty for auto.
  std::vector<Font> named_;
  std::unique_ptr<FontIdentifier> identifier_;
};

/// The font that a text with no Devanagari seems to be in, or null.
const Font* likely_font(std::string_view text);

/// Reports that font, if there is one.
void hint_at_font(const std::string& file, std::string_view text, const Reporter& report);

/// The lines of a user's text file as Unicode.
class TextSource {
 public:
  TextSource(InputFile file, const TextOptions& options, const Reporter& report);

  /// Valid until the next call.
  std::optional<std::string_view> next();

  /// As next(), but throws on bytes that are no text, which a copy of the file would lose.
  std::optional<std::string_view> next_decoded();

  /// All the rest, as next_decoded() gives it but with no limit on a line. Throws past `limit`
  /// bytes.
  std::string read_all(std::size_t limit);

  const std::string& name() const { return lines_->name(); }
  std::size_t line() const { return lines_->line(); }
  /// That of the last line, if it was converted.
  const Font* font() const { return converted_.font; }

 private:
  std::unique_ptr<LineReader> lines_;
  std::unique_ptr<FontReader> fonts_;
  FontReader::Line converted_;
};

/// The start of a file as UTF-8, without using it up.
std::string sample_of(InputFile& file, const std::string& encoding);

}  // namespace akshara
