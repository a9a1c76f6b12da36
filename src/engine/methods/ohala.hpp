#pragma once

#include <string>

#include "engine/rules/method.hpp"
#include "learn/model_file.hpp"

namespace akshara {

/// Narasimhan, Sproat and Kiraz (2004): Ohala's rule as a cheapest path, with the weighted
/// clusters and compositional compounds that their last section proposes.
class OhalaMethod : public Method {
 public:
  explicit OhalaMethod(learn::ModelFile model);

  Pronunciation derive(Derivation& derivation) const override;

 private:
  learn::ModelFile model_;
  std::string_view cluster_counts_;
};

/// A model's table of how often each hashed cluster stands between vowels in speech.
std::string count_clusters(const std::vector<Segments>& spoken_words);

}  // namespace akshara
