#include "pls/edit/merge.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "pls/edit/hand_on.hpp"

namespace akshara::pls {
namespace {

/// hi and hi-IN are one language; en-US and en-GB are not.
bool is_same_language(const Document& first, const Document& other) {
  const std::string ours = ascii_lower(first.language()) + '-';
  const std::string theirs = ascii_lower(other.language()) + '-';
  return ours.starts_with(theirs) || theirs.starts_with(ours);
}

void refuse_other_language(const Document& first, const Document& other) {
  if (is_same_language(first, other)) return;
  throw Error({other.name(), other.line(other.root())},
              fmt::format("this lexicon is for {}, but {} is for {}; a lexicon has one language, "
                          "so keep them apart",
                          quote(other.language()), first.name(), quote(first.language())));
}

std::string full_role_name(pugi::xml_node lexeme, std::string_view role) {
  const std::size_t local = role.find(':') + 1;
  return fmt::format("{} {}", local == 0 ? "" : namespace_of(lexeme, role.substr(0, local - 1)),
                     role.substr(local));
}

/// Only "" for a lexeme with no role.
std::set<std::string> roles_of(pugi::xml_node lexeme) {
  std::set<std::string> names;
  for (const std::string_view role : split_words(lexeme.attribute("role").value()))
    names.insert(full_role_name(lexeme, role));
  if (names.empty()) names.emplace();
  return names;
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
    for (const pugi::xml_node grapheme : merged_.children(placed.lexeme, Tag::grapheme)) {
      for (const std::string& role : roles_of(placed.lexeme)) {
        std::vector<Placed>& holders = index[{nfc(text_of(grapheme)), role}];
        if (holders.empty() || holders.back().lexeme != placed.lexeme) holders.push_back(placed);
      }
    }
  }
  return index;
}

const Merger::Placed* Merger::first_with(std::string_view word) const {
  const Key key{nfc(word), ""};
  const auto found = index_.lower_bound(key);
  return found == index_.end() || found->first.first != key.first ? nullptr
                                                                  : &found->second.front();
}

std::vector<pugi::xml_node> Merger::graphemes_of(pugi::xml_node lexeme,
                                                 const std::string& word) const {
  std::vector<pugi::xml_node> found = merged_.children(lexeme, Tag::grapheme);
  std::erase_if(found, [&](pugi::xml_node node) { return nfc(text_of(node)) != word; });
  return found;
}

/// The one that a synthesiser says comes first.
std::vector<pugi::xml_node> Merger::readings_of(const std::vector<Placed>& lexemes) const {
  std::vector<pugi::xml_node> all;
  for (const Placed& placed : lexemes) {
    for (const pugi::xml_node child : placed.lexeme) {
      if (!merged_.reading(child).empty()) all.push_back(child);
    }
  }
  std::ranges::stable_partition(
      all, [](pugi::xml_node node) { return trim(node.attribute("prefer").value()) == "true"; });
  return all;
}

/// Whether the later lexemes have the word said the same, and bring no further reading.
bool Merger::is_repeat(const std::vector<Placed>& earlier, const std::vector<Placed>& later) const {
  const auto sounds_of = [&](const std::vector<Placed>& lexemes) {
    std::vector<std::string> sounds;
    for (const pugi::xml_node node : readings_of(lexemes)) sounds.push_back(merged_.sound(node));
    return sounds;
  };
  const std::vector<std::string> ours = sounds_of(earlier);
  const std::vector<std::string> theirs = sounds_of(later);
  return ours.front() == theirs.front() &&
         std::ranges::all_of(theirs, [&](const std::string& one) { return contains(ours, one); });
}

void Merger::report_conflict(const std::string& word, const std::vector<Placed>& earlier,
                             const std::vector<Placed>& later, OnConflict policy) const {
  const auto describe = [&](const std::vector<Placed>& lexemes) {
    std::vector<std::string> all;
    for (const pugi::xml_node node : readings_of(lexemes)) {
      if (!contains(all, merged_.reading(node))) all.push_back(merged_.reading(node));
    }
    return join(all, " or ");
  };
  constexpr Names<OnConflict, 4> outcomes{
      {"choose with --on-conflict keep, replace or both", "kept that", "kept this", "kept both"}};
  report_({policy == OnConflict::stop ? Severity::error : Severity::note, later.front().place,
           printable(fmt::format("{} is {} here, but {} at {}:{}; {}", quote(word), describe(later),
                                 describe(earlier), earlier.front().place.file,
                                 earlier.front().place.line, outcomes[policy]))});
}

/// Engines match a grapheme byte for byte, so each way of encoding the word must stay.
void Merger::share_spellings(const std::string& word, const std::vector<Placed>& from,
                             const std::vector<Placed>& kept) {
  std::set<std::string> spellings;
  for (const Placed& placed : kept) {
    for (const pugi::xml_node node : graphemes_of(placed.lexeme, word))
      spellings.insert(text_of(node));
  }
  for (const Placed& placed : from) {
    for (const pugi::xml_node node : graphemes_of(placed.lexeme, word)) {
      if (!spellings.insert(text_of(node)).second) continue;
      for (const Placed& heir : kept) {
        pugi::xml_node lexeme = heir.lexeme;
        const pugi::xml_node own = graphemes_of(lexeme, word).back();
        set_text(lexeme.insert_child_after(own.name(), own), text_of(node));
        if (is_layout(own.previous_sibling()))
          lexeme.insert_copy_after(own.previous_sibling(), own);
      }
    }
  }
}

/// A word that loses only some of its roles gets a lexeme of its own, if it shares one.
void Merger::narrow(const Placed& placed, const std::string& word,
                    const std::set<std::string>& lost) {
  pugi::xml_node lexeme = placed.lexeme;
  if (graphemes_of(lexeme, word).size() < merged_.children(lexeme, Tag::grapheme).size()) {
    pugi::xml_node root = merged_.root();
    lexeme = root.insert_copy_after(placed.lexeme, start_line(root, placed.lexeme));
    lexeme.remove_attribute("xml:id");
    for (const pugi::xml_node node : merged_.children(lexeme, Tag::grapheme)) {
      if (nfc(text_of(node)) != word) remove_node(node);
    }
    std::ranges::for_each(graphemes_of(placed.lexeme, word), remove_node);
  }
  std::vector<std::string_view> kept;
  for (const std::string_view role : split_words(placed.lexeme.attribute("role").value())) {
    if (lost.contains(full_role_name(lexeme, role))) continue;
    kept.push_back(role);
    for (Placed& holder : index_.at({word, full_role_name(lexeme, role)})) {
      if (holder.lexeme == placed.lexeme) holder.lexeme = lexeme;
    }
  }
  set_attribute(lexeme, "role", join(kept, " "));
}

/// A lexeme that loses its last grapheme hands on its examples, comments and attributes.
void Merger::apply(const Loss& loss, bool is_added) {
  const pugi::xml_node lexeme = loss.loser.lexeme;
  const std::size_t role_count = roles_of(lexeme).size();
  std::vector<pugi::xml_node> heirs;
  std::vector<std::string> lost;
  for (const auto& [word, roles] : loss.roles) {
    if (roles.size() < role_count) continue;
    heirs.clear();
    for (const std::string& role : roles)
      std::ranges::transform(index_.at({word, role}), std::back_inserter(heirs), &Placed::lexeme);
    for (const pugi::xml_node node : graphemes_of(lexeme, word)) {
      std::ranges::move(hand_on_child(merged_, node, heirs), std::back_inserter(lost));
      remove_node(node);
    }
  }
  for (const auto& [word, roles] : loss.roles) {
    if (roles.size() < role_count) narrow(loss.loser, word, roles);
  }
  if (merged_.children(lexeme, Tag::grapheme).empty()) {
    emptied_.insert(lexeme);
    // finish() checks the ids of added lexemes, so an heir among those takes this one as it is.
    const std::string id(trim(lexeme.attribute("xml:id").value()));
    if (!is_added) ids_.erase(id);
    const auto has_id = [&](pugi::xml_node heir) { return heir.attribute("xml:id").value() == id; };
    if (is_added && !id.empty() && heirs.front().attribute("xml:id").empty() &&
        std::ranges::none_of(heirs, has_id))
      make_id_unique(loss.loser);
    std::ranges::move(hand_on(merged_, lexeme, heirs), std::back_inserter(lost));
  }
  for (const std::string& attribute : lost)
    report_({Severity::warning, loss.loser.place,
             fmt::format("left out {}, which clashes with the lexeme that is kept", attribute)});
}

void Merger::make_id_unique(const Placed& placed) {
  const std::string id(trim(placed.lexeme.attribute("xml:id").value()));
  const std::string fresh = id.empty() ? id : fresh_id(id, ids_);
  if (fresh == id) return;
  set_attribute(placed.lexeme, "xml:id", fresh);
  report_({Severity::note, placed.place,
           fmt::format("changed xml:id={} to {}, since it is taken", quote(id), quote(fresh))});
}

void Merger::finish(const std::vector<Placed>& added) {
  for (const Placed& placed : added) {
    if (emptied_.contains(placed.lexeme)) continue;
    ++totals_.added;
    make_id_unique(placed);
  }
  for (const pugi::xml_node lexeme : std::exchange(emptied_, {})) remove_node(lexeme);
}

void Merger::add(InputFile file, OnConflict policy) {
  const std::vector<Placed> added = append_children(Document(std::move(file)));
  std::vector<std::pair<Loss, bool>> losses;
  std::map<pugi::xml_node, std::size_t> loss_of;
  // Two lexemes that share several roles count once.
  std::set<std::tuple<std::string, pugi::xml_node, pugi::xml_node, bool>> met;
  for (auto& [key, later] : index_of(added)) {
    const auto [found, is_new] = index_.try_emplace(key, later);
    if (is_new) continue;
    std::vector<Placed>& earlier = found->second;
    const bool repeats = is_repeat(earlier, later);
    if (met.emplace(key.first, earlier.front().lexeme, later.front().lexeme, repeats).second) {
      ++(repeats ? totals_.repeats : totals_.conflicts);
      if (!repeats) report_conflict(key.first, earlier, later, policy);
    }
    const OnConflict action = repeats ? OnConflict::keep : policy;
    if (action == OnConflict::both) {
      earlier.insert(earlier.end(), later.begin(), later.end());
      continue;
    }
    if (action == OnConflict::replace) std::swap(earlier, later);
    share_spellings(key.first, later, earlier);
    for (const Placed& loser : later) {
      const auto [at, is_first] = loss_of.try_emplace(loser.lexeme, losses.size());
      if (is_first) losses.emplace_back(Loss{loser}, action != OnConflict::replace);
      losses[at->second].first.roles[key.first].insert(key.second);
    }
  }
  for (const auto& [loss, is_added] : losses) apply(loss, is_added);
  finish(added);
}

void Merger::add_missing(InputFile file, const std::set<std::string>& unwanted) {
  const Document words(std::move(file));
  if (!is_same_language(merged_, words)) {
    throw Error({merged_.name(), merged_.line(merged_.root())},
                fmt::format("this lexicon is for {}, but the new words are read as {}; a lexicon "
                            "has one language, so name another base, or another --lang",
                            quote(merged_.language()), quote(words.language())));
  }
  std::unordered_set<std::string> spellings;
  for (const pugi::xml_node lexeme : merged_.children(merged_.root(), Tag::lexeme)) {
    for (const pugi::xml_node node : merged_.children(lexeme, Tag::grapheme))
      spellings.insert(text_of(node));
  }
  const std::vector<Placed> added = append_children(words);
  for (const Placed& placed : added) {
    const pugi::xml_node lexeme = placed.lexeme;
    const Placed* known = nullptr;
    for (const pugi::xml_node grapheme : merged_.children(lexeme, Tag::grapheme)) {
      const std::string word = text_of(grapheme);
      if (unwanted.contains(word)) emptied_.insert(lexeme);
      if (const Placed* first = first_with(word)) known = first;
      if (spellings.contains(word)) remove_node(grapheme);
    }
    if (!known) continue;
    ++totals_.repeats;
    if (merged_.children(lexeme, Tag::grapheme).empty() || !lexeme.attribute("role").empty())
      emptied_.insert(lexeme);
    for (const Tag tag : {Tag::phoneme, Tag::alias})
      std::ranges::for_each(merged_.children(lexeme, tag), remove_node);
    for (const pugi::xml_node child : known->lexeme) {
      if (!merged_.reading(child).empty()) append_copy(merged_, child, lexeme, {});
    }
  }
  finish(added);
}

}  // namespace akshara::pls
