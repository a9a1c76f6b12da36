#include "build/train.hpp"

#include <set>

#include "build/references.hpp"
#include "engine/training.hpp"
#include "text/output_file.hpp"

namespace akshara {

TrainSummary train(const TrainOptions& options, const Reporter& report) {
  for (const auto* inputs : {&options.files, &options.excluded}) {
    for (const std::string& input : *inputs) refuse_same_file(input, options.output);
  }
  const Language& language = language_named(options.language);
  OutputFile output(options.output);
  std::vector<Reference> references = read_references(options.files, options.text, report);
  std::set<std::string> unwanted;
  for (const Reference& reference : read_references(options.excluded, options.text, report))
    unwanted.insert(repair(reference.word));
  const std::size_t excluded = std::erase_if(references, [&](const Reference& reference) {
    return unwanted.contains(repair(reference.word));
  });

  TrainedModel model = language.is_hindi()
                           ? train_hindi(references, options.seed, report)
                           : train_letters(language, references, options.seed, report);
  if (model.words == 0)
    throw Error({options.files.front()},
                "no word could be learnt from; each row needs a word, a tab and its IPA, in the "
                "language of --lang");
  model.parts["language"] = language.code;
  const std::string bytes = learn::ModelFile::write(model.parts);
  output.write(bytes);
  output.commit();
  return {model.words, references.size() - model.words, excluded, bytes.size()};
}

}  // namespace akshara
