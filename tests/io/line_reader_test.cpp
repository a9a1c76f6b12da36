#include "io/line_reader.hpp"

#include "support/support.hpp"

namespace akshara::test {
namespace {

std::string lines_of(std::string bytes) {
  LineReader reader(InputFile("list", std::move(bytes)));
  std::string out;
  while (const auto line = reader.next()) out.append(*line).append("|");
  return out;
}

}  // namespace

TEST_CASE("lines: any line end") {
  CHECK(lines_of("क\nख\r\nग\r\rघ") == "क|ख|ग||घ|");
  CHECK(lines_of("").empty());
  const std::string up_to_a_chunk(65535, 'a');
  CHECK(lines_of(up_to_a_chunk + "\r\nb") == up_to_a_chunk + "|b|");
}

TEST_CASE("lines: every Unicode encoding with or without a byte-order mark") {
  const Sandbox box;
  for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    for (const std::string mark : {"", "\uFEFF"}) {
      CAPTURE(encoding);
      CHECK(lines_of(box.run("iconv -f UTF-8 -t " + encoding, mark + "कमल\nहिन्दी\n").out) ==
            "कमल|हिन्दी|");
      CHECK(lines_of(box.run("iconv -f UTF-8 -t " + encoding, mark + "हिन्दी").out) == "हिन्दी|");
    }
  }
}

TEST_CASE("lines: an endless line is refused") {
  CHECK(has(error_of([] { lines_of("a\n" + std::string(max_line_bytes + 1, 'a')); }),
            "list:2: error: the line is over"));
}

}  // namespace akshara::test
