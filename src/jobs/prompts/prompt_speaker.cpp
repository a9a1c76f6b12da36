#include "jobs/prompts/prompt_speaker.hpp"

#include "base/unicode.hpp"
#include "engine/needed.hpp"
#include "formats/respelled.hpp"
#include "formats/ssml.hpp"
#include "jobs/review/review.hpp"
#include "jobs/verbalizing.hpp"
#include "phonology/ipa_reader.hpp"

namespace akshara {
namespace {

/// A reading that is less sure than this is a doubt.
constexpr float least_confidence = 0.7F;
/// In segments, well inside the 16 bits that a syllable's offsets have.
constexpr std::size_t longest_phrase = 2000;

void add_sound(const Pronunciation& sound, SaidPrompt& out) {
  if (out.phrases.empty() || out.phrases.back().segments.size() > longest_phrase)
    out.phrases.emplace_back();
  out.phrases.back().append(sound, Boundary::word);
}

void add_pause(SaidPrompt& out) {
  if (!out.phrases.empty() && !out.phrases.back().segments.empty()) out.phrases.emplace_back();
}

void add_spoken(std::string_view words, const std::optional<PromptDoubt>& doubt, SaidPrompt& out) {
  // Two tokens may touch where their words must not: 5किलो.
  const auto is_letter = [](char32_t character) { return !is_unspoken(character); };
  const std::u32string last =
      to_utf32(std::string_view(out.spoken)
                   .substr(out.spoken.size() - std::min<std::size_t>(out.spoken.size(), 4)));
  std::size_t first = 0;
  const bool touches = !last.empty() && !words.empty() && is_letter(last.back()) &&
                       is_letter(next_character(words, first));
  out.spoken.append(touches ? " " : "").append(words);
  out.marked.append(touches ? " " : "")
      .append(doubt ? "⟦" : "")
      .append(words)
      .append(doubt ? "⟧" : "");
  if (doubt && std::ranges::find(out.doubts, doubt->text, &PromptDoubt::text) == out.doubts.end())
    out.doubts.push_back(*doubt);
}

std::optional<PromptDoubt> doubt_of(const Token& token) {
  const Expansion& reading = token.reading;
  if (reading.confidence >= least_confidence) return std::nullopt;
  PromptDoubt doubt{token.text, reading.words, reading.confidence, {}, std::string(reading.reason)};
  for (const latin::Guess& other : reading.runners_up) doubt.others.push_back(other.words);
  // An entry would hold for the number in every prompt.
  if (!doubt.others.empty() && reading.kind != Expansion::Kind::number)
    doubt.fix = arguments_of({EntryKind::alias, token.text, doubt.others.front()});
  return doubt;
}

bool is_pause(const Token& token) {
  return token.markup && token.markup->kind == PromptPiece::Kind::pause;
}

std::string pause_markup(const PromptPiece& piece, SaidPrompt& out) {
  std::string markup = ssml::pause(piece.value, piece.format);
  const auto lacks = [&](const std::string& value) {
    return !value.empty() && markup.find('"' + value + '"') == std::string::npos;
  };
  if (lacks(piece.value)) out.lost_markup.insert("the time " + quote(piece.value) + " of <break>");
  if (lacks(piece.format))
    out.lost_markup.insert("the strength " + quote(piece.format) + " of <break>");
  return markup;
}

void say_tag(const Token& token, SaidPrompt& out) {
  const std::string& name = token.markup->value;
  if (token.ssml.empty() && !token.text.starts_with("<!--"))
    out.lost_markup.insert("<" + name + ">");
  if (name == "s" || name == "p") add_pause(out);
  out.ssml += token.ssml;
}

/// The SSML of a token whose reading is left to the engine.
std::optional<std::string> untouched_markup(const Token& token) {
  if (token.is_verbatim) return ssml::text(token.text);
  if (token.markup && token.markup->is_foreign && token.markup->kind == PromptPiece::Kind::sub)
    return ssml::sub(token.text, token.markup->value);
  return std::nullopt;
}

/// Whether the prompt's own voice elements hold all of it, with none inside another.
bool names_its_voice(const Prompt& prompt) {
  int depth = 0;
  for (const PromptPiece& piece : prompt.pieces) {
    if (piece.is_tag() && piece.value == "voice" && !piece.ssml.empty()) {
      if (piece.kind == PromptPiece::Kind::start_tag) ++depth;
      if (piece.kind == PromptPiece::Kind::end_tag) --depth;
      if (depth > 1) return false;
    } else if (depth == 0 && (!trim(piece.text).empty() || !piece.ssml.empty())) {
      return false;
    }
  }
  return !prompt.pieces.empty();
}

}  // namespace

PromptSpeaker::PromptSpeaker(const Frontend& frontend, const Style& style, LatinMode latin,
                             std::string voice)
    : hindi_(frontend.hindi()),
      transcriber_(style.respells() ? frontend.transcriber() : frontend.for_one_reading()),
      style_(style),
      verbalizing_(verbalize_options(hindi_, latin)),
      voice_(std::move(voice)) {}

const PromptSpeaker::SaidWord& PromptSpeaker::say_word(const std::string& text) {
  const auto [found, is_new] = words_.try_emplace(text);
  SaidWord& word = found->second;
  if (!is_new) return word;
  Headword headword;
  if (const auto refusal = transcriber_.read(headword, text, {}, nullptr)) {
    word.doubt = PromptDoubt{.text = text, .reason = refusal->reason};
    word.markup = ssml::text(text);
    return word;
  }
  const Sense sense = transcriber_.pronounce(headword, {}, nullptr).front();
  word.sound = sense.readings.front().sound;
  word.is_needed = is_needed(headword, sense) || headword.spelling() != nfc(text);
  if (style_.respells()) {
    const std::string respelling = respelling_of({std::array{text}, 1, std::span(&sense, 1)});
    word.is_needed = word.is_needed && !respelling.empty();
    word.markup = word.is_needed ? ssml::sub(text, respelling) : ssml::text(text);
  } else {
    word.markup = word.is_needed ? phoneme_markup(text, word.sound) : ssml::text(text);
  }
  if (sense.confidence >= least_confidence) return word;
  const std::vector<Candidate> candidates = candidates_for(hindi_, Doubt{headword.spelling()}, 2);
  word.doubt = PromptDoubt{text,
                           candidates.front().respelling,
                           sense.confidence,
                           {},
                           "its spelling allows several readings"};
  for (const Candidate& other : std::span(candidates).subspan(1))
    word.doubt->others.push_back(other.respelling);
  if (candidates.size() > 1) word.doubt->fix = arguments_of(candidates[1].entry);
  return word;
}

std::string PromptSpeaker::phoneme_markup(std::string_view written,
                                          const Pronunciation& sound) const {
  return ssml::phoneme(written, style_.notation(sound), alphabet_names[style_.alphabet]);
}

std::string PromptSpeaker::sound_markup(const std::string& written,
                                        const Pronunciation& sound) const {
  if (!style_.respells()) return phoneme_markup(written, sound);
  Sense sense;
  sense.readings.emplace_back().sound = sound;
  const std::string respelling = respelling_of({std::array{written}, 1, std::span(&sense, 1)});
  return respelling.empty() ? ssml::text(written) : ssml::sub(written, respelling);
}

void PromptSpeaker::say_words(const Token& token, SaidPrompt& out) {
  std::optional<PromptDoubt> doubt = doubt_of(token);
  std::vector<std::string> markup;
  bool is_needed = false;
  const Prompt words{.pieces = {{token.reading.words}}};
  for (const Token& part : tokenize(words, transcriber_, {})) {
    if (part.kind == Token::Kind::gap) continue;
    const SaidWord& word = say_word(part.text);
    if (word.sound.segments.empty()) doubt = word.doubt;
    if (!word.sound.segments.empty()) add_sound(word.sound, out);
    is_needed = is_needed || word.is_needed;
    if (word.is_needed) out.needed.emplace(part.text, style_.notation(word.sound));
    markup.push_back(word.markup);
  }
  // SSML allows no phoneme inside a sub, so such words stand in the token's place.
  out.ssml += is_needed ? join(markup, " ") : ssml::sub(token.text, token.reading.words);
  add_spoken(token.reading.words, doubt, out);
}

void PromptSpeaker::say_phones(const Token& token, SaidPrompt& out) const {
  const PromptPiece& piece = *token.markup;
  std::optional<PromptDoubt> doubt;
  const bool is_rewritten = style_.respells() || !style_.service.phone_map.empty();
  try {
    const Pronunciation sound = read_phones(piece.value, piece.format);
    add_sound(sound, out);
    out.needed.emplace(token.text, style_.notation(sound));
    if (is_rewritten) out.ssml += sound_markup(token.text, sound);
  } catch (const Error& error) {
    doubt = PromptDoubt{token.text,
                        piece.value.empty() ? token.text : piece.value,
                        0,
                        {},
                        (style_.respells() ? "its phones cannot be respelt, and are left out: "
                                           : "its phones are passed on unchecked: ") +
                            error.cause()};
  }
  if (doubt && style_.respells()) {
    out.ssml += ssml::text(token.text);
    out.lost_markup.insert("<phoneme>");
  } else if (doubt || !is_rewritten) {
    out.ssml += ssml::phoneme(token.text, piece.value, piece.format.empty() ? "ipa" : piece.format);
  }
  add_spoken(token.text, doubt, out);
}

void PromptSpeaker::say_token(const Token& token, SaidPrompt& out) {
  using enum Token::Kind;
  if (token.kind == marked && token.markup->kind == PromptPiece::Kind::phoneme) {
    say_phones(token, out);
  } else if (token.kind == marked || token.kind == expansion) {
    say_words(token, out);
  } else if (token.kind == word) {
    const SaidWord& said = say_word(token.text);
    if (!said.sound.segments.empty()) add_sound(said.sound, out);
    out.ssml += said.markup;
    const std::string& spoken = token.reading.words.empty() ? token.text : token.reading.words;
    if (said.is_needed) out.needed.emplace(spoken, style_.notation(said.sound));
    add_spoken(spoken, said.doubt, out);
  } else if (token.kind == tag) {
    say_tag(token, out);
  } else if (token.kind == silent) {
    if (token.markup) add_pause(out);
    out.ssml += is_pause(token) ? pause_markup(*token.markup, out) : " ";
    add_spoken(" ", std::nullopt, out);
  } else {
    std::optional<PromptDoubt> doubt;
    if (token.kind == unreadable)
      doubt =
          PromptDoubt{.text = token.text,
                      .reason = "akshara has no reading for it; remove it, or give it an alias"};
    if (token.kind == skipped)
      doubt =
          PromptDoubt{.text = token.text, .reason = "it is in Latin letters, and --latin is skip"};
    if (token.kind == placeholder ||
        token.text.find_first_not_of(" -'\"\t\r\n") != std::string::npos)
      add_pause(out);
    out.ssml += ssml::text(token.text);
    add_spoken(token.text, doubt, out);
  }
}

void PromptSpeaker::say_tokens(const std::vector<Token>& tokens, SaidPrompt& out) {
  const bool has_tags = std::ranges::any_of(
      tokens, [](const Token& token) { return !token.ssml.empty() || is_pause(token); });
  for (const Token& token : tokens) {
    const bool is_tag = token.kind == Token::Kind::tag;
    const std::size_t spoken = out.spoken.size();
    const std::size_t marked = out.marked.size();
    const std::size_t start = out.ssml.size();
    say_token(token, out);
    if (const auto untouched = untouched_markup(token)) out.ssml.erase(start) += *untouched;
    if (has_tags)
      out.spoken_ssml += is_tag || is_pause(token) || token.is_verbatim
                             ? out.ssml.substr(start)
                             : ssml::text(std::string_view(out.spoken).substr(spoken));
    if (is_tag && token.text.empty()) continue;
    const bool is_word = contains(
        std::array{Token::Kind::word, Token::Kind::expansion, Token::Kind::unreadable}, token.kind);
    out.tokens.push_back({token.text, out.spoken.substr(spoken), is_word,
                          out.marked.size() - marked > out.spoken.size() - spoken});
  }
  if (has_tags) out.spoken_ssml = "<speak>" + collapse_spaces(out.spoken_ssml) + "</speak>";
}

SaidPrompt PromptSpeaker::say(const Prompt& prompt) {
  // Some hundred megabytes of words would otherwise pile up in a file of codes.
  constexpr std::size_t most_remembered = 100'000;
  if (words_.size() > most_remembered) words_.clear();
  SaidPrompt out{prompt.id, prompt.line};
  for (const PromptFault& fault : prompt.faults)
    out.doubts.push_back({.text = fault.text, .reason = fault.reason});
  for (const PromptPiece& piece : prompt.pieces)
    out.written += piece.kind == PromptPiece::Kind::pause ? " " : piece.text;
  // A service that needs a voice allows none inside another.
  const bool has_own_voice = voice_.empty() && names_its_voice(prompt);
  const bool keeps_voices = has_own_voice || (voice_.empty() && style_.service.voice.empty());
  std::vector<Token> tokens = tokenize(prompt, transcriber_, verbalizing_);
  for (Token& token : tokens) {
    if (token.kind == Token::Kind::tag && !keeps_voices && token.markup->value == "voice")
      token.ssml.clear();
  }
  say_tokens(tokens, out);
  if (!out.phrases.empty() && out.phrases.back().segments.empty()) out.phrases.pop_back();
  std::vector<std::string> phrases;
  phrases.reserve(out.phrases.size());
  for (const Pronunciation& phrase : out.phrases)
    phrases.push_back(style_.service.has(pls::ServiceRule::single_words) ? ipa()(phrase)
                                                                         : style_.notation(phrase));
  out.phones = join(phrases, " ");
  for (std::string* text : {&out.written, &out.spoken, &out.marked}) *text = collapse_spaces(*text);
  static const pls::Profile no_voice;
  out.ssml = ssml::document(collapse_spaces(out.ssml), style_.language,
                            has_own_voice ? no_voice : style_.service, voice_);
  return out;
}

}  // namespace akshara
