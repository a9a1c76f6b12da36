#include "input/text_source.hpp"

#include <fmt/core.h>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/brahmi.hpp"
#include "script/fonts/font_identifier.hpp"
#include "script/fonts/mixed_lines.hpp"

namespace akshara {
namespace {

constexpr std::size_t sample_bytes = std::size_t{64} << 10U;

/// ISCII has its letters and signs where the fonts have glyphs, but only it gives sound aksharas.
bool is_iscii(std::string_view bytes) {
  std::size_t letters = 0;
  std::size_t faults = 0;
  LetterKind before = LetterKind::other;
  for (const char32_t character : to_utf32(decode(bytes, "iscii"))) {
    const LetterKind kind = letter_kind(character);
    letters += kind != LetterKind::other ? 1 : 0;
    const bool is_stray = (kind == LetterKind::vowel_sign || kind == LetterKind::virama) &&
                          before != LetterKind::consonant && before != LetterKind::nukta;
    const bool mixes_latin = is_ascii_letter(character) && before != LetterKind::other;
    faults += character == replacement_character || is_stray || mixes_latin ||
                      (is_mark(kind) && before == LetterKind::other)
                  ? 1
                  : 0;
    before = kind;
  }
  return letters >= 3 && faults * 50 < letters;
}

void refuse_binary(const std::string& name, std::string_view head) {
  if (head.starts_with("\xD0\xCF\x11\xE0"))
    throw Error({name},
                "this is an old or password-protected Excel or Word file; save it as .xlsx or as "
                "UTF-8 text");
  if (head.starts_with("PK\x03\x04"))
    throw Error({name},
                "this is a zip archive, or a Word or Excel file, not text; save its text as UTF-8");
  if (head.starts_with("%PDF") || head.starts_with("{\\rtf"))
    throw Error({name}, "this is a PDF or rich text file; copy its text into a plain UTF-8 file");
  if (head.starts_with("\x1F\x8B"))
    throw Error({name}, "this file is compressed; unpack it with gunzip first");
  // A word list could start with the same letters, but has no zero byte.
  constexpr std::array media{"\x89PNG", "\xFF\xD8\xFF", "GIF8", "RIFF", "ID3", "OggS", "fLaC"};
  if (contains(head, '\0') &&
      std::ranges::any_of(media, [&](const char* start) { return head.starts_with(start); }))
    throw Error({name}, "this is a picture or a sound, not text; give the file that has the words");
}

}  // namespace

std::string sample_of(InputFile& file, const std::string& encoding) {
  const std::string_view head = file.peek(sample_bytes);
  std::string text;
  // Without an end, the decoder holds back a character that the sample cuts in two.
  if (!head.empty()) Decoder(encoding).append(text, head);
  return text;
}

std::optional<std::string> explain_lost_text(std::string_view text) {
  for (const std::string_view mojibake : {"à¤", "à¥", "‡§", "‡•", "Ã\u00A0Â¤", "αñ", "рд"}) {
    if (text.find(mojibake) == std::string_view::npos) continue;
    return "the Hindi has become mojibake, because UTF-8 was opened as another encoding and saved "
           "again; in Excel, import the original with Data > From Text/CSV and the origin UTF-8, "
           "then save it as CSV UTF-8 or .xlsx";
  }
  const std::string spaced =
      " " + replace_all(replace_all(replace_all(std::string(text), ",", " "), ";", " "), "\"", " ");
  const std::vector<std::string_view> words = split_words(spaced);
  if (std::ranges::none_of(words, [](std::string_view word) {
        return word.size() > 1 && word.find_first_not_of("?-+.") == std::string_view::npos &&
               word.starts_with("??");
      }))
    return std::nullopt;
  return "the Hindi was replaced by question marks when the file was saved, and cannot be got back "
         "from it; open the original and save it as CSV UTF-8, Unicode Text or .xlsx";
}

std::string choose_encoding(InputFile& file, const TextOptions& options, const Reporter& report) {
  const std::string_view head = file.peek(sample_bytes);
  refuse_binary(file.name(), head);
  std::string encoding = detect_unicode_encoding(head.substr(0, 4096));
  if (!options.encoding.empty())
    return ascii_lower(options.encoding) == "unicode" ? encoding : options.encoding;
  const std::size_t invalid =
      encoding == "UTF-8" ? find_invalid_utf8(head) : std::string_view::npos;
  const bool is_eight_bit = invalid != std::string_view::npos &&
                            (head.size() < sample_bytes || invalid + 4 < head.size());
  if (!options.font.empty()) return is_eight_bit ? "windows-1252" : encoding;
  // Real UTF-8 Hindi has these lead bytes in nearly every letter, whatever else is broken in it.
  if (is_eight_bit && count_occurrences(head, "\xE0\xA4") * 8 <
                          static_cast<std::size_t>(std::ranges::count_if(head, [](char byte) {
                            return static_cast<unsigned char>(byte) >= 0x80;
                          }))) {
    if (is_iscii(head)) {
      report({Severity::note,
              {file.name()},
              "read as ISCII; if it is not, name its encoding with --encoding"});
      return "iscii";
    }
    if (!has_brahmi(head)) encoding = "windows-1252";
  }
  const std::string sample = sample_of(file, encoding);
  if (has_brahmi(sample)) return encoding;
  if (contains(sample, '\0'))
    throw Error({file.name()}, "this is not a text file; save the words as UTF-8 text");
  if (const auto cause = explain_lost_text(sample)) throw Error({file.name()}, *cause);
  // Bytes that are no UTF-8 are lost to any later check.
  if (options.hints_at_font || is_eight_bit) hint_at_font(file.name(), sample, report);
  return is_eight_bit ? "UTF-8" : encoding;
}

const Font* likely_font(std::string_view text) {
  // Less than this could as well be a mistyped word.
  constexpr std::size_t least_bytes = 4;
  // Fonts put their letters on the Latin ones, so figures or another script show no font.
  const std::u32string codes = to_utf32(text.substr(0, 4000));
  const auto letters = static_cast<std::size_t>(std::ranges::count_if(
      codes, [](char32_t code) { return is_ascii_letter(code) || code - 0xA1 < 0x5F; }));
  const auto others = static_cast<std::size_t>(
      std::ranges::count_if(codes, [](char32_t code) { return code - 0x370 < 0x1C90; }));
  if (trim(text).size() < least_bytes || letters < 3 || others > letters) return nullptr;
  const std::string start = to_utf8(codes);
  return FontIdentifier(Font::built_in(), start).identify(start);
}

void hint_at_font(const std::string& file, std::string_view text, const Reporter& report) {
  if (const Font* font = likely_font(text)) {
    report({Severity::warning,
            {file},
            fmt::format("this looks like text typed in the {} font; read it with --font {}",
                        font->title(), font->name())});
  }
}

FontReader::FontReader(const std::string& font, std::string_view sample, std::string file,
                       Reporter report)
    : file_(std::move(file)), report_(std::move(report)) {
  if (font == "auto") {
    identifier_ = std::make_unique<FontIdentifier>(Font::built_in(), sample);
    return;
  }
  named_ = Font::named(font);
  // The text may be shown in more than one encoding.
  if (named_.size() > 1) identifier_ = std::make_unique<FontIdentifier>(named_, sample, false);
}

const Font* FontReader::font_of(std::string_view text) {
  return identifier_ ? identifier_->identify(text) : &named_.front();
}

std::string FontReader::convert(std::string_view text, const Font& font, std::size_t number) {
  constexpr std::size_t most_reported = 20;
  std::u32string unmapped;
  std::string converted = font.convert(text, &unmapped);
  for (const char32_t glyph : unmapped) {
    if (unmapped_.size() == most_reported || contains(unmapped_, glyph)) continue;
    unmapped_ += glyph;
    report_({Severity::warning,
             {file_, number},
             fmt::format("{} has no reading for {} in {}, so it is left as it is; check the font, "
                         "or mend the word",
                         font.title(), describe_character(glyph), quote(text))});
  }
  return converted;
}

FontReader::Line FontReader::read_mixed(std::string_view line, std::size_t number) {
  Line out;
  std::string_view::const_iterator done = line.begin();
  for (const std::string_view stretch : latin_stretches(line)) {
    const Font* font = font_of(stretch);
    const std::string reading = font ? font->convert(stretch) : "";
    if (!has_brahmi(reading)) continue;
    // A unit can read well in a font: ml is उस.
    const std::string_view before = trim({line.begin(), stretch.begin()});
    const bool may_be_unit = !contains(stretch, ' ') && !before.empty() &&
                             contains(std::string_view("0123456789"), before.back());
    if (may_be_unit || !is_clearly_in(*font, stretch)) {
      report_({Severity::warning,
               {file_, number},
               fmt::format("left {} as it is, since the line has Unicode too and it may be "
                           "English; in {} it is {}",
                           quote(stretch), font->title(), quote(reading))});
      continue;
    }
    report_({Severity::note,
             {file_, number},
             fmt::format("read {} as {}, though the line has Unicode too", quote(stretch),
                         font->title())});
    out.text.append(done, stretch.begin()).append(convert(stretch, *font, number));
    out.font = font;
    done = stretch.end();
  }
  out.text.append(done, line.end());
  return out;
}

FontReader::Line FontReader::read(std::string_view line, std::size_t number) {
  if (has_brahmi(line)) return read_mixed(line, number);
  const Font* font = font_of(line);
  if (!font) return {std::string(line), nullptr};
  if (named_.empty() && !contains(identified_, font->name())) {
    identified_.emplace_back(font->name());
    report_({Severity::note,
             {file_},
             fmt::format("read {} as {}; if that is wrong, name the font with --font", quote(line),
                         font->title())});
  }
  return {convert(line, *font, number), font};
}

TextSource::TextSource(InputFile file, const TextOptions& options, const Reporter& report) {
  const std::string encoding = choose_encoding(file, options, report);
  if (!options.font.empty())
    fonts_ =
        std::make_unique<FontReader>(options.font, sample_of(file, encoding), file.name(), report);
  lines_ = std::make_unique<LineReader>(std::move(file), encoding);
}

std::optional<std::string_view> TextSource::next_decoded() {
  const auto text = next();
  const std::size_t bad = text.value_or("").find("\uFFFD");
  if (bad == std::string_view::npos) return text;
  throw Error({name(), line(), count_characters(text.value_or("").substr(0, bad)) + 1},
              "these bytes are not text in the file's encoding; name it with --encoding, or the "
              "font with --font");
}

std::string TextSource::read_all(std::size_t limit) {
  lines_->allow_lines_of(limit);
  std::string text;
  while (const auto line = next_decoded()) {
    if (text.size() + line->size() > limit)
      throw Error({name()},
                  fmt::format("the file is over the limit of {} MB for its kind", limit >> 20U));
    text.append(*line) += '\n';
  }
  return text;
}

std::optional<std::string_view> TextSource::next() {
  const auto line = lines_->next();
  if (!line || !fonts_) return line;
  converted_ = fonts_->read(*line, lines_->line());
  return converted_.text;
}

}  // namespace akshara
