#include "base/resource.hpp"

#include "base/error.hpp"

namespace akshara {

std::string_view resource(std::string_view path) {
  for (const Resource& candidate : resources()) {
    if (candidate.path == path) return candidate.bytes;
  }
  throw Error({std::string(path)}, "this file was not built into the program");
}

}  // namespace akshara
