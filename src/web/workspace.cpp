#include "web/workspace.hpp"

#include "base/unicode.hpp"
#include "input/prompts/prompt_reader.hpp"
#include "jobs/headwords/prompt_tokens.hpp"
#include "script/repair.hpp"

namespace akshara::web {
namespace {

/// A store that is named but missing is made by the first save.
Store store_to_be(const std::string& option) {
  StoreLocation location(option);
  location.is_named = false;
  return Store(std::move(location));
}

}  // namespace

Workspace::Workspace(FrontendOptions options)
    : options_(std::move(options)), store_(store_to_be(options_.store)) {
  options_.store_may_be_missing = true;
  refresh();
}

void Workspace::refresh() {
  const std::int64_t revision = store_.revision();
  if (revision == revision_) return;
  frontend_ = std::make_unique<Frontend>(options_);
  revision_ = revision;
}

std::size_t Workspace::review_words(const InputOptions& input, const Reporter& report) {
  constexpr std::size_t most_bytes = std::size_t{400} << 20U;
  const auto files = std::make_shared<std::map<std::string, std::pair<std::string, std::string>>>();
  for (const std::string& path : input.files) {
    InputFile file = input.open(path);
    files->try_emplace(path, file.name(), file.read_all(most_bytes));
  }
  InputOptions copy = input;
  copy.open = [files](const std::string& path) {
    return InputFile(files->at(path).first, files->at(path).second);
  };
  HeadwordList list(frontend_->hindi(), report);
  read_headwords(copy, list, report);
  doubts_ = rank_by_doubt(list, frontend_->hindi());
  input_ = std::move(copy);
  index_prompts();
  return list.skipped();
}

void Workspace::index_prompts() {
  prompts_.clear();
  prompts_by_word_.clear();
  if (!input_.is_text) return;
  const VerbalizeOptions options = verbalize_options(frontend_->hindi(), input_.latin);
  const auto note = [&](std::string word) {
    std::vector<std::size_t>& numbers = prompts_by_word_[std::move(word)];
    if (numbers.empty() || numbers.back() != prompts_.size()) numbers.push_back(prompts_.size());
  };
  const auto take = [&](Prompt prompt) {
    for (const Token& token : tokenize(prompt, frontend_->hindi(), options)) {
      note(repair(token.text));
      for (const std::string_view word : split_words(token.reading.words)) note(std::string(word));
    }
    prompts_.push_back(std::move(prompt));
  };
  for (const std::string& path : input_.files)
    read_prompts(input_.open(path), input_.text, input_.column, take, [](const Message&) {});
}

std::span<const std::size_t> Workspace::prompts_with(const std::string& spelling) const {
  const auto found = prompts_by_word_.find(spelling);
  if (found == prompts_by_word_.end()) return {};
  return found->second;
}

std::string Workspace::example_of(const Doubt& doubt) const {
  const std::span<const std::size_t> numbers = prompts_with(doubt.spelling());
  return numbers.empty() ? "" : excerpt(numbers.front(), doubt.word);
}

std::string Workspace::excerpt(std::size_t prompt, std::string_view word) const {
  constexpr std::size_t most_characters = 300;
  std::string text;
  for (const PromptPiece& piece : prompts_[prompt].pieces) text += piece.text;
  const std::u32string letters = to_utf32(text);
  const std::size_t at = letters.size() > most_characters ? letters.find(to_utf32(word)) : 0;
  const std::size_t begin = at == std::u32string::npos ? 0 : at - std::min(at, most_characters / 2);
  return collapse_spaces(to_utf8(letters.substr(begin, most_characters)));
}

bool Workspace::is_curated(std::string_view spelling) const {
  return std::ranges::any_of(frontend_->exceptions().find(repaired_letters(spelling)),
                             [](const EntryMatch& match) { return !match.entry->built_in; });
}

Workspace::Queue Workspace::queue() const {
  const Reviews reviews = store_.reviews();
  Queue queue{{}, doubts_.size()};
  std::multimap<std::int64_t, const Doubt*> skipped;
  for (const Doubt& doubt : doubts_) {
    const Review review = review_of(frontend_->hindi(), doubt, reviews);
    const std::size_t weight = doubt.confidence < sure_enough ? 1 : 0;
    queue.doubts += weight;
    if (review.verdict == Verdict::accepted || is_curated(doubt.spelling())) continue;
    if (review.verdict == Verdict::skipped) {
      skipped.emplace(review.turn, &doubt);
    } else {
      queue.waiting.push_back(&doubt);
      queue.doubts_left += weight;
    }
  }
  for (const auto& [turn, doubt] : skipped) queue.waiting.push_back(doubt);
  return queue;
}

}  // namespace akshara::web
