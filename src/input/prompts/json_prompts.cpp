#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "input/column_names.hpp"
#include "input/prompts/font_prompts.hpp"
#include "input/prompts/formats.hpp"
#include "input/prompts/settings.hpp"

namespace akshara {
namespace {

constexpr std::size_t max_json_bytes = std::size_t{64} << 20U;
constexpr std::size_t max_json_depth = 100;

/// nlohmann's own tree keeps no lines, and either no order or takes quadratic time.
struct JsonNode {
  enum class Type : std::uint8_t { other, string, number, object, array };

  std::string key;
  Type type = Type::other;
  std::string text;
  std::size_t line = 0;
  std::vector<JsonNode> children;
};

/// Builds the nodes from the parser's events.
class JsonBuilder : public nlohmann::json_sax<nlohmann::json> {
 public:
  JsonBuilder(std::string file, std::istringstream& stream)
      : file_(std::move(file)), stream_(stream) {}

  JsonNode& root() { return open_.front(); }

  bool null() override { return add(JsonNode::Type::other, {}); }
  bool boolean(bool /*value*/) override { return add(JsonNode::Type::other, {}); }
  bool binary(binary_t& /*value*/) override { return true; }
  bool number_integer(number_integer_t value) override {
    return add(JsonNode::Type::number, std::to_string(value));
  }
  bool number_unsigned(number_unsigned_t value) override {
    return add(JsonNode::Type::number, std::to_string(value));
  }
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return add(JsonNode::Type::number, text);
  }
  bool string(string_t& text) override { return add(JsonNode::Type::string, text); }
  bool key(string_t& name) override {
    key_ = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(JsonNode::Type::object); }
  bool start_array(std::size_t /*size*/) override { return open(JsonNode::Type::array); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const nlohmann::detail::exception& error) override {
    const std::string_view what = error.what();
    const std::string_view cause = what.substr(what.find(": ") + 2);
    throw Error(
        place(),
        fmt::format("this is not valid JSON: {}",
                    cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 200))));
  }

 private:
  /// Of the last character that the parser has read.
  Place place() {
    const std::string_view text = stream_.view();
    const auto offset =
        static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    for (; counted_ + 1 < offset; ++counted_) {
      column_ += (text[counted_] & 0xC0) == 0x80 ? 0 : 1;
      if (text[counted_] == '\n') std::tie(line_, column_) = std::pair{line_ + 1, 1};
    }
    return {file_, line_, column_};
  }

  bool add(JsonNode::Type type, std::string text) {
    open_.back().children.push_back({std::exchange(key_, {}), type, std::move(text), place().line});
    return true;
  }
  bool open(JsonNode::Type type) {
    if (open_.size() > max_json_depth)
      throw Error(place(), "the JSON is nested over 100 levels deep");
    open_.push_back({std::exchange(key_, {}), type, {}, place().line});
    return true;
  }
  bool close() {
    JsonNode done = std::move(open_.back());
    open_.pop_back();
    open_.back().children.push_back(std::move(done));
    return true;
  }

  std::string file_;
  std::istringstream& stream_;
  std::vector<JsonNode> open_ = std::vector<JsonNode>(1);
  std::string key_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;
  std::size_t column_ = 1;
};

/// Finds the prompts in a tree. A record is an object with a field for its text, and any other
/// string is a prompt under the path of its keys.
class JsonWalker {
 public:
  JsonWalker(const TextOptions& options, const std::string& field, const TextSink& take)
      : settings(options), options_(options), field_(field), take_(take) {}

  /// How many values were found, the settings among them.
  std::size_t found = 0;
  /// Strings beside a record's text that have Hindi too.
  const JsonNode* left_out = nullptr;
  /// The line and id of each record that gave no prompt.
  std::vector<std::pair<std::size_t, std::string>> empty_records;
  Settings settings;

  // NOLINTNEXTLINE(misc-no-recursion): the depth is limited.
  void walk(const JsonNode& node, const std::string& path, bool is_listed) {
    if (node.type == JsonNode::Type::string && field_.empty()) {
      ++found;
      if (!settings.take(path, node.text, node.line)) take_({path, node.text, {node.line, 1}});
    }
    const bool may_be_record = is_listed || !path.empty() || !field_.empty();
    const JsonNode* const text = may_be_record ? text_of(node, is_listed) : nullptr;
    const JsonNode* const id = is_listed || (text && path.empty()) ? field_of(node, "id") : nullptr;
    const std::string& name = id ? id->text : path;
    if (text && !trim_blank(text->text).empty()) {
      ++found;
      take_({name, text->text, {text->line, 1}});
    }
    walk_children(node, name, {text, id, is_listed});
  }

 private:
  /// What is known of an object as a record.
  struct Fields {
    const JsonNode* text;
    const JsonNode* id;
    bool is_listed;
  };

