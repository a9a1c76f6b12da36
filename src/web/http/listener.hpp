#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace akshara::web {

using Fields = std::multimap<std::string, std::string, std::less<>>;

struct Request {
  const std::string& method;
  const std::string& path;
  /// Their names are in small letters.
  Fields headers;
  Fields parameters;
  const std::string& body;
};

struct Response {
  int status = 200;
  std::string type;
  std::string body;
};

/// None of the functions that take a request may throw.
struct Site {
  std::string host;
  /// 0 takes any free one.
  int port = 0;
  /// For every response.
  Fields headers;
  std::function<void(int port)> on_ready;
  /// Runs before the body is read, and may refuse the request.
  std::function<std::optional<Response>(const Request&)> guard;
  std::function<Response(const Request&)> answer;
};

/// Serves until the program ends, or returns false if the port cannot be had. listener.cpp does it,
/// and loader.cpp stands in for that file where it is loaded only when needed.
extern "C" bool akshara_listen(const Site& site);

}  // namespace akshara::web
