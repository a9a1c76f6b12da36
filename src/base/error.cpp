#include "base/error.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "base/unicode.hpp"

namespace akshara {

std::string to_string(const Message& message) {
  constexpr std::array names{"note", "warning", "error"};
  std::string place = message.place.file.empty() ? "akshara" : message.place.file;
  if (message.place.line > 0) place += fmt::format(":{}", message.place.line);
  if (message.place.line > 0 && message.place.column > 0) {
    place += fmt::format(":{}", message.place.column);
  }
  return printable(fmt::format("{}: {}: {}", place,
                               names.at(static_cast<std::size_t>(message.severity)), message.text));
}

Error::Error(Place place, std::string cause)
    : std::runtime_error(to_string({Severity::error, place, cause})),
      place_(std::move(place)),
      cause_(std::move(cause)) {}

Error system_error(const std::string& file, const std::string& action) {
  const int number = errno;
  return {{file}, action + ": " + std::generic_category().message(number)};
}

}  // namespace akshara
