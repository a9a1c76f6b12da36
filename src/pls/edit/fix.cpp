#include "pls/edit/fix.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "base/data_table.hpp"
#include "base/unicode.hpp"
#include "pls/edit/attribute_repair.hpp"
#include "pls/edit/character_data.hpp"
#include "pls/edit/hand_on.hpp"
#include "pls/pronunciation_checks.hpp"
#include "pls/validator.hpp"

namespace akshara::pls {
namespace {

/// Mends the elements of a well-formed document.
class ElementRepair {
 public:
  ElementRepair(const Document& document, std::vector<Finding>& changes)
      : document_(document), changes_(changes) {}

  void run(const FixOptions& options) {
    const pugi::xml_node root = document_.root();
    rename(root, Tag::lexicon);
    attributes_.mend(root);
    for (const pugi::xml_node child : all_children(root)) unwrap_lexemes(child);
    attributes_.complete_root(options);
    for (const pugi::xml_node child : all_children(root)) mend_in_root(child);
  }

 private:
  void note(pugi::xml_node node, std::string_view rule, std::string message) {
    // A renamed node has lost its place, and is the one that was noted last.
    const std::size_t line = document_.line(node);
    changes_.push_back({Severity::note,
                        std::string(rule),
                        {line == 0 && !changes_.empty() ? changes_.back().position.line : line, 0},
                        std::move(message)});
  }

  void keep_in_comment(pugi::xml_node node, std::string_view rule, std::string_view why) {
    const bool is_element = node.type() == pugi::node_element;
    const std::string markup = markup_of(node);
    const std::string_view kept = trim(markup);
    const std::string blanks = markup.substr(0, kept.data() - markup.data());
    note(node, rule,
         fmt::format("kept {} in a comment, since {}",
                     is_element ? fmt::format("this <{}>", node.name()) : quote(trim(node.value())),
                     why));
    changes_.back().position.line += count_occurrences(blanks, "\n");
    pugi::xml_node parent = node.parent();
    if (!blanks.empty())
      parent.insert_child_before(pugi::node_pcdata, node).set_value(blanks.c_str());
    parent.insert_child_before(pugi::node_comment, node)
        .set_value(comment_text(fmt::format(" {} ", kept)).c_str());
    if (blanks.size() + kept.size() < markup.size())
      parent.insert_child_before(pugi::node_pcdata, node)
          .set_value(markup.substr(blanks.size() + kept.size()).c_str());
    parent.remove_child(node);
  }

  void rename(pugi::xml_node element, Tag tag) {
    if (document_.tag(element) == tag) return;
    note(element, "unknown-element",
         fmt::format("renamed <{}> to <{}>", element.name(), document_.name_of(tag)));
    element.set_name(document_.name_of(tag).c_str());
  }

  /// The tag that an element is, or must be meant as.
  Tag meant_tag(pugi::xml_node element) const {
    const std::string name = ascii_lower(element.name());
    if (const Tag tag = tag_names.find(name).value_or(document_.tag(element)); tag != Tag::other)
      return tag;
    if (!document_.children(element, Tag::grapheme).empty()) return Tag::lexeme;
    const bool is_ipa = document_.alphabet(element) == "ipa" && mended_ipa(text_of(element));
    return is_ipa && contains(std::array{"pronunciation", "phonemes", "ipa", "ph"}, name)
               ? Tag::phoneme
               : Tag::other;
  }

  void unwrap_lexemes(pugi::xml_node wrapper) {
    if (document_.tag(wrapper) != Tag::other || document_.children(wrapper, Tag::lexeme).empty())
      return;
    for (const pugi::xml_node child : all_children(wrapper))
      document_.root().insert_move_before(child, wrapper);
    keep_in_comment(wrapper, "unknown-element", "PLS has no such element; its lexemes stay");
  }

