#include "formats/espeak_data.hpp"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>

#include "base/error.hpp"
#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/output_file.hpp"
#include "io/program.hpp"

namespace akshara {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t max_dictionary_bytes = std::size_t{200} << 20U;

/// A compiled dictionary: two numbers, a hash table of word entries, and the spelling rules.
struct CompiledDictionary {
  explicit CompiledDictionary(const fs::path& path)
      : bytes(InputFile(path).read_all(max_dictionary_bytes)) {
    const auto damaged = [&] {
      return Error({path}, "this is not a dictionary of espeak-ng 1.5x; reinstall espeak-ng");
    };
    if (bytes.size() < sizeof header) throw damaged();
    std::memcpy(&header, bytes.data(), sizeof header);
    if (header.rules > bytes.size()) throw damaged();
    // An entry starts with its length, and a zero ends a bucket.
    for (std::size_t at = sizeof header; buckets.size() < header.buckets; ++at) {
      const std::size_t begin = at;
      while (at < header.rules && bytes[at] != 0) at += static_cast<unsigned char>(bytes[at]);
      if (at >= header.rules) throw damaged();
      buckets.push_back(bytes.substr(begin, at - begin));
    }
  }

  struct Header {
    std::uint32_t buckets;
    std::uint32_t rules;
  };

  std::string bytes;
  Header header{};
  std::vector<std::string> buckets;
};

/// Debian ships no sources to compile with, so the compiled entries are joined. The first in a
/// bucket wins.
std::string with_entries(const CompiledDictionary& installed, const CompiledDictionary& added) {
  std::string out(sizeof installed.header, '\0');
  for (std::size_t at = 0; at < installed.buckets.size(); ++at)
    out.append(added.buckets.at(at)).append(installed.buckets[at]) += '\0';
  // The rules hold padding that counts on their place in a four-byte word.
  while (out.size() % 4 != installed.header.rules % 4) out += '\0';
  const CompiledDictionary::Header header{installed.header.buckets,
                                          static_cast<std::uint32_t>(out.size())};
  std::memcpy(out.data(), &header, sizeof header);
  return out.append(installed.bytes, installed.header.rules);
}

void write_whole(const fs::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

fs::path installed_espeak_data() {
  constexpr std::string_view label = "Data at:";
  const std::string version = output_of({"espeak-ng", "--version"});
  if (version.find(label) == std::string::npos)
    throw Error(
        "this needs the program espeak-ng; install it, on Debian with sudo apt install espeak-ng");
  return trim(std::string_view(version).substr(version.find(label) + label.size()));
}

/// All but the Hindi dictionary, which is written.
void link_data(const fs::path& installed, const fs::path& data) {
  fs::create_directories(data);
  if (fs::is_symlink(data) || fs::equivalent(installed, data))
    throw Error(
        {data},
        "this is espeak-ng's own data or a link, and was left as it is; name another folder");
  if (fs::is_symlink(data / "hi_dict")) fs::remove(data / "hi_dict");
  for (const fs::path& path : fs::directory_iterator(installed)) {
    const fs::path link = data / path.filename();
    if (path.filename() != "hi_dict" && !fs::exists(fs::symlink_status(link)))
      fs::create_symlink(path, link);
  }
}

class WorkFolder {
 public:
  explicit WorkFolder(const fs::path& parent) : path_(parent / "compiling-XXXXXX") {
    if (!mkdtemp(path_.data())) throw Error({parent}, "cannot write in this folder");
  }
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;
  ~WorkFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  fs::path path() const { return path_; }

 private:
  std::string path_;
};

CompiledDictionary compile_entries(InputFile entries, const fs::path& installed,
                                   const fs::path& parent) {
  const WorkFolder work(parent);
  const fs::path dictionary = work.path() / "espeak-ng-data/hi_dict";
  link_data(installed, dictionary.parent_path());
  fs::copy_file(installed / "hi_dict", dictionary);
  const std::string text = entries.read_all(max_dictionary_bytes);
  if (trim(text).empty() || trim(text).starts_with('<'))
    throw Error({entries.name()},
                "this has no entries for espeak-ng; write them with --format espeak");
  write_whole(work.path() / "hi_extra", text + '\n');
  write_whole(work.path() / "hi_rules", "");
  const std::string log = output_of({"espeak-ng", "--path=.", "--compile=hi"}, work.path());
  for (const std::string_view line : split(log, '\n')) {
    const std::string_view fault = trim(line);
    const std::size_t colon = fault.find_first_not_of("0123456789");
    if (colon != 0 && colon != std::string_view::npos && fault[colon] == ':')
      throw Error({entries.name(), std::stoul(std::string(fault))},
                  "espeak-ng refuses this line:" + printable(fault.substr(colon + 1)));
  }
  if (log.find(" rules") == std::string::npos)
    throw Error({entries.name()},
                "espeak-ng could not compile this; write it with --format espeak");
  return CompiledDictionary(dictionary);
}

/// The outermost part of the path that does not exist, or nothing if all do.
fs::path first_missing(fs::path path) {
  fs::path missing;
  std::error_code ignored;
  for (; path.has_relative_path() &&
         fs::symlink_status(path, ignored).type() == fs::file_type::not_found;
       path = path.parent_path())
    missing = path;
  return missing;
}

void fill_folder(InputFile entries, const fs::path& folder) {
  const fs::path installed = installed_espeak_data();
  const fs::path data = folder / "espeak-ng-data";
  try {
    link_data(installed, data);
    const CompiledDictionary added = compile_entries(std::move(entries), installed, folder);
    write_whole(data / "hi_dict", with_entries(CompiledDictionary(installed / "hi_dict"), added));
  } catch (const fs::filesystem_error& error) {
    throw Error({error.path1()}, "cannot write espeak-ng's data: " + error.code().message());
  }
}

}  // namespace

void write_espeak_data(InputFile entries, const std::string& folder) {
  const fs::path made = first_missing(fs::path(folder) / "espeak-ng-data");
  try {
    fill_folder(std::move(entries), folder);
  } catch (...) {
    std::error_code ignored;
    if (!made.empty()) fs::remove_all(made, ignored);
    throw;
  }
}

std::string espeak_command(const std::string& folder) {
  // espeak-ng 1.51 keeps FOLDER/espeak-ng-data in 160 bytes. With a longer one it fails, or falls
  // back on the installed data without a word.
  constexpr std::size_t longest_folder = 160 - sizeof "/espeak-ng-data";
  return folder.size() <= longest_folder
             ? fmt::format("espeak-ng --path={} -v hi TEXT", shell_word(folder))
             : fmt::format("(cd {} && espeak-ng --path=. -v hi TEXT)", shell_word(folder));
}

}  // namespace akshara
