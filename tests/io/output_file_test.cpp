#include "io/output_file.hpp"

#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("output: nothing changes before the commit") {
  const Sandbox box;
  const std::string path = box.write("out", "old");
  {
    OutputFile file(path);
    file.write(std::string(200000, 'x'));
    CHECK(box.read("out") == "old");
  }
  CHECK(box.files() == "out");
  OutputFile file(path);
  file.write("new");
  file.commit();
  CHECK(box.read("out") == "new");
  CHECK(box.files() == "out");
}

TEST_CASE("output: a replaced file keeps its mode and the links to it") {
  const Sandbox box;
  box.run("echo old > real; chmod 640 real; ln -s real link");
  OutputFile file(box.path("link"));
  file.write("new");
  file.commit();
  CHECK(box.run("stat -c %a real; readlink link; cat real").out == "640\nreal\nnew");
}

}  // namespace akshara::test