  /// Returns the tag of a child that may stay in its parent, and Tag::other for the rest.
  Tag admit(pugi::xml_node node, bool is_in_lexeme) {
    if (is_layout(node) || node.type() == pugi::node_comment || node.type() == pugi::node_pi)
      return Tag::other;
    if (node.type() != pugi::node_element) {
      keep_in_comment(node, "stray-text", "it stands outside any grapheme, phoneme or alias");
      return Tag::other;
    }
    const Tag tag = meant_tag(node);
    if (tag == Tag::other || tag == Tag::lexicon || holds_text(tag) != is_in_lexeme) {
      keep_in_comment(node, "unknown-element", "PLS has no such element here");
      return Tag::other;
    }
    rename(node, tag);
    attributes_.mend(node);
    return tag;
  }

  void mend_in_root(pugi::xml_node node) {
    const Tag tag = admit(node, false);
    if (tag == Tag::lexeme && mend_lexeme(node) && first_lexeme_.empty()) first_lexeme_ = node;
    if (tag == Tag::metadata && !metadata_.empty()) {
      note(node, "element-order", "joined this <metadata> to the first");
      for (const pugi::xml_node child : all_children(node)) metadata_.append_move(child);
      for (const pugi::xml_attribute attribute : node.attributes()) {
        if (metadata_.attribute(attribute.name()).empty()) metadata_.append_copy(attribute);
      }
      remove_node(node);
    } else if (tag == Tag::metadata) {
      move_before(metadata_ = node, first_lexeme_);
    } else if (tag == Tag::meta &&
               (node.attribute("content").empty() ||
                node.attribute("name").empty() == node.attribute("http-equiv").empty() ||
                !node.first_child().empty())) {
      keep_in_comment(node, "meta-name", "it must be empty, with a name and content");
    } else if (tag == Tag::meta) {
      move_before(node, metadata_.empty() ? first_lexeme_ : metadata_);
    }
  }

  void move_before(pugi::xml_node node, pugi::xml_node next) {
    if (next.empty()) return;
    note(node, "element-order",
         fmt::format("moved <{}> up, before the first <{}>", node.name(), next.name()));
    pugi::xml_node root = document_.root();
    if (is_layout(node.previous_sibling())) root.remove_child(node.previous_sibling());
    root.insert_move_after(node, start_line(root, next));
  }

  /// Returns whether it stays.
  bool mend_lexeme(pugi::xml_node lexeme) {
    std::string graphemes;
    std::string readings;
    for (const pugi::xml_node child : all_children(lexeme)) {
      const Tag tag = admit(child, true);
      if (tag == Tag::other) continue;
      const bool is_written = tag == Tag::grapheme || tag == Tag::example;
      if (is_written && child.text().empty() &&
          child.find_child([](pugi::xml_node inner) { return inner.type() == pugi::node_element; })
              .empty()) {
        drop_empty(child);
        continue;
      }
      if (tag == Tag::phoneme && document_.alphabet(child) == "ipa") mend_ipa(child);
      if (tag == Tag::grapheme) graphemes += text_of(child) + '\n';
      if (!is_written)
        readings +=
            fmt::format("{}\t{}\n", document_.reading(child), child.attribute("prefer").as_bool());
    }
    if (graphemes.empty() || readings.empty()) {
      keep_in_comment(lexeme, graphemes.empty() ? "no-grapheme" : "no-pronunciation",
                      graphemes.empty() ? "it has no grapheme" : "it has no pronunciation");
      return false;
    }
    const auto [first, is_new] = lexemes_.try_emplace(
        fmt::format("{}\n{}{}", lexeme.attribute("role").value(), graphemes, readings), lexeme);
    if (is_new) return true;
    const std::string why =
        fmt::format("it repeats the one on line {}", document_.line(first->second));
    if (!hand_on(document_, lexeme, std::array{first->second}).empty()) {
      keep_in_comment(lexeme, "repeated-lexeme", why);
    } else {
      note(lexeme, "repeated-lexeme", "removed this <lexeme>, since " + why);
      remove_node(lexeme);
    }
    return false;
  }

  void drop_empty(pugi::xml_node element) {
    if (element.first_child().empty() && element.first_attribute().empty()) {
      note(element, "empty-element", fmt::format("removed this empty <{}>", element.name()));
      remove_node(element);
    } else {
      keep_in_comment(element, "empty-element", "it has no text");
    }
  }

