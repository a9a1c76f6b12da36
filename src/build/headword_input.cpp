#include "build/headword_input.hpp"

namespace akshara {

void read_headwords(const InputOptions& options, HeadwordList& list) {
  for (const std::string& path : options.files) {
    LineReader lines{InputFile(path), options.encoding};
    read_headword_rows(lines, [&](const HeadwordRow& row) { list.add(lines.name(), row); });
  }
}

}  // namespace akshara
