// usage: train_built_in MODEL DATA SOURCE. Writes SOURCE/lexicon/models/MODEL; ./dev train runs it.
// The MODEL fonts stands for the spelling models in SOURCE/lexicon/fonts.
#include <iostream>
#include <map>

#include "io/line_reader.hpp"
#include "io/output_file.hpp"
#include "models.hpp"

void akshara::training::for_each_row(const std::string& path,
                                     const std::function<void(const DataRow&)>& visit) {
  const std::string text = read_text(path);
  for (const DataRow& row : parse_data_table(path, text)) visit(row);
}

int main(int argc, char** argv) try {
  using namespace akshara::training;
  const std::map<std::string, decltype(&train_spelling)> models{{"letters.weights", train_spelling},
                                                                {"nuktas.model", train_nuktas},
                                                                {"latin.model", train_latin}};
  if (argc == 4 && std::string_view(argv[1]) == "fonts") {
    for (const std::string language : {"en", "gu", "kn", "ml", "ne", "ta", "te"}) {
      akshara::OutputFile output(argv[3] + ("/lexicon/fonts/" + language + ".weights"));
      output.write(train_font_spelling({argv[2], argv[3]}, language));
      output.commit();
    }
    return 0;
  }
  if (argc != 4 || !models.contains(argv[1]))
    throw akshara::Error("usage: train_built_in MODEL DATA SOURCE");
  const Folders folders{argv[2], argv[3]};
  akshara::OutputFile output(folders.source + "/lexicon/models/" + argv[1]);
  output.write(models.at(argv[1])(folders));
  output.commit();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