  void mend_ipa(pugi::xml_node phoneme) {
    const std::string text = text_of(phoneme);
    const std::optional<std::string> mended = mended_ipa(text);
    if (!mended || *mended == text || mended->empty()) return;
    note(phoneme, text.starts_with('/') || text.starts_with('[') ? "ipa-slashes" : "ipa-ascii",
         fmt::format("changed {} to {}", quote(text), quote(*mended)));
    set_text(phoneme, *mended);
  }

  const Document& document_;
  std::vector<Finding>& changes_;
  AttributeRepair attributes_{
      document_, [this](pugi::xml_node node, std::string_view rule, std::string message) {
        note(node, rule, std::move(message));
      }};
  pugi::xml_node first_lexeme_;
  pugi::xml_node metadata_;
  std::unordered_map<std::string, pugi::xml_node> lexemes_;
};

std::vector<Finding> findings_of(const std::string& name, const std::string& bytes) {
  std::vector<Finding> all;
  validate(InputFile(name, bytes), {}, [&](Finding finding) { all.push_back(std::move(finding)); });
  return all;
}

/// Whether fix() has a mending for this kind of finding.
bool has_mending(const Finding& finding) {
  const auto says = [&](std::string_view words) {
    return finding.message.find(words) != std::string::npos;
  };
  if (finding.rule == "missing-attribute") return says("no version") || says("<meta>");
  if (finding.rule == "bad-language") return says("_");
  if (finding.rule == "encoding") return says("the first line says");
  return contains(named_words("fixable-rules"), finding.rule);
}

/// Mending moves lines, and messages name them.
std::string without_lines(const Finding& finding) {
  std::string text = finding.rule + finding.message;
  for (std::size_t at = text.find("line "); at != std::string::npos; at = text.find("line ", at)) {
    at += std::size("line");
    text.erase(at, text.find_first_not_of("0123456789", at) - at);
  }
  return text;
}

}  // namespace

Fixed fix(InputFile file, const FixOptions& options) {
  Fixed fixed{file.read_all(max_edited_bytes)};
  fixed.errors = findings_of(file.name(), fixed.bytes);
  if (fixed.errors.empty()) return fixed;
  for (const Finding& finding : fixed.errors) {
    if (finding.rule.ends_with("-limit") || finding.rule == "external-entity")
      throw Error(finding.in(file.name()).place, finding.message);
    if (finding.rule.ends_with("-declaration") ||
        (finding.rule == "encoding" && finding.position == Position{}))
      fixed.changes.push_back({Severity::note,
                               finding.rule,
                               {finding.position.line, 0},
                               "wrote the XML declaration anew, and the file in UTF-8"});
  }
  const Document document(file.name(), fixed.bytes,
                          [&](Finding change) { fixed.changes.push_back(std::move(change)); });
  ElementRepair(document, fixed.changes).run(options);
  if (!fixed.changes.empty()) {
    fixed.bytes = document.text();
    fixed.errors = findings_of(file.name(), fixed.bytes);
  }
  std::ranges::stable_sort(fixed.changes, {}, &Finding::position);
  std::erase_if(fixed.errors,
                [](const Finding& finding) { return finding.severity != Severity::error; });
  return fixed;
}

FixTrial::FixTrial(InputFile& file) : name_(file.name()) {
  constexpr std::size_t most_bytes = std::size_t{4} << 20U;
  for (std::size_t size = std::size_t{1} << 16U; size <= most_bytes && !bytes_; size *= 2) {
    if (const std::string_view start = file.peek(size); start.size() < size) bytes_ = start;
  }
}

bool FixTrial::mends(const Finding& finding) {
  if (!has_mending(finding)) return false;
  if (const std::optional<std::string> bytes = std::exchange(bytes_, std::nullopt)) {
    try {
      for (const Finding& left : findings_of(name_, fix(InputFile(name_, *bytes), {}).bytes))
        left_.insert(without_lines(left));
    } catch (const Error&) {
      is_refused_ = true;
    }
  }
  return !is_refused_ && !left_.contains(without_lines(finding));
}

}  // namespace akshara::pls
