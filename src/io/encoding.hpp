#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "base/error.hpp"

struct UConverter;

namespace akshara {

/// UTF-8, or UTF-16 or UTF-32 with its byte order, going by a byte-order mark or else by where
/// the first bytes are small.
std::string detect_unicode_encoding(std::string_view first_bytes);

/// Converts a stream of bytes to UTF-8. What is not text in the encoding becomes U+FFFD.
class Decoder {
 public:
  /// Throws if the encoding is unknown.
  explicit Decoder(const std::string& encoding);

  /// Empty `bytes` end the stream.
  void append(std::string& out, std::string_view bytes);

 private:
  struct Closer {
    void operator()(UConverter* converter) const;
  };
  void convert(std::string& out, std::string_view bytes);

  std::unique_ptr<UConverter, Closer> converter_;
  std::u16string units_;
};

std::string decode(std::string_view bytes, const std::string& encoding);

/// Throws what `refuse` makes of the first character that the encoding lacks.
std::string encode(std::string_view utf8, const std::string& encoding,
                   const std::function<Error(char32_t)>& refuse);

}  // namespace akshara