  /// Flutter keeps its notes under keys that start with @. In a record, Latin strings are data.
  bool is_passed_over(const JsonNode& child, const Fields& fields) {
    const bool is_string = child.type == JsonNode::Type::string;
    if (fields.text && is_string && &child != fields.text && !left_out && is_hindi(child))
      left_out = &child;
    return child.key.starts_with('@') || &child == fields.id ||
           (is_string && (fields.text || (fields.is_listed && !is_hindi(child))));
  }

  // NOLINTNEXTLINE(misc-no-recursion): the depth is limited.
  void walk_children(const JsonNode& node, const std::string& name, const Fields& fields) {
    const bool is_item = node.type == JsonNode::Type::array;
    const JsonNode* record = nullptr;
    std::vector<std::pair<const JsonNode*, std::string>> empty;
    for (const JsonNode& child : node.children) {
      if (is_passed_over(child, fields)) continue;
      const std::string step =
          is_item ? std::to_string(&child - node.children.data() + 1) : child.key;
      const std::string inner = name.empty() ? step : fmt::format("{}.{}", name, step);
      const bool is_object = child.type == JsonNode::Type::object;
      const std::size_t before = found;
      walk(child, inner, is_item && is_object);
      if (is_object && found > before && !record) record = &child;
      if (is_object && found == before && !fields.text) empty.emplace_back(&child, inner);
    }
    for (const auto& [object, inner] : empty) {
      if (!record || (!is_item && !is_like(*object, *record))) continue;
      const JsonNode* const id = is_item ? field_of(*object, "id") : nullptr;
      empty_records.emplace_back(object->line, id ? id->text : inner);
    }
  }

  bool is_hindi(const JsonNode& node) const { return seems_hindi(node.text, options_); }

  /// Whether an object beside a record is one too, and not a block of other data.
  bool is_like(const JsonNode& object, const JsonNode& record) const {
    constexpr std::size_t most_compared = 50;
    const auto fields =
        std::span(record.children).first(std::min(record.children.size(), most_compared));
    return !field_.empty() && std::ranges::any_of(fields, [&](const JsonNode& field) {
      return field.key == field_ ||
             std::ranges::find(object.children, field.key, &JsonNode::key) != object.children.end();
    });
  }

  static const JsonNode* field_of(const JsonNode& node, std::string_view meaning) {
    constexpr std::size_t most_fields = 50;
    if (node.type != JsonNode::Type::object || node.children.size() > most_fields) return nullptr;
    std::vector<Cell> keys;
    keys.reserve(node.children.size());
    for (const JsonNode& child : node.children)
      keys.push_back({child.text.empty() ? std::string_view() : child.key});
    const auto column = find_column({0, keys}, meaning);
    return column ? &node.children[*column] : nullptr;
  }

  const JsonNode* text_of(const JsonNode& node, bool is_listed) const {
    if (!field_.empty()) {
      const auto named = std::ranges::find(node.children, field_, &JsonNode::key);
      return named == node.children.end() || named->type != JsonNode::Type::string ? nullptr
                                                                                   : &*named;
    }
    const JsonNode* const text = field_of(node, "prompt");
    // A short text in a legacy font is too easily taken for English.
    if (!text || (is_listed && !options_.font.empty())) return text;
    // Outside a list, an object with several Hindi strings is a group of prompts, whatever its
    // keys.
    const auto hindi = std::ranges::count_if(
        node.children, [&](const JsonNode& child) { return is_hindi(child); });
    return hindi == 0 || (is_hindi(*text) && (is_listed || hindi == 1)) ? text : nullptr;
  }

  const TextOptions& options_;
  const std::string& field_;
  const TextSink& take_;
};

}  // namespace

void read_prompt_json(TextSource& source, const TextOptions& options, const std::string& field,
                      const TextSink& take, const Reporter& report) {
  std::istringstream stream(source.read_all(max_json_bytes));
  JsonBuilder builder(source.name(), stream);
  // Several values in a row are JSON Lines.
  while (stream >> std::ws, stream.peek() != EOF)
    nlohmann::json::sax_parse(stream, &builder, nlohmann::json::input_format_t::json, false, true);
  JsonNode& values = builder.root();
  values.type = JsonNode::Type::array;
  JsonWalker walker(options, field, take);
  const bool is_one =
      values.children.size() == 1 && !ascii_lower(source.name()).ends_with(".jsonl");
  walker.walk(is_one ? values.children.front() : values, {}, false);
  if (!field.empty() && walker.found == 0)
    throw Error({source.name()}, fmt::format("no record has the field {}", quote(field)));
  for (const auto& [line, id] : walker.empty_records)
    report({Severity::warning,
            {source.name(), line},
            fmt::format("left out the record {}, which has no text{}", quote(id),
                        field.empty() ? "" : " in the field " + quote(field))});
  walker.settings.report(source.name(), report);
  if (walker.left_out && field.empty())
    report({Severity::note,
            {source.name(), walker.left_out->line},
            fmt::format("the field {} has Hindi too, which --column {} would take",
                        quote(walker.left_out->key), shell_word(walker.left_out->key))});
}

}  // namespace akshara
