#include "support/support.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>
#include <deque>
#include <filesystem>
#include <fstream>

#include "base/unicode.hpp"
#include "io/input_file.hpp"

namespace akshara::test {

namespace fs = std::filesystem;

std::string read_file(const std::string& path) {
  return InputFile(path).read_all(std::size_t{1} << 30U);
}
std::string source_path(std::string_view path) {
  return fmt::format("{}/{}", AKSHARA_SOURCE, path);
}
std::string shared_path(std::string_view path) { return source_path("../shared/").append(path); }

bool lacks_shared_data() {
  if (fs::exists(shared_path("data"))) return false;
  fmt::print("SKIPPED: the reference data is not in ../shared\n");
  return true;
}

bool lacks_program(const std::string& name) {
  if (Sandbox().run("command -v " + name).status == 0) return false;
  fmt::print("SKIPPED: {} is not installed\n", name);
  return true;
}

std::vector<DataRow> cases(const std::string& name) {
  static std::deque<std::string> kept;
  const std::string& path = kept.emplace_back(source_path("tests/cases/" + name));
  std::vector<DataRow> rows = parse_data_table(path, kept.emplace_back(read_file(path)));
  REQUIRE(!rows.empty());
  return rows;
}

std::string error_of(const std::function<void()>& job) {
  try {
    job();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

std::size_t Random::below(std::size_t limit) {
  state_ = state_ * 6364136223846793005U + 1442695040888963407U;
  return (state_ >> 33U) % limit;
}

std::string random_word(Random& random, std::size_t most) {
  constexpr std::u32string_view consonants = U"कखगघचछजझटठडढणतथदधनपफबभमयरलवशषसह";
  constexpr std::u32string_view signs = U"ािीुूृेैोौ";
  constexpr std::u32string_view vowels = U"अआइईउऊएऐओऔ";
  std::u32string word;
  for (std::size_t count = 1 + random.below(most); count > 0; --count) {
    if (random.below(10) == 0) {
      word += random.pick(vowels);
    } else {
      if (random.below(6) == 0) word += {random.pick(consonants), U'्'};
      word += random.pick(consonants);
      if (random.below(2) == 0) word += random.pick(signs);
    }
    if (random.below(10) == 0) word += random.pick(std::u32string_view(U"ंंँः"));
  }
  return to_utf8(word);
}

std::string random_jumble(Random& random) {
  constexpr std::u32string_view common = U"कखरयनअआइएािेोंँ़््ःॅॉ";
  constexpr std::u32string_view strange = U" -+:.a5\u200C\u200D\u200B\u00A0\u0301\t\v<&é😀";
  std::u32string text;
  for (std::size_t count = random.below(9); count > 0; --count) {
    const std::size_t kind = random.below(10);
    if (kind == 0) text += random.pick(strange);
    if (kind == 1) text += static_cast<char32_t>(0x0900 + random.below(0x80));
    if (kind > 1) text += random.pick(common);
  }
  return to_utf8(text) + (random.below(100) == 0 ? "\xE0\xA4" : "");
}

Sandbox::Sandbox() : top_((fs::temp_directory_path() / "akshara-test-XXXXXX").string()) {
  REQUIRE(::mkdtemp(top_.data()) != nullptr);
  folder_ = top_ + "/work";
  fs::create_directory(folder_);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(top_, ignored);
}

std::string Sandbox::write(const std::string& name, std::string_view bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::string Sandbox::files() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder_))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return join(names, " ");
}

Outcome Sandbox::run(const std::string& command, std::string_view input) const {
  write("../in", input);
  write("../script", command);
  const std::string line = fmt::format(
      "cd '{}' && env -u AKSHARA_STORE PATH='{}':\"$PATH\" bash ../script <../in >../out 2>../err",
      folder_, fs::path(AKSHARA_PROGRAM).parent_path().string());
  // NOLINTNEXTLINE(bugprone-command-processor,concurrency-mt-unsafe): tests type what users type.
  const int status = std::system(line.c_str());
  return {WEXITSTATUS(status), read("../out"), read("../err")};
}

Outcome Sandbox::check_with_official_schema(const std::string& files) const {
  return run(
      fmt::format("XML_CATALOG_FILES='{0}/catalog.xml' xmllint --nonet --noout --stream --schema "
                  "'{0}/pls.xsd' {1}",
                  shared_path("data/pls/schema"), files));
}

}  // namespace akshara::test
