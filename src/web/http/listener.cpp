#include "web/http/listener.hpp"

#include <httplib.h>

#include <algorithm>
#include <cctype>

namespace akshara::web {
namespace {

Request plain(const httplib::Request& request) {
  Request out{request.method,
              request.path,
              {},
              {request.params.begin(), request.params.end()},
              request.body};
  for (const auto& [typed, value] : request.headers) {
    std::string name = typed;
    std::ranges::transform(name, name.begin(), [](unsigned char byte) {
      return static_cast<char>(std::tolower(byte));
    });
    out.headers.emplace(name, value);
  }
  return out;
}

void send(const Response& reply, httplib::Response& response) {
  response.status = reply.status;
  response.set_content(reply.body, reply.type);
}

}  // namespace

[[gnu::visibility("default")]] bool akshara_listen(const Site& site) {
  httplib::Server server;
  // The unread body of a refused request must never pass for the next request.
  server.set_keep_alive_max_count(1);
  // The library's own options would let two servers share a port.
  server.set_socket_options([](socket_t socket) {
    const int on = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  });
  server.set_default_headers({site.headers.begin(), site.headers.end()});
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    const std::optional<Response> refusal = site.guard(plain(request));
    if (!refusal) return httplib::Server::HandlerResponse::Unhandled;
    send(*refusal, response);
    return httplib::Server::HandlerResponse::Handled;
  });
  const auto answer = [&](const httplib::Request& request, httplib::Response& response) {
    send(site.answer(plain(request)), response);
  };
  // The pattern is matched by recursion, so the path must be short.
  server.Get(".{1,100}", answer).Post(".{1,100}", answer);

  const int port = site.port == 0 ? server.bind_to_any_port(site.host) : site.port;
  if (site.port == 0 ? port < 0 : !server.bind_to_port(site.host, port)) return false;
  site.on_ready(port);
  server.listen_after_bind();
  return true;
}

}  // namespace akshara::web
