#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace akshara {

/// One of the texts that an ICU message can give.
struct MessageForm {
  /// Each choice that leads to it, after a dot: ".female.one".
  std::string name;
  std::string text;
};

/// Whether a text has a plural, select, selectordinal or choice argument.
bool has_message_forms(std::string_view text);

/// A plural's # becomes a placeholder. Throws if the message is malformed or has too many forms.
std::vector<MessageForm> message_forms(std::string_view text);

}  // namespace akshara
