#include "web/server.hpp"

#include <fmt/core.h>
#include <httplib.h>

#include <mutex>

#include "phonology/ipa_reader.hpp"
#include "text/resource.hpp"
#include "web/api.hpp"
#include "web/sound.hpp"

namespace akshara::web {
namespace {

using httplib::Request;
using httplib::Response;

constexpr std::size_t most_upload_bytes = std::size_t{32} << 20U;
constexpr std::size_t most_json_bytes = std::size_t{32} << 10U;
constexpr std::size_t most_ipa_bytes = 2000;

void send(Response& response, int status, const Json& reply) {
  response.status = status;
  // Unlike application/json, this type is not compressed, which on one machine only costs time.
  response.set_content(reply.dump(-1, ' ', false, Json::error_handler_t::replace),
                       "application/vnd.akshara+json");
}

void refuse(Response& response, int status, std::string_view reason) {
  send(response, status, {{"error", reason}});
}

/// Another site's page, or a name that only resolves to this machine, must get nothing.
bool is_foreign(const Request& request, int port) {
  const std::string host = request.get_header_value("Host");
  const std::string suffix = port == 80 ? "" : fmt::format(":{}", port);
  if (request.get_header_value_count("Host") != 1 ||
      (host != "127.0.0.1" + suffix && host != "localhost" + suffix))
    return true;
  if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host)
    return true;
  const std::string site = request.get_header_value("Sec-Fetch-Site");
  return request.path != "/" && !site.empty() && site != "same-origin" && site != "none";
}

/// Runs before the body is read. Returns whether the request was refused.
bool guard(const Request& request, Response& response, int port) {
  const std::size_t limit =
      request.path.starts_with("/upload/") ? most_upload_bytes : most_json_bytes;
  const bool is_unmeasured = request.has_header("Transfer-Encoding") ||
                             request.has_header("Content-Encoding") ||
                             (request.method != "GET" && request.method != "HEAD" &&
                              !request.has_header("Content-Length"));
  if (is_foreign(request, port)) {
    refuse(response, 403,
           fmt::format("akshara answers only its own page; open http://127.0.0.1:{}/", port));
  } else if (is_unmeasured) {
    refuse(response, 411, "send the body uncompressed, with a Content-Length");
  } else if (request.get_header_value<std::uint64_t>("Content-Length") > limit) {
    refuse(response, 413,
           fmt::format("the request is over {} KB; for a large file, use the command line",
                       limit >> 10U));
  } else {
    return false;
  }
  return true;
}

void explain_failure(const Request& /*request*/, Response& response,
                     const std::exception_ptr& failure) {
  try {
    std::rethrow_exception(failure);
  } catch (const StaleEdit& error) {
    refuse(response, 409, error.cause());
  } catch (const Error& error) {
    refuse(response, 400, error.place().file.empty() ? error.cause() : error.what());
  } catch (const Json::exception& error) {
    refuse(response, 400, error.what());
  } catch (const std::exception& error) {
    refuse(response, 500, error.what());
  }
}

Json parse_request(const std::string& body) {
  constexpr int most_depth = 8;
  return Json::parse(body, [](int depth, Json::parse_event_t, Json&) {
    if (depth > most_depth) throw Error("the request is nested too deeply");
    return true;
  });
}

void add_page(httplib::Server& server) {
  server.Get(R"(/([a-z]+\.(js|css|svg))?)", [](const Request& request, Response& response) {
    static const std::map<std::string, const char*> types{{"", "text/html; charset=utf-8"},
                                                          {"js", "text/javascript; charset=utf-8"},
                                                          {"css", "text/css; charset=utf-8"},
                                                          {"svg", "image/svg+xml"}};
    const std::span<const Resource> files = resources();
    const auto file = std::ranges::find(
        files, "src/web/page" + (request.path == "/" ? "/index.html" : request.path),
        &Resource::path);
    if (file == files.end()) {
      refuse(response, 404, "there is no such page");
    } else {
      response.set_content(std::string(file->bytes), types.at(request.matches[2]));
    }
  });
  server.Get("/sound", [](const Request& request, Response& response) {
    const std::string text = request.get_param_value("ipa");
    if (text.size() > most_ipa_bytes) throw Error("this is too long to play");
    response.set_content(speak_aloud(read_ipa(text)), "audio/wav");
  });
}

void add_api(httplib::Server& server, Workspace& workspace, std::mutex& turn) {
  const auto answer = [&](Response& response, const std::function<Json()>& job) {
    const std::scoped_lock lock(turn);
    workspace.refresh();
    send(response, 200, job());
  };
  for (const auto& route : {std::pair{"queue", &show_queue},
                            {"review", &review_word},
                            {"word", &show_word},
                            {"entries", &show_entries},
                            {"history", &show_history},
                            {"save", &save_entries},
                            {"remove", &remove_stored_entry},
                            {"undo", &undo_change}}) {
    server.Post(
        std::string("/api/") + route.first,
        [&workspace, answer, job = route.second](const Request& request, Response& response) {
          answer(response, [&] { return job(workspace, parse_request(request.body)); });
        });
  }
  for (const auto& route : {std::pair{"queue", &queue_upload},
                            {"generate", &generate_upload},
                            {"validate", &validate_upload}}) {
    server.Post(
        std::string("/upload/") + route.first,
        [&workspace, answer, job = route.second](const Request& request, Response& response) {
          Json fields = Json::object();
          for (const auto& [name, value] : request.params) fields[name] = value;
          answer(response, [&] { return job(workspace, fields, request.body); });
        });
  }
}

}  // namespace

void serve(Workspace& workspace, int port,
           const std::function<void(const std::string& address)>& on_ready) {
  const std::string host = "127.0.0.1";
  httplib::Server server;
  std::mutex turn;
  // The unread body of a refused request must never pass for the next request.
  server.set_keep_alive_max_count(1);
  // The library's own options would let two servers share a port.
  server.set_socket_options([](socket_t socket) {
    const int on = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  });
  server.set_default_headers({{"Content-Security-Policy",
                               "default-src 'self'; media-src blob:; base-uri 'none'; form-action "
                               "'none'; frame-ancestors 'none'"},
                              {"X-Content-Type-Options", "nosniff"},
                              {"Cache-Control", "no-store"}});
  server.set_pre_routing_handler([&port](const Request& request, Response& response) {
    return guard(request, response, port) ? httplib::Server::HandlerResponse::Handled
                                          : httplib::Server::HandlerResponse::Unhandled;
  });
  server.set_exception_handler(explain_failure);
  add_page(server);
  add_api(server, workspace, turn);
  const bool takes_any = port == 0;
  if (takes_any) port = server.bind_to_any_port(host);
  if (takes_any ? port < 0 : !server.bind_to_port(host, port)) {
    throw Error(fmt::format("port {} is in use or not allowed; name another with --port", port));
  }
  on_ready(fmt::format("http://{}:{}/", host, port));
  server.listen_after_bind();
}

}  // namespace akshara::web
