// usage: train_built_in MODEL DATA SOURCE. Writes SOURCE/lexicon/models/MODEL; ./dev train runs it.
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
