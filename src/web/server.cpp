#include "web/server.hpp"

#include <fmt/core.h>
#include <httplib.h>

#include <cstdlib>
#include <mutex>

#include "base/resource.hpp"
#include "formats/espeak_voice.hpp"
#include "phonology/ipa_reader.hpp"
#include "web/api.hpp"

namespace akshara::web {
namespace {

constexpr std::size_t most_upload_bytes = std::size_t{32} << 20U;
constexpr std::size_t most_json_bytes = std::size_t{32} << 10U;
constexpr std::size_t most_ipa_bytes = 2000;

using httplib::Request;

struct Response {
  int status = 200;
  std::string type;
  std::string body;
};

void send(const Response& reply, httplib::Response& response) {
  response.status = reply.status;
  response.set_content(reply.body, reply.type);
}

Response reply(int status, const Json& json) {
  // Unlike application/json, this type is not compressed, which on one machine only costs time.
  return {status, "application/vnd.akshara+json",
          json.dump(-1, ' ', false, Json::error_handler_t::replace)};
}

Response refusal(int status, std::string_view reason) { return reply(status, {{"error", reason}}); }

/// Another site's page, or a name that only resolves to this machine, must get nothing.
bool is_foreign(const Request& request, int port) {
  const std::string host = request.get_header_value("host");
  const std::string suffix = port == 80 ? "" : fmt::format(":{}", port);
  if (request.headers.count("host") != 1 ||
      (host != "127.0.0.1" + suffix && host != "localhost" + suffix))
    return true;
  if (request.has_header("origin") && request.get_header_value("origin") != "http://" + host)
    return true;
  const std::string site = request.get_header_value("sec-fetch-site");
  return request.path != "/" && !site.empty() && site != "same-origin" && site != "none";
}

std::optional<Response> guard(const Request& request, int port) {
  if (is_foreign(request, port)) {
    return refusal(
        403, fmt::format("akshara answers only its own page; open http://127.0.0.1:{}/", port));
  }
  if (request.has_header("transfer-encoding") || request.has_header("content-encoding") ||
      (request.method != "GET" && request.method != "HEAD" &&
       !request.has_header("content-length")))
    return refusal(411, "send the body uncompressed, with a Content-Length");
  const std::size_t limit =
      request.path.starts_with("/upload/") ? most_upload_bytes : most_json_bytes;
  // Read as the HTTP library reads it.
  if (std::strtoull(request.get_header_value("content-length").c_str(), nullptr, 10) > limit) {
    return refusal(413,
                   fmt::format("the request is over {} KB; for a large file, use the command line",
                               limit >> 10U));
  }
  return std::nullopt;
}

Response explaining_failure(const std::function<Response()>& job) {
  try {
    return job();
  } catch (const StaleEdit& error) {
    return refusal(409, error.cause());
  } catch (const Error& error) {
    return refusal(400, error.place().file.empty() ? error.cause() : error.what());
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    return refusal(400, fmt::format("the request is not the JSON that was expected:{}",
                                    cause.substr(cause.find(']') + 1)));
  } catch (const std::exception& error) {
    return refusal(500, error.what());
  }
}

Json parse_request(const std::string& body) {
  constexpr int most_depth = 8;
  return Json::parse(body, [](int depth, Json::parse_event_t, Json&) {
    if (depth > most_depth) throw Error("the request is nested too deeply");
    return true;
  });
}

Response get(const Request& request) {
  if (request.path == "/sound") {
    const std::string text = request.get_param_value("ipa");
    if (text.size() > most_ipa_bytes) throw Error("this is too long to play");
    return {200, "audio/wav", speak_aloud(std::array{read_ipa(text)})};
  }
  static const std::map<std::string, const char*> types{{"html", "text/html; charset=utf-8"},
                                                        {"js", "text/javascript; charset=utf-8"},
                                                        {"css", "text/css; charset=utf-8"},
                                                        {"svg", "image/svg+xml"}};
  const std::string path = "src/web/page" + (request.path == "/" ? "/index.html" : request.path);
  const std::span<const Resource> files = resources();
  const auto file = std::ranges::find(files, path, &Resource::path);
  if (file == files.end()) return refusal(404, "there is no such page");
  return {200, types.at(path.substr(path.rfind('.') + 1)), std::string(file->bytes)};
}

Response post(const Request& request, Workspace& workspace) {
  static const std::map<std::string, decltype(&show_queue)> jobs{
      {"/api/queue", show_queue},
      {"/api/review", review_word},
      {"/api/review-many", review_many},
      {"/api/table", show_table},
      {"/api/sheet", make_sheet},
      {"/api/prompts", show_prompts},
      {"/api/preview", preview_fix},
      {"/api/download", make_download},
      {"/api/word", show_word},
      {"/api/entries", show_entries},
      {"/api/history", show_history},
      {"/api/save", save_entries},
      {"/api/profiles", show_profiles},
      {"/api/undo", undo_change},
      {"/api/remove", remove_stored_entry}};
  static const std::map<std::string, decltype(&queue_upload)> uploads{
      {"/upload/queue", queue_upload},
      {"/upload/generate", generate_upload},
      {"/upload/fix", fix_upload},
      {"/upload/import", import_upload},
      {"/upload/validate", validate_upload}};
  workspace.refresh();
  if (request.path == "/api/prompt-sound")
    return {200, "audio/wav", sound_of_prompt(workspace, parse_request(request.body))};
  if (const auto job = jobs.find(request.path); job != jobs.end())
    return reply(200, job->second(workspace, parse_request(request.body)));
  const auto upload = uploads.find(request.path);
  if (upload == uploads.end()) return refusal(404, "there is no such page");
  Json fields = Json::object();
  for (const auto& [name, value] : request.params) fields[name] = value;
  return reply(200, upload->second(workspace, fields, request.body));
}

}  // namespace

void serve(Workspace& workspace, int port,
           const std::function<void(const std::string& address)>& on_ready) {
  const std::string host = "127.0.0.1";
  httplib::Server server;
  // The unread body of a refused request must never pass for the next request.
  server.set_keep_alive_max_count(1);
  // The library's own options would let two servers share a port.
  server.set_socket_options([](socket_t socket) {
    const int on = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  });
  server.set_default_headers(
      {{"Content-Security-Policy",
        "default-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'; "
        "frame-ancestors 'none'"},
       {"X-Content-Type-Options", "nosniff"},
       {"Cache-Control", "no-store"}});
  // This runs before the body is read.
  server.set_pre_routing_handler([&](const Request& request, httplib::Response& response) {
    const std::optional<Response> refused = guard(request, port);
    if (!refused) return httplib::Server::HandlerResponse::Unhandled;
    send(*refused, response);
    return httplib::Server::HandlerResponse::Handled;
  });
  std::mutex turn;
  const auto answer = [&](const Request& request, httplib::Response& response) {
    const auto job = [&] {
      if (request.method != "POST") return get(request);
      const std::scoped_lock lock(turn);
      return post(request, workspace);
    };
    send(explaining_failure(job), response);
  };
  // The pattern is matched by recursion, so the path must be short.
  server.Get(".{1,100}", answer).Post(".{1,100}", answer);
  const int asked = port;
  if (asked == 0) port = server.bind_to_any_port(host);
  if (asked == 0 ? port < 0 : !server.bind_to_port(host, port))
    throw Error(fmt::format("port {} is in use or not allowed; name another with --port", asked));
  on_ready(fmt::format("http://{}:{}/", host, port));
  server.listen_after_bind();
}

}  // namespace akshara::web
