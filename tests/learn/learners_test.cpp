#include <array>
#include <numeric>

#include "learn/alignment.hpp"
#include "learn/boosted_trees.hpp"
#include "learn/count_table.hpp"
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

TEST_CASE("learn: boosted trees learn a rule of two amounts, and apply it to new cases") {
  Random random(5);
  const auto new_case = [&] {
    learn::MeasuredCase made;
    for (std::uint8_t& measure : made.measures)
      measure = static_cast<std::uint8_t>(random.below(learn::measure_limit));
    made.is_yes = made.measures[3] > 40 || (made.measures[3] > 10 && made.measures.back() <= 20);
    return made;
  };
  std::vector<learn::MeasuredCase> lessons(2000);
  std::ranges::generate(lessons, new_case);
  const std::string bytes = learn::boost_trees(lessons, {.trees = 40, .measure_share = 1});
  const learn::BoostedTrees trees(bytes);
  for (int count = 0; count < 200; ++count) {
    const learn::MeasuredCase fresh = new_case();
    CHECK(trees.log_odds(fresh.measures) * (fresh.is_yes ? 1 : -1) > 1);
  }
  CHECK(learn::BoostedTrees(learn::boost_trees({}, {})).log_odds({}) == 0);

  std::string unknown_measure = bytes;
  unknown_measure[sizeof(float) + 1] = '\x80';
  for (const std::string& damaged :
       {unknown_measure, bytes.substr(0, bytes.size() - 1), bytes.substr(0, 2)})
    CHECK(has(error_of([&] { const learn::BoostedTrees refused(damaged); }), "damaged"));
}

TEST_CASE("learn: counts keep small counts exactly, and large ones in order") {
  constexpr std::uint64_t rows = 10'000;
  learn::CountTableBuilder counter;
  for (std::uint64_t hash = 0; hash < rows; ++hash) counter.add(hash, hash % 3, 1 + hash % 9);
  counter.add(rows, 0, 1'000);
  counter.add(rows, 1, 2'000);
  counter.add(rows, 2, 1'000'000'000);
  const std::string bytes = counter.bytes();
  const learn::CountTable counts(bytes);
  const auto row = [&](std::uint64_t hash) { return counts.find(counts.place_of(hash)); };
  std::array<std::size_t, 9> lost_by_count{};
  std::size_t invented = 0;
  for (std::uint64_t hash = 0; hash < rows; ++hash) {
    if (row(hash)[hash % 3] != 1 + hash % 9 || row(hash)[(hash + 1) % 3] != 0)
      ++lost_by_count.at(hash % 9);
    invented += row(2 * rows + hash)[0] > 0 ? 1 : 0;
  }
  // Only rows with the least counts may find no room.
  CHECK(std::reduce(lost_by_count.begin(), lost_by_count.end()) < rows / 10);
  CHECK(std::reduce(lost_by_count.begin() + 5, lost_by_count.end()) < rows / 1000);
  CHECK(invented < rows / 1000);
  CHECK(learn::log_ratio(row(rows)[1], row(rows)[0]) == 4);
  CHECK(row(rows)[2] == 63);
  CHECK(has(error_of([] { const learn::CountTable tiny("four"); }), "damaged"));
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
