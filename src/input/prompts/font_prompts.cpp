#include "input/prompts/font_prompts.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "script/fonts/mixed_lines.hpp"

namespace akshara {
namespace {

/// Stands for a placeholder while a text is converted. Fonts pass controls through.
constexpr char placeholder_mask = '\x1F';

std::size_t name_length(std::string_view text, std::string_view also = "0123456789_") {
  return static_cast<std::size_t>(
      std::ranges::find_if(
          text, [&](char byte) { return !is_ascii_letter(byte) && !contains(also, byte); }) -
      text.begin());
}

/// Of %s, %1$d or %.2f, or 0.
std::size_t argument_length(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789$.", 1);
  return text.starts_with('%') && end != std::string_view::npos &&
                 contains(std::string_view("sdf@"), text[end])
             ? end + 1
             : 0;
}

/// Of {name}, {0,number}, <name> or [NAME], or 0.
std::size_t bracketed_length(std::string_view text) {
  for (const auto& [open, close] :
       std::array<std::pair<std::string_view, std::string_view>, 7>{{{"{{", "}}"},
                                                                     {"${", "}"},
                                                                     {"%{", "}"},
                                                                     {"{#", "#}"},
                                                                     {"{", "}"},
                                                                     {"<", ">"},
                                                                     {"[", "]"}}}) {
    if (!text.starts_with(open)) continue;
    const std::string_view inner = text.substr(open.size(), 100);
    const std::string_view name =
        inner.substr(0, name_length(inner, open == "{{" ? "0123456789_. " : "0123456789_.,"));
    // [kkuk] is a word and a comma.
    const bool is_name = open != "[" || (name.size() > 2 && ascii_upper(name) == name);
    if (is_name && !name.empty() && inner.substr(name.size()).starts_with(close))
      return open.size() + name.size() + close.size();
  }
  return 0;
}

/// Fonts draw letters with these signs too, so a placeholder must stand apart from other glyphs.
std::size_t placeholder_length(std::string_view text, bool follows_letter) {
  if (text.front() == placeholder_mask) return 1;
  if (follows_letter) return 0;
  if (text.starts_with("%%")) return 2;
  const std::size_t length = std::max(argument_length(text), bracketed_length(text));
  // In Kruti Dev, A is the danda.
  const std::string_view word_rest = text.substr(length, name_length(text.substr(length, 2), ""));
  return word_rest.empty() || word_rest == "A" ? length : 0;
}

/// The text with a mask for each placeholder. Those are added to `placeholders`.
std::string masked(std::string_view text, std::vector<std::string_view>& placeholders) {
  std::string out;
  while (!text.empty()) {
    const std::size_t length =
        placeholder_length(text, !out.empty() && is_ascii_letter(out.back()));
    if (length > 0) placeholders.push_back(text.substr(0, length));
    out += length > 0 ? placeholder_mask : text.front();
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return out;
}

/// What a prompt says, without its placeholders.
std::string plain_text_of(const Prompt& prompt) {
  std::string text;
  std::vector<std::string_view> placeholders;
  for (const PromptPiece& piece : prompt.pieces)
    text += piece.kind == PromptPiece::Kind::text && !piece.is_foreign
                ? masked(piece.text, placeholders)
                : " ";
  std::ranges::replace(text, placeholder_mask, ' ');
  return collapse_spaces(text);
}

}  // namespace

bool seems_hindi(std::string_view text, const TextOptions& options) {
  return has_brahmi(text) || (!options.font.empty() && likely_font(text) != nullptr);
}

void FontPrompts::add(Prompt prompt) {
  constexpr std::size_t prompts_for_font = 200;
  if (is_sampled_) {
    pass(std::move(prompt));
    return;
  }
  waiting_.push_back(std::move(prompt));
  if (waiting_.size() == prompts_for_font) finish();
}

void FontPrompts::finish() {
  constexpr std::size_t most_bytes = std::size_t{64} << 10U;
  if (std::exchange(is_sampled_, true)) return;
  std::string sample;
  for (const Prompt& prompt : waiting_) {
    if (sample.size() < most_bytes) sample += plain_text_of(prompt).substr(0, most_bytes) + '\n';
  }
  if (!font_.empty()) {
    reader_ = std::make_unique<FontReader>(font_, sample, file_, report_);
  } else if (!has_brahmi(sample) && likely_font(sample)) {
    identifier_ = std::make_unique<FontIdentifier>(Font::built_in(), sample);
  }
  for (Prompt& prompt : std::exchange(waiting_, {})) pass(std::move(prompt));
}

void FontPrompts::pass(Prompt prompt) {
  using enum PromptPiece::Kind;
  if (!reader_) check(prompt);
  for (PromptPiece& piece : prompt.pieces) {
    if (!reader_ || piece.is_foreign) continue;
    if (piece.kind == text || piece.kind == sub || piece.kind == phoneme)
      convert(piece.text, piece.position.line);
    if (piece.kind == sub) convert(piece.value, piece.position.line);
  }
  take_(std::move(prompt));
}

void FontPrompts::convert(std::string& text, std::size_t line) {
  std::vector<std::string_view> placeholders;
  const std::string converted = reader_->read(masked(text, placeholders), line).text;
  std::string out;
  std::size_t next = 0;
  for (const char byte : converted) {
    if (byte == placeholder_mask && next < placeholders.size()) {
      out += placeholders[next++];
    } else {
      out += byte;
    }
  }
  text = std::move(out);
}

void FontPrompts::check(Prompt& prompt) {
  const auto has_latin = [](const PromptPiece& piece) {
    return std::ranges::any_of(piece.text, [](char byte) { return byte >= 'a' && byte <= 'z'; });
  };
  if (!identifier_ && std::ranges::none_of(prompt.pieces, has_latin)) return;
  const std::string text = plain_text_of(prompt);
  for (const std::string_view stretch : latin_stretches(text)) {
    const Font* font = identifier_ ? identifier_->identify(stretch) : stray_font(stretch);
    if (!font) continue;
    const std::string reason =
        fmt::format("this looks like text typed in the {} font; read it with --font {}",
                    font->title(), font->name());
    prompt.faults.push_back({std::string(stretch), reason});
    // A whole file in a font needs one warning.
    if (!identifier_ || !std::exchange(has_warned_, true))
      report_({Severity::warning, {file_, prompt.line}, reason});
    return;
  }
}

}  // namespace akshara
