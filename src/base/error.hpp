#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>

namespace akshara {

/// Lines and columns count from 1, columns in characters; 0 means unknown.
struct Place {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
};

enum class Severity : std::uint8_t { note, warning, error };

/// Something to tell the user that does not stop the work.
struct Message {
  Message(Severity how_bad, Place where, std::string what)
      : severity(how_bad), place(std::move(where)), text(std::move(what)) {}

  Severity severity;
  Place place;
  std::string text;
};

using Reporter = std::function<void(const Message&)>;

/// `file:line:column: error: text`, with control characters made visible.
std::string to_string(const Message& message);

/// A failure that stops the work. what() is the whole message, with its place.
class Error : public std::runtime_error {
 public:
  Error(Place place, std::string cause);
  explicit Error(std::string cause) : Error({}, std::move(cause)) {}

  const Place& place() const { return place_; }
  const std::string& cause() const { return cause_; }

 private:
  Place place_;
  std::string cause_;
};

/// An Error that gives errno's meaning after `action`.
Error system_error(const std::string& file, const std::string& action);

}  // namespace akshara
