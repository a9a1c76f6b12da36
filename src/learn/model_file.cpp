#include "learn/model_file.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include "base/resource.hpp"
#include "io/input_file.hpp"
#include "learn/bytes.hpp"

namespace akshara::learn {
namespace {

constexpr std::string_view magic = "AKSHMODL";
constexpr std::size_t header_size = magic.size() + 2 * sizeof(std::uint32_t);
constexpr std::size_t max_model_bytes = std::size_t{256} << 20U;

std::uint32_t checksum(std::string_view bytes) {
  return static_cast<std::uint32_t>(
      crc32_z(0, reinterpret_cast<const Bytef*>(bytes.begin()), bytes.size()));
}

}  // namespace

ModelFile::ModelFile(std::string name, std::string_view bytes, bool verify)
    : name_(std::move(name)) {
  try {
    if (!bytes.starts_with(magic) || bytes.size() < header_size)
      throw Error("this is not an akshara model; make one with akshara train");
    ByteReader reader(bytes.substr(magic.size()));
    version_ = reader.get<std::uint32_t>();
    if (version_ == 0 || version_ > model_version) {
      throw Error(fmt::format(
          "the model has version {}, and this akshara knows only up to {}; update akshara",
          version_, model_version));
    }
    const auto sum = reader.get<std::uint32_t>();
    if (verify && sum != checksum(bytes.substr(header_size)))
      throw Error("the model is damaged: its checksum is wrong; copy it or train it again");
    while (!reader.at_end()) {
      const std::string_view part_name = reader.take(reader.get<std::uint32_t>());
      parts_[part_name] = reader.take(reader.get<std::uint32_t>());
    }
  } catch (const Error& error) {
    throw Error({name_}, error.cause());
  }
}

ModelFile ModelFile::parse(const std::string& name, std::string bytes) {
  auto owned = std::make_shared<const std::string>(std::move(bytes));
  ModelFile file(name, *owned, true);
  file.owned_ = std::move(owned);
  return file;
}

ModelFile ModelFile::load(const std::string& path) {
  return parse(path, InputFile(path).read_all(max_model_bytes));
}

ModelFile ModelFile::embedded(const std::string& path) { return {path, resource(path), false}; }

std::string ModelFile::write(const std::map<std::string, std::string>& parts) {
  std::string body;
  for (const auto& [name, bytes] : parts) {
    for (const std::string* field : {&name, &bytes}) {
      put(body, static_cast<std::uint32_t>(field->size()));
      body += *field;
    }
  }
  std::string out(magic);
  put(out, model_version);
  put(out, checksum(body));
  return out + body;
}

std::string_view ModelFile::part(std::string_view name) const {
  const auto found = parts_.find(name);
  if (found == parts_.end())
    throw Error({name_}, fmt::format("the model has no part \"{}\"; train it again", name));
  return found->second;
}

}  // namespace akshara::learn
