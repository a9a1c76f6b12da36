#include "jobs/models/train.hpp"

#include "engine/training/training.hpp"
#include "io/output_file.hpp"
#include "jobs/models/references.hpp"
#include "similar/word_list.hpp"

namespace akshara {

TrainSummary train(const TrainOptions& options, const Reporter& report) {
  for (const auto* inputs : {&options.files, &options.excluded, &options.word_lists}) {
    for (const std::string& input : *inputs) refuse_same_file(input, options.output);
  }
  const Language& language = language_named(options.language);
  if (!language.supports(Capability::rules) && !options.word_lists.empty())
    throw Error("--words is for Hindi only; leave it out");
  OutputFile output(options.output);
  std::vector<Reference> references = read_references(options.files, options.text, report);
  Vocabulary vocabulary{.excluded = read_reference_words(options.excluded, options.text, report)};
  const std::size_t excluded = std::erase_if(references, [&](const Reference& reference) {
    return vocabulary.excluded.contains(repair(reference.word));
  });
  if (excluded > 0 && references.empty())
    throw Error({options.files.front()},
                "no word could be learnt from, since --exclude lists them all");

  for (const std::string& path : options.word_lists) {
    for (WordList::Item& word : WordList(path, options.text, {}, report).items) {
      if (!vocabulary.excluded.contains(word.spelling))
        vocabulary.known[std::move(word.spelling)] += word.count;
    }
  }

  TrainedModel model = language.supports(Capability::rules)
                           ? train_hindi(references, vocabulary, options.seed, report)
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
