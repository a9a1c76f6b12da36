#pragma once

#include <memory>

#include "engine/rules/method.hpp"

namespace akshara {

/// Says ज, फ, ड and ढ as speakers do where the nukta was not typed, and leaves the rest of the word
/// to another method. The other sound of the least certain letter becomes a runner-up.
class NuktaRestorer : public Method {
 public:
  explicit NuktaRestorer(std::unique_ptr<Method> method) : method_(std::move(method)) {}

  Pronunciation derive(Derivation& derivation) const override;

 private:
  std::unique_ptr<Method> method_;
};

}  // namespace akshara
