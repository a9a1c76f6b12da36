#include "formats/json_text.hpp"

#include <nlohmann/json.hpp>

namespace akshara {

std::string json_string(std::string_view text) {
  return nlohmann::ordered_json(text).dump(-1, ' ', false,
                                           nlohmann::json::error_handler_t::replace);
}

}  // namespace akshara
