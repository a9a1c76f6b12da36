#include "pls/edit/merge.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"

namespace akshara::pls {
namespace {

/// hi and hi-IN are one language; en-US and en-GB are not.
void refuse_other_language(const Document& first, const Document& other) {
  const std::string ours = ascii_lower(first.language()) + '-';
  const std::string theirs = ascii_lower(other.language()) + '-';
  if (ours.starts_with(theirs) || theirs.starts_with(ours)) return;
  throw Error({other.name(), other.line(other.root())},
              fmt::format("this lexicon is for {}, but {} is for {}; a lexicon has one language, "
                          "so keep them apart",
                          quote(other.language()), first.name(), quote(first.language())));
}

std::string role_key(pugi::xml_node lexeme) {
  std::set<std::string> names;
  for (const std::string_view role : split_words(lexeme.attribute("role").value())) {
    const std::size_t local = role.find(':') + 1;
    names.insert(fmt::format("{} {}",
                             local == 0 ? "" : namespace_of(lexeme, role.substr(0, local - 1)),
                             role.substr(local)));
  }
  return join(names, " ");
}

std::string content_of(pugi::xml_node node) { return collapse_spaces(markup_of(node)); }

pugi::xml_node first_from(const Document& document, Tag earliest) {
  return document.root().find_child([&](pugi::xml_node node) {
    return document.tag(node) >= earliest && document.tag(node) <= Tag::lexeme;
  });
}

}  // namespace

Merger::Merger(InputFile first, Reporter report)
    : merged_(std::move(first)), report_(std::move(report)), unchanged_(merged_.text()) {
  std::vector<Placed> lexemes;
  for (const pugi::xml_node node : merged_.root().parent()) {
    if (node != merged_.root()) notes_.insert(content_of(node));
  }
  for (const pugi::xml_node node : merged_.root()) {
    if (merged_.tag(node) == Tag::lexeme) {
      lexemes.push_back({node, {merged_.name(), merged_.line(node)}});
      ids_.emplace(trim(node.attribute("xml:id").value()));
    } else if (!is_layout(node)) {
      notes_.insert(content_of(node));
    }
  }
  index_ = index_of(lexemes);
}

std::string Merger::bytes() const {
  std::string text = merged_.text();
  if (text == unchanged_) return merged_.bytes();
  return text;
}

/// The copy keeps the namespaces and the alphabet that the node had in its own file.
pugi::xml_node Merger::append_copy(const Document& other, pugi::xml_node node,
                                   pugi::xml_node parent, pugi::xml_node next) {
  pugi::xml_node copy = parent.insert_copy_after(node, start_line(parent, next));
  if (copy.type() != pugi::node_element) return copy;
  for (pugi::xml_node outer = node.parent(); !outer.empty(); outer = outer.parent()) {
    for (const pugi::xml_attribute declared : outer.attributes()) {
      const std::string_view name = declared.name();
      if (!name.starts_with("xmlns")) continue;
      const std::string_view prefix = name.substr(std::min(name.size(), std::size("xmlns")));
      const std::string_view here = namespace_of(copy, prefix);
      if (const std::string_view there = namespace_of(node, prefix); here != there)
        set_attribute(here.empty() && !prefix.empty() ? merged_.root() : copy, declared.name(),
                      there);
    }
  }
  for (const pugi::xml_node phoneme : merged_.children(copy, Tag::phoneme)) {
    const std::string_view alphabet = other.alphabet(phoneme);
    if (alphabet != merged_.alphabet(phoneme)) set_attribute(phoneme, "alphabet", alphabet);
  }
  return copy;
}

void Merger::append_metadata(const Document& other, pugi::xml_node metadata) {
  const pugi::xml_node next = first_from(merged_, Tag::metadata);
  if (merged_.tag(next) != Tag::metadata) {
    append_copy(other, metadata, merged_.root(), next);
    return;
  }
  for (const pugi::xml_node child : metadata) {
    if (!is_layout(child)) append_copy(other, child, next, {});
  }
}

std::vector<Merger::Placed> Merger::append_children(const Document& other) {
  refuse_other_language(merged_, other);
  std::vector<Placed> lexemes;
  const std::set<std::string> earlier = notes_;
  std::vector<pugi::xml_node> nodes;
  for (const pugi::xml_node top : other.root().parent()) {
    if (top != other.root()) nodes.push_back(top);
    nodes.insert(nodes.end(), top.begin(), top.end());
  }
  for (const pugi::xml_node node : nodes) {
    const Tag tag = other.tag(node);
    if (tag == Tag::lexeme) {
      lexemes.push_back(
          {append_copy(other, node, merged_.root(), {}), {other.name(), other.line(node)}});
    } else if (!is_layout(node) && !earlier.contains(content_of(node))) {
      notes_.insert(content_of(node));
      if (tag == Tag::metadata) append_metadata(other, node);
      if (tag != Tag::metadata)
        append_copy(other, node, merged_.root(),
                    tag == Tag::meta ? first_from(merged_, Tag::metadata) : pugi::xml_node());
    }
  }
  for (const pugi::xml_attribute attribute : other.root().attributes()) {
    const std::string_view name = attribute.name();
    const std::string_view prefix = name.substr(0, name.find(':'));
    const std::string_view uri = namespace_of(other.root(), prefix);
    if (prefix == name || uri.empty() || uri == xsi_namespace || name == "xml:lang" ||
        std::string_view(merged_.root().attribute(attribute.name()).value()) == attribute.value())
      continue;
    if (merged_.root().attribute(attribute.name()).empty() &&
        namespace_of(merged_.root(), prefix) == uri) {
      merged_.root().append_copy(attribute);
    } else {
      report_({Severity::warning,
               {other.name(), other.line(other.root())},
               fmt::format("left out {}={} of <lexicon>, which clashes with the first file's", name,
                           quote(attribute.value()))});
    }
  }
  return lexemes;
}

Merger::Index Merger::index_of(const std::vector<Placed>& lexemes) const {
  Index index;
  for (const Placed& placed : lexemes) {
    for (const pugi::xml_node grapheme : merged_.children(placed.lexeme, Tag::grapheme))
      index[{text_of(grapheme), role_key(placed.lexeme)}].push_back(placed);
  }
  return index;
}

/// The one that a synthesiser says, and then the others in sorted order.
std::vector<std::string> Merger::readings_of(const std::vector<Placed>& lexemes) const {
  std::vector<std::pair<bool, std::string>> all;
  for (const Placed& placed : lexemes) {
    for (const pugi::xml_node child : placed.lexeme) {
      if (const std::string reading = merged_.reading(child); !reading.empty())
        all.emplace_back(trim(child.attribute("prefer").value()) == "true", nfc(reading));
    }
  }
  const auto preferred = std::ranges::find(all, true, &decltype(all)::value_type::first);
  std::vector<std::string> readings{(preferred == all.end() ? all.front() : *preferred).second};
  for (const auto& [prefer, reading] : all) {
    if (!contains(readings, reading)) readings.push_back(reading);
  }
  std::sort(readings.begin() + 1, readings.end());
  return readings;
}

/// A lexeme that loses its last grapheme hands on its examples, comments and attributes.
void Merger::drop(const std::string& grapheme, const std::vector<Placed>& from,
                  const std::vector<Placed>& kept) {
  const auto is_kept = [&](auto has) { return std::ranges::any_of(kept, has, &Placed::lexeme); };
  pugi::xml_node heir = kept.front().lexeme;
  for (const Placed& placed : from) {
    for (const pugi::xml_node node : merged_.children(placed.lexeme, Tag::grapheme)) {
      if (text_of(node) == grapheme) remove_node(node);
    }
    if (!merged_.children(placed.lexeme, Tag::grapheme).empty() ||
        !emptied_.insert(placed.lexeme).second)
      continue;
    for (const pugi::xml_node node : placed.lexeme) {
      if (node.type() != pugi::node_comment && merged_.tag(node) != Tag::example) continue;
      const auto is_same = [&](pugi::xml_node other) {
        return content_of(other) == content_of(node);
      };
      if (!is_kept([&](pugi::xml_node lexeme) { return !lexeme.find_child(is_same).empty(); }))
        heir.insert_copy_after(node, start_line(heir));
    }
    for (const pugi::xml_attribute attribute : placed.lexeme.attributes()) {
      const std::string_view name = attribute.name();
      const bool is_taken =
          name == "role" || name.starts_with("xmlns") || is_kept([&](pugi::xml_node lexeme) {
            return !lexeme.attribute(attribute.name()).empty();
          });
      const std::string_view prefix = name.substr(0, name.find(':'));
      if (!is_taken && namespace_of(heir, prefix) == namespace_of(placed.lexeme, prefix) &&
          (name != "xml:id" || ids_.emplace(trim(attribute.value())).second))
        heir.append_copy(attribute);
    }
  }
}

void Merger::finish(const std::vector<Placed>& added) {
  for (const Placed& placed : added) {
    if (emptied_.contains(placed.lexeme)) continue;
    ++totals_.added;
    const std::string id(trim(placed.lexeme.attribute("xml:id").value()));
    const std::string fresh = id.empty() ? id : fresh_id(id, ids_);
    if (fresh == id) continue;
    set_attribute(placed.lexeme, "xml:id", fresh);
    report_({Severity::note, placed.place,
             fmt::format("changed xml:id={} to {}, since it is taken", quote(id), quote(fresh))});
  }
  for (const pugi::xml_node lexeme : std::exchange(emptied_, {})) remove_node(lexeme);
}

void Merger::add(InputFile file, OnConflict policy) {
  const std::vector<Placed> added = append_children(Document(std::move(file)));
  for (auto& [key, later] : index_of(added)) {
    const auto [found, is_new] = index_.try_emplace(key, later);
    if (is_new) continue;
    std::vector<Placed>& earlier = found->second;
    const std::vector<std::string> ours = readings_of(earlier);
    const std::vector<std::string> theirs = readings_of(later);
    const OnConflict action = ours == theirs ? OnConflict::keep : policy;
    ++(ours == theirs ? totals_.repeats : totals_.conflicts);
    if (ours != theirs) {
      constexpr Names<OnConflict, 4> outcomes{{"choose with --on-conflict keep, replace or both",
                                               "kept that", "kept this", "kept both"}};
      report_({policy == OnConflict::stop ? Severity::error : Severity::note, later.front().place,
               printable(fmt::format("{} is {} here, but {} at {}:{}; {}", quote(key.first),
                                     join(theirs, " or "), join(ours, " or "),
                                     earlier.front().place.file, earlier.front().place.line,
                                     outcomes[policy]))});
    }
    if (action == OnConflict::both) {
      earlier.insert(earlier.end(), later.begin(), later.end());
      continue;
    }
    if (action == OnConflict::replace) std::swap(earlier, later);
    drop(key.first, later, earlier);
  }
  finish(added);
}

void Merger::add_missing(InputFile file) {
  const std::vector<Placed> added = append_children(Document(std::move(file)));
  for (const Placed& placed : added) {
    pugi::xml_node known;
    for (const pugi::xml_node grapheme : merged_.children(placed.lexeme, Tag::grapheme)) {
      const auto found = index_.lower_bound({text_of(grapheme), ""});
      if (found == index_.end() || found->first.first != text_of(grapheme)) continue;
      known = found->second.front().lexeme;
      remove_node(grapheme);
    }
    if (merged_.children(placed.lexeme, Tag::grapheme).empty() ||
        (!known.empty() && !placed.lexeme.attribute("role").empty()))
      emptied_.insert(placed.lexeme);
    if (known.empty()) continue;
    ++totals_.repeats;
    // Another spelling of a word that it has is said as that word is.
    const pugi::xml_node lexeme = placed.lexeme;
    for (const Tag tag : {Tag::phoneme, Tag::alias})
      std::ranges::for_each(merged_.children(lexeme, tag), remove_node);
    for (const pugi::xml_node child : known) {
      if (!merged_.reading(child).empty()) append_copy(merged_, child, lexeme, {});
    }
  }
  finish(added);
}

}  // namespace akshara::pls
