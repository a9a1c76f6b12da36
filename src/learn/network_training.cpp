#include <algorithm>
#include <cmath>
#include <numeric>

#include "learn/bytes.hpp"
#include "learn/network.hpp"
#include "learn/random.hpp"

namespace akshara::learn {
namespace {

/// Returns the scale.
float quantize(const std::vector<float>& weights, std::string& out) {
  float largest = 1e-6F;
  for (const float weight : weights) largest = std::max(largest, std::abs(weight));
  for (const float weight : weights) out += static_cast<char>(std::lround(weight * 127 / largest));
  return largest / 127;
}

/// AdaGrad on the cross-entropy, with one rate for each row.
class Trainer {
 public:
  Trainer(const Shape& shape, const Schedule& schedule)
      : shape_(shape),
        schedule_(schedule),
        random_(schedule.seed),
        wide_(shape.wide_size()),
        wide_squares_(wide_.size(), schedule.wide_inertia),
        deep_(shape.deep_size()),
        deep_squares_(std::size_t{1} << shape.deep_bits, 0.001F),
        out_(std::size_t{shape.outputs} * shape.width),
        out_squares_(shape.outputs, 0.1F),
        hidden_(shape.width),
        hidden_gradient_(shape.width) {
    for (float& weight : out_) weight = (random_.fraction() - 0.5F) * 0.5F;
  }

  std::string run(const std::vector<Example>& examples) {
    // Rows that no example has stay at zero, so that an unseen feature says nothing.
    for (const Example& example : examples) {
      for (const std::uint32_t feature : example.deep) {
        if (shape_.width == 0 || deep_[shape_.deep_at(feature)] != 0) continue;
        for (float& weight : std::span(deep_).subspan(shape_.deep_at(feature), shape_.width))
          weight = (random_.fraction() - 0.5F) * 0.05F;
      }
    }
    std::vector<std::size_t> order(examples.size());
    std::iota(order.begin(), order.end(), 0);
    for (std::size_t epoch = 0; epoch < schedule_.epochs; ++epoch) {
      random_.shuffle(order);
      pace_ = std::min(1.0F, 2.0F * static_cast<float>(schedule_.epochs - epoch) /
                                 static_cast<float>(schedule_.epochs));
      for (const std::size_t at : order) learn(examples[at]);
    }
    std::string wide;
    std::string deep;
    const float wide_scale =
        quantize(wide_, wide) * (1 - schedule_.wide_dropout) * schedule_.final_scale;
    const float deep_scale =
        quantize(deep_, deep) * (1 - schedule_.deep_dropout) * schedule_.final_scale;
    for (float& weight : out_) weight *= deep_scale;
    std::string bytes;
    put(bytes, shape_);
    put(bytes, wide_scale);
    put_all(bytes, out_);
    return bytes + wide + deep;
  }

 private:
  void keep_some(const std::vector<std::uint32_t>& all, float dropout,
                 std::vector<std::uint32_t>& kept) {
    kept.clear();
    for (const std::uint32_t feature : all) {
      if (random_.fraction() >= dropout) kept.push_back(feature);
    }
  }

  float* out_row(Output output) { return out_.data() + std::size_t{output} * shape_.width; }

  static void add_scaled(float* to, const float* from, float factor, std::size_t count) {
    for (std::size_t at = 0; at < count; ++at) to[at] += factor * from[at];
  }

  void forward(const Example& example) {
    keep_some(example.wide, schedule_.wide_dropout, kept_wide_);
    keep_some(example.deep, schedule_.deep_dropout, kept_deep_);
    std::ranges::fill(hidden_, 0.0F);
    for (const std::uint32_t feature : kept_deep_)
      add_scaled(hidden_.data(), deep_.data() + shape_.deep_at(feature), 1, shape_.width);
    for (float& unit : hidden_) unit = std::max(unit, 0.0F);
    scores_.clear();
    for (const Output output : example.choices) {
      float score = dot(hidden_.data(), out_row(output), shape_.width) +
                    (output == example.favourite ? schedule_.training_bias : 0);
      for (const std::uint32_t feature : kept_wide_)
        score += wide_[shape_.wide_at(feature, output)];
      scores_.push_back(score);
    }
    softmax(scores_);
  }

  void learn(const Example& example) {
    constexpr float negligible = 1e-3F;
    forward(example);
    const std::size_t width = shape_.width;
    const float hidden_square =
        width == 0 ? 0 : dot(hidden_.data(), hidden_.data(), width) / static_cast<float>(width);
    std::ranges::fill(hidden_gradient_, 0.0F);
    bool erred = false;
    for (std::size_t at = 0; at < scores_.size(); ++at) {
      const Output output = example.choices[at];
      const float error = scores_[at] - (output == example.answer ? 1.0F : 0.0F);
      if (std::abs(error) < negligible) continue;
      erred = true;
      for (const std::uint32_t feature : kept_wide_) {
        const std::size_t cell = shape_.wide_at(feature, output);
        wide_squares_[cell] += error * error;
        wide_[cell] -= pace_ * schedule_.wide_rate * error / std::sqrt(wide_squares_[cell]);
      }
      add_scaled(hidden_gradient_.data(), out_row(output), error, width);
      out_squares_[output] += error * error * hidden_square;
      add_scaled(out_row(output), hidden_.data(),
                 -pace_ * schedule_.deep_rate * error / std::sqrt(out_squares_[output]), width);
    }
    if (!erred || width == 0) return;
    for (std::size_t unit = 0; unit < width; ++unit)
      hidden_gradient_[unit] = hidden_[unit] > 0 ? hidden_gradient_[unit] : 0;
    const float square =
        dot(hidden_gradient_.data(), hidden_gradient_.data(), width) / static_cast<float>(width);
    for (const std::uint32_t feature : kept_deep_) {
      const std::size_t row = shape_.deep_at(feature);
      float& squares = deep_squares_[row / width];
      squares += square;
      add_scaled(&deep_[row], hidden_gradient_.data(),
                 -pace_ * schedule_.deep_rate / std::sqrt(squares), width);
    }
  }

  Shape shape_;
  Schedule schedule_;
  Random random_;
  float pace_ = 1;
  std::vector<float> wide_;
  std::vector<float> wide_squares_;
  std::vector<float> deep_;
  std::vector<float> deep_squares_;
  std::vector<float> out_;
  std::vector<float> out_squares_;
  std::vector<float> hidden_;
  std::vector<float> hidden_gradient_;
  std::vector<float> scores_;
  std::vector<std::uint32_t> kept_wide_;
  std::vector<std::uint32_t> kept_deep_;
};

}  // namespace

std::string train_network(const std::vector<Example>& examples, const Shape& shape,
                          const Schedule& schedule) {
  return Trainer(shape, schedule).run(examples);
}

}  // namespace akshara::learn
