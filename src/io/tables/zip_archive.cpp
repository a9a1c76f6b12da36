#include "io/tables/zip_archive.hpp"

#include <unzip.h>

#include <array>
#include <utility>

#include "base/strings.hpp"

namespace akshara {

ZipArchive::ZipArchive(std::string bytes) : bytes_(std::move(bytes)) {
  zlib_filefunc64_def memory{};
  memory.opaque = this;
  memory.zopen64_file = [](void* self, const void*, int) { return self; };
  memory.zread_file = [](void* self, void*, void* buffer, uLong size) -> uLong {
    auto& archive = *static_cast<ZipArchive*>(self);
    const std::size_t length =
        archive.bytes_.copy(static_cast<char*>(buffer), size, archive.position_);
    archive.position_ += length;
    return length;
  };
  memory.ztell64_file = [](void* self, void*) -> ZPOS64_T {
    return static_cast<ZipArchive*>(self)->position_;
  };
  memory.zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin) -> long {
    auto& archive = *static_cast<ZipArchive*>(self);
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += archive.position_;
    if (origin == ZLIB_FILEFUNC_SEEK_END) offset += archive.size();
    if (offset > archive.size()) return -1;
    archive.position_ = offset;
    return 0;
  };
  memory.zclose_file = memory.zerror_file = [](void*, void*) { return 0; };
  zip_ = unzOpen2_64("", &memory);
  is_sound_ = zip_ && list_members();
}

ZipArchive::~ZipArchive() { unzClose(zip_); }

bool ZipArchive::list_members() {
  // A workbook has a few members for each sheet and picture.
  constexpr std::size_t most_members = 65'000;
  int status = unzGoToFirstFile(zip_);
  for (std::size_t count = 0; status == UNZ_OK && count < most_members; ++count) {
    unz_file_info64 stated{};
    std::array<char, 512> name{};
    if (unzGetCurrentFileInfo64(zip_, &stated, name.data(), name.size() - 1, nullptr, 0, nullptr,
                                0) != UNZ_OK)
      return false;
    members_.try_emplace(ascii_lower(name.data()),
                         Member{unzGetOffset64(zip_), stated.uncompressed_size});
    status = unzGoToNextFile(zip_);
  }
  return status == UNZ_END_OF_LIST_OF_FILE;
}

bool ZipArchive::has(const std::string& name) const { return members_.contains(ascii_lower(name)); }

std::optional<std::size_t> ZipArchive::open(const std::string& name) {
  const auto member = members_.find(ascii_lower(name));
  if (member == members_.end() || unzSetOffset64(zip_, member->second.offset) != UNZ_OK ||
      unzOpenCurrentFile(zip_) != UNZ_OK)
    return std::nullopt;
  return left_ = member->second.size;
}

std::optional<std::size_t> ZipArchive::read(std::span<char> buffer) {
  if (left_ == 0) return 0;
  const int length = unzReadCurrentFile(zip_, buffer.data(), static_cast<unsigned>(buffer.size()));
  if (length <= 0 || std::cmp_greater(length, left_)) return std::nullopt;
  left_ -= length;
  // Closing checks the CRC.
  if (left_ == 0 && unzCloseCurrentFile(zip_) != UNZ_OK) return std::nullopt;
  return length;
}

}  // namespace akshara
