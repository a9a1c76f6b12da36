#include "input/prompts/message_forms.hpp"

#include <fmt/core.h>
#include <unicode/messagepattern.h>

#include "base/error.hpp"
#include "base/strings.hpp"

namespace akshara {
namespace {

constexpr std::size_t most_forms = 100;
/// ICU's parser recurses once for each level.
constexpr std::size_t most_braces = 500;
constexpr std::size_t most_message_bytes = std::size_t{64} << 10U;

using MessageForms = std::vector<MessageForm>;

Error too_many_forms() {
  return Error(fmt::format("the message has over {} forms, {} braces or 64 KB; split it",
                           most_forms, most_braces));
}

/// Each of `heads` followed by each of `tails`.
MessageForms combined(const MessageForms& heads, const MessageForms& tails) {
  if (heads.size() * tails.size() > most_forms) throw too_many_forms();
  MessageForms all;
  for (const MessageForm& head : heads) {
    for (const MessageForm& tail : tails)
      all.push_back({head.name + tail.name, head.text + tail.text});
  }
  return all;
}

// NOLINTBEGIN(misc-no-recursion): the depth is limited.
class MessageWalker {
 public:
  explicit MessageWalker(const icu::MessagePattern& pattern) : pattern_(pattern) {}

  /// Of the message whose first part is `start`. `number` stands for #.
  MessageForms forms(int start, const std::string& number) const {
    MessageForms all(1);
    const auto append = [&](const std::string& text) {
      for (MessageForm& form : all) form.text += text;
    };
    int done = pattern_.getPart(start).getLimit();
    for (int at = start + 1;; ++at) {
      const icu::MessagePattern::Part& part = pattern_.getPart(at);
      append(between(done, part.getIndex()));
      if (part.getType() == UMSGPAT_PART_TYPE_MSG_LIMIT) return all;
      if (part.getType() == UMSGPAT_PART_TYPE_REPLACE_NUMBER) append(number);
      const int last = pattern_.getLimitPartIndex(at);
      done = pattern_.getPart(last).getLimit();
      if (part.getType() != UMSGPAT_PART_TYPE_ARG_START) continue;
      if (part.getArgType() == UMSGPAT_ARG_TYPE_NONE ||
          part.getArgType() == UMSGPAT_ARG_TYPE_SIMPLE) {
        append(between(part.getIndex(), done));
      } else {
        all = combined(all, branches(at, last));
      }
      at = last;
    }
  }

 private:
  std::string between(int begin, int end) const {
    std::string out;
    return pattern_.getPatternString().tempSubStringBetween(begin, end).toUTF8String(out);
  }

  std::string text_of(int at) const {
    return between(pattern_.getPart(at).getIndex(), pattern_.getPart(at).getLimit());
  }

  MessageForms branches(int first, int last) const {
    const bool is_choice = pattern_.getPart(first).getArgType() == UMSGPAT_ARG_TYPE_CHOICE;
    MessageForms all;
    std::string name;
    int count = 0;
    for (int at = first + 2; at < last; at = pattern_.getLimitPartIndex(at) + 1) {
      if (pattern_.getPartType(at) == UMSGPAT_PART_TYPE_ARG_SELECTOR)
        name = is_choice ? std::to_string(++count) : text_of(at);
      if (pattern_.getPartType(at) != UMSGPAT_PART_TYPE_MSG_START) continue;
      std::ranges::move(combined({{"." + name, {}}}, forms(at, "{" + text_of(first + 1) + "}")),
                        std::back_inserter(all));
    }
    return all;
  }

  const icu::MessagePattern& pattern_;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

bool has_message_forms(std::string_view text) {
  if (!contains(text, '{')) return false;
  return std::ranges::any_of(split(text, '{'), [](std::string_view argument) {
    const std::vector<std::string_view> fields = split(argument, ',');
    return fields.size() > 2 && contains(std::array{"plural", "select", "selectordinal", "choice"},
                                         ascii_lower(trim(fields[1])));
  });
}

std::vector<MessageForm> message_forms(std::string_view text) {
  if (count_occurrences(text, "{") > most_braces || text.size() > most_message_bytes)
    throw too_many_forms();
  UErrorCode status = U_ZERO_ERROR;
  const icu::MessagePattern pattern(icu::UnicodeString::fromUTF8(icu::StringPiece(text)), nullptr,
                                    status);
  if (status == U_DEFAULT_KEYWORD_MISSING)
    throw Error("a plural or select of this message has no form named other; add one");
  if (status > U_ZERO_ERROR)
    throw Error("this is not a valid ICU message; check its braces and the names of its forms");
  return MessageWalker(pattern).forms(0, {});
}

}  // namespace akshara
