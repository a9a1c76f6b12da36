#pragma once

#include <span>
#include <string_view>

namespace akshara {

/// A file of the source tree that was embedded at build time.
struct Resource {
  std::string_view path;
  std::string_view bytes;
};

std::span<const Resource> resources();

/// The bytes of an embedded file, such as "lexicon/hindi/phones.tsv".
std::string_view resource(std::string_view path);

}  // namespace akshara
