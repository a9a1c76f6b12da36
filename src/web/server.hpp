#pragma once

#include <functional>
#include <string>

#include "web/workspace.hpp"

namespace akshara::web {

/// Serves the page on 127.0.0.1 until the program ends. Port 0 takes any free one.
void serve(Workspace& workspace, int port,
           const std::function<void(const std::string& address)>& on_ready);

}  // namespace akshara::web
