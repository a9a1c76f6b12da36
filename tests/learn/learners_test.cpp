#include <array>

#include "learn/alignment.hpp"
#include "learn/forest.hpp"
#include "learn/model_file.hpp"
#include "learn/network.hpp"
#include "support/support.hpp"

namespace akshara::test {

TEST_CASE("learn: the network learns what no linear model can") {
  constexpr std::array<learn::Output, 2> outputs{0, 1};
  const auto features_of = [](unsigned bits) {
    learn::Features features;
    learn::FeatureWriter add(features, 0);
    add.deep(bits & 1U);
    add.deep(bits >> 1U);
    return features;
  };
  const auto parity = [](unsigned bits) {
    return static_cast<learn::Output>(bits == 1 || bits == 2);
  };
  std::vector<learn::Example> examples;
  examples.reserve(400);
  for (unsigned count = 0; count < 400; ++count)
    examples.emplace_back(features_of(count % 4), outputs, parity(count % 4));
  const std::string bytes = learn::train_network(examples, {8, 8, 32, 2}, {.deep_dropout = 0});
  for (unsigned bits = 0; bits < 4; ++bits) {
    std::array<float, 2> scores{};
    learn::Network(bytes).score(features_of(bits), outputs, scores);
    learn::softmax(scores);
    CHECK(scores.at(parity(bits)) > 0.9F);
  }
  CHECK(has(error_of([&] {
              const learn::Network cut(std::string_view(bytes).substr(0, bytes.size() - 1));
            }),
            "damaged"));
}

TEST_CASE("learn: a forest answers by group and by fact") {
  std::vector<learn::Case> examples;
  examples.reserve(200);
  for (std::uint32_t count = 0; count < 200; ++count)
    examples.push_back(
        {count % 2, {count % 5, 10 + count % 3}, count % 2 == 0 && count % 5 == 3 ? 1U : 0U});
  learn::ForestGrower grower(1);
  grower.grow(examples, 5, 0.6F);
  const learn::Forest forest(grower.bytes(), 2);
  CHECK(forest.vote(0, {3, 11}).answer == 1);
  CHECK(forest.vote(0, {2, 11}).answer == 0);
  CHECK(forest.vote(1, {3, 11}).answer == 0);
  CHECK(forest.vote(7, {3}).trees == 0);
  CHECK(has(error_of([&] { const learn::Forest narrow(grower.bytes(), 1); }), "damaged"));
}

TEST_CASE("learn: alignment finds a silent input and one with two outputs") {
  const auto ways = learn::align({{{1}, {1}},
                                  {{1, 2}, {1}},
                                  {{3, 1}, {4, 5, 1}},
                                  {{3}, {4, 5}},
                                  {{2, 3, 1}, {4, 5, 1}},
                                  {{1}, {1, 1, 1}},
                                  {{2, 1, 2}, {1}},
                                  {{1, 2, 1}, {1, 1}},
                                  {{3, 3}, {4, 5, 4, 5}}});
  CHECK((ways[4] == std::vector<std::uint8_t>{0, 2, 1}));
  CHECK(ways[5].empty());
}

TEST_CASE("learn: a model file that is foreign or newer or damaged is refused") {
  const std::string sound = learn::ModelFile::write({{"part", "bytes"}});
  const auto complaint = [](const std::string& bytes) {
    return error_of([&] { learn::ModelFile::parse("m", bytes); });
  };
  CHECK(learn::ModelFile::parse("m", sound).part("part") == "bytes");
  CHECK(has(complaint("a list of words, not a model"), "m: error: this is not an akshara model"));
  CHECK(has(complaint(std::string(sound).replace(8, 1, "\x09")), "version 9"));
  CHECK(has(complaint(replace_all(sound, "bytes", "bites")), "checksum"));
  for (std::size_t length = 0; length < sound.size(); ++length)
    CHECK(!complaint(sound.substr(0, length)).empty());
}

}  // namespace akshara::test
