#include "pls/edit/markup_repair.hpp"

#include <fmt/core.h>

#include "base/unicode.hpp"
#include "pls/edit/bare_tag.hpp"
#include "pls/edit/character_data.hpp"
#include "pls/edit/loose_tag.hpp"
#include "pls/markup.hpp"

namespace akshara::pls {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

Tag kind_of(std::string_view name) {
  return tag_names.find(ascii_lower(name.substr(name.find(':') + 1))).value_or(Tag::other);
}

std::string line_ends_of(std::string_view text) {
  std::string ends;
  ends.resize(count_occurrences(text, "\n"), '\n');
  return ends;
}

/// Neither libxml2's nor pugixml's recovery will do: both drop text, and neither knows which tag
/// a lexicon lacks.
class MarkupRepair {
 public:
  MarkupRepair(std::string_view text, const FindingSink& changed)
      : rest_(text),
        changed_(changed),
        closes_metadata_(text.find("metadata>", text.find("metadata") + 1) != nowhere),
        last_comment_end_(text.rfind("-->") == nowhere ? nowhere
                                                       : text.size() - text.rfind("-->")) {}

  std::size_t line() const { return line_; }

  std::string run() {
    while (!rest_.empty()) {
      if (rest_.starts_with("<!--")) {
        take_comment();
      } else if (!take_other_markup() && !take_tag()) {
        take_run();
      }
    }
    finish();
    return std::move(out_);
  }

 private:
  struct Open {
    std::string name;
    Tag kind;
    /// Of its start tag in the output.
    std::size_t offset;
  };

  void note(std::string_view rule, std::string message, std::size_t lines = 0) const {
    changed_({Severity::note, std::string(rule), {line_ + lines, 0}, std::move(message)});
  }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    line_ += count_occurrences(taken, "\n");
    return taken;
  }

  void keep_in_comment(std::string_view text) {
    out_ += fmt::format("<!-- {} -->", comment_text(text));
  }
  Tag innermost() const { return open_.empty() ? Tag::other : open_.back().kind; }
  bool is_open(Tag kind) const {
    return std::ranges::find(open_, kind, &Open::kind) != open_.end();
  }

  /// The tag that follows `tag` with only blanks between.
  std::optional<LooseTag> next_after(const LooseTag& tag) const {
    const std::size_t next = rest_.find_first_not_of(" \t\r\n", tag.written.size());
    return next == nowhere ? std::nullopt : read_loose_tag(rest_.substr(next));
  }

  void take_comment() {
    constexpr std::size_t opener = 4;
    const auto end_from = [&](std::size_t at) {
      return rest_.size() < last_comment_end_ ? nowhere
                                              : rest_.substr(0, max_xml_run_bytes).find("-->", at);
    };
    std::size_t end = end_from(opener);
    if (end != nowhere && rest_.substr(0, end).find("<!--", opener) != nowhere) {
      // Either it holds a whole comment, or its own end is missing.
      const std::size_t outer = end_from(end + 1);
      end = outer < rest_.find("<!--", end) ? outer : nowhere;
    }
    const bool is_closed = end != nowhere;
    if (!is_closed) end = std::min(rest_.find_first_of("\r\n<", opener), rest_.size());
    const std::string_view body = rest_.substr(opener, end - opener);
    const std::string mended = comment_text(body);
    if (!is_closed) note("unclosed-comment", "closed this comment at the end of its line");
    if (mended != body) note("comment-hyphens", "put spaces between the hyphens of this comment");
    out_ += fmt::format("<!--{}-->", mended);
    take(end + (is_closed ? 3 : 0));
  }

  bool take_other_markup() {
    const auto length_to = [&](std::string_view end) {
      const std::size_t at = rest_.substr(0, max_xml_run_bytes).find(end, 2);
      return at == nowhere ? 0 : at + end.size();
    };
    if (rest_.starts_with("<![CDATA[") && !open_.empty()) {
      if (length_to("]]>") > 0) {
        out_ += take(length_to("]]>"));
      } else {
        note("unclosed-cdata", "removed a <![CDATA[ that is never closed");
        take(std::size("<![CDATA[") - 1);
      }
    } else if (rest_.starts_with("<!DOCTYPE") && open_.empty()) {
      const bool has_subset = rest_.find('[') < rest_.find('>');
      const std::size_t end = rest_.find('>', has_subset ? rest_.find(']') : 0);
      if (end == nowhere) return false;
      data_.declare(rest_.substr(0, end));
      // Its entities are expanded, so what is left of it changes nothing.
      keep_in_comment(take(end + 1));
    } else if (rest_.starts_with("<?") && rest_.find('<', 1) >= length_to("?>") &&
               length_to("?>") > 0) {
      take_instruction(length_to("?>"));
    } else {
      return false;
    }
    return true;
  }

  void take_instruction(std::size_t length) {
    const std::string_view target = rest_.substr(2, rest_.find_first_of(" \t\r\n?", 2) - 2);
    if (ascii_lower(target) == "xml") {
      out_ += line_ends_of(take(length));
    } else if (is_qualified_name(target) && !contains(target, ':')) {
      out_ += take(length);
    } else {
      note("not-well-formed", "kept this broken instruction in a comment");
      keep_in_comment(take(length));
    }
  }

  /// Whether the text before `next` may hold a tag: not where it could be meant as it stands.
  bool may_hide_tag(std::string_view next) const {
    if (open_.empty() || innermost() == Tag::lexicon || innermost() == Tag::lexeme) return true;
    if (!holds_text(innermost())) return false;
    const std::optional<LooseTag> tag = read_loose_tag(next);
    return next.empty() || (tag && !(tag->is_end && tag->name == open_.back().name));
  }

  void take_run() {
    const std::string_view next = rest_.substr(std::min(rest_.find('<', 1), rest_.size()));
    const auto run = [&] { return rest_.substr(0, rest_.size() - next.size()); };
    while (const std::optional<LooseTag> tag = find_bare_tag(run(), prefix_)) {
      if (!may_hide_tag(next)) break;
      take_text(rest_.substr(0, tag->written.data() - rest_.data()));
      note("malformed-tag", fmt::format("changed {} to <{}{}>", quote(tag->written),
                                        tag->is_end ? "/" : "", tag->name));
      apply(*tag);
      take(tag->written.size());
      text_offset_ = out_.size();
    }
    take_text(run());
  }

  void take_text(std::string_view text) {
    const bool is_cut_tag = text.size() == rest_.size() && (text == "<" || text == "</");
    if ((open_.empty() || is_cut_tag) && !trim(text).empty()) {
      note("stray-text", fmt::format("kept {} in a comment", quote(trim(text))));
      keep_in_comment(text);
    } else {
      out_ += data_.mend(text);
    }
    take(text.size());
  }

  void apply(const LooseTag& tag) {
    for (const std::string_view word : tag.leftovers) keep_in_comment(collapse_spaces(word));
    tag.is_end ? end_element(tag) : start_element(tag);
    out_ += line_ends_of(tag.written);
  }

  /// Whether it is all that its element holds, as are a recogniser's <unk> and </s>.
  bool is_whole_value(const LooseTag& tag) const {
    if (!holds_text(innermost()) || kind_of(tag.name) != Tag::other || tag.is_empty) return false;
    const std::optional<LooseTag> next = next_after(tag);
    return next && next->is_end && next->name == open_.back().name &&
           out_.find_first_not_of(" \t\r\n", out_.find('>', open_.back().offset) + 1) == nowhere;
  }

  bool take_tag() {
    const std::optional<LooseTag> tag = read_loose_tag(rest_);
    // In "a <b c" it is only a sign.
    const bool is_last = tag && !tag->has_bracket && tag->written.size() == rest_.size();
    if (!tag ||
        (!is_last && !tag->is_clean && holds_text(innermost()) && kind_of(tag->name) == Tag::other))
      return false;
    if (is_whole_value(*tag)) return false;
    // A word that a broken tag has run into is no name.
    if (count_characters(tag->name) != tag->name.size() &&
        !(tag->is_clean && is_open(Tag::metadata)))
      return false;
    if (is_last && tag->is_end && holds_text(innermost())) {
      close_innermost();
    } else if (is_last) {
      note("truncated", "kept the cut-off tag in a comment");
      keep_in_comment(tag->written);
    } else {
      if (!tag->is_clean)
        note("malformed-tag", fmt::format("mended the quotes, brackets or attributes of <{}{}>",
                                          tag->is_end ? "/" : "", tag->name));
      apply(*tag);
    }
    take(tag->written.size());
    text_offset_ = out_.size();
    return true;
  }

  void open(std::string name, Tag kind) {
    if (open_.size() >= max_xml_depth)
      throw Error("elements are nested over 100 deep; close those that were left open");
    open_.push_back({std::move(name), kind, out_.size()});
  }

  void close_innermost() {
    out_ += fmt::format("</{}>", open_.back().name);
    open_.pop_back();
  }

  void close_down_to(std::size_t depth) {
    while (open_.size() > depth) {
      note("unclosed-tag", fmt::format("added the missing </{}>", open_.back().name));
      close_innermost();
    }
  }

  void supply_start(Tag kind) {
    const std::string name = prefix_ + std::string(tag_names[kind]);
    note("stray-end-tag", fmt::format("added the missing <{}>", name));
    open(name, kind);
    out_ += fmt::format("<{}>", name);
  }

  /// Whether the start tag was meant to close the element before it.
  bool lacks_slash(const LooseTag& tag, Tag kind) const {
    if (kind == Tag::other || kind != innermost() || !tag.attributes.empty()) return false;
    const std::optional<LooseTag> next = next_after(tag);
    return next && (holds_text(kind) || !holds_text(kind_of(next->name)));
  }

  /// A second root is passed over, unless it would change what its lexemes mean.
  void start_root(const LooseTag& tag) {
    const std::array traits{tag.attribute("xml:lang"), tag.attribute("alphabet")};
    if (open_.empty()) {
      root_traits_ = traits;
      prefix_ = tag.name.substr(0, tag.name.find(':') + 1);
      root_end_line_ = tag.is_empty ? line_ : 0;
      write_start(tag, Tag::lexicon);
      return;
    }
    if (traits != root_traits_ && traits != decltype(traits){})
      throw Error(
          "a second lexicon starts here, with another language or alphabet; put it in a file of "
          "its own");
    note("misplaced-element", "kept a second <lexicon> tag in a comment");
    close_down_to(1);
    keep_in_comment(collapse_spaces(tag.written));
  }

  void start_element(const LooseTag& tag) {
    const bool is_foreign = closes_metadata_ && is_open(Tag::metadata);
    const Tag kind = is_foreign ? Tag::other : kind_of(tag.name);
    if (open_.empty() && kind == Tag::other)
      throw Error(fmt::format(
          "this is no PLS lexicon: it starts with <{}>; check that it is the right file",
          tag.name));
    if (kind == Tag::lexicon) {
      start_root(tag);
      return;
    }
    if (open_.empty()) supply_start(Tag::lexicon);
    if (root_end_line_ > 0) {
      changed_({Severity::note,
                "content-after-root",
                {std::exchange(root_end_line_, 0), 0},
                "moved the end of <lexicon> to the end of the file"});
    }
    if (lacks_slash(tag, kind)) {
      note("unclosed-tag", fmt::format("changed <{0}> to </{0}>", tag.name));
      close_innermost();
      return;
    }
    make_room_for(kind);
    write_start(tag, kind);
  }

  /// Closes what an element cannot stand in, and opens what it must.
  void make_room_for(Tag kind) {
    if (kind == Tag::other) return;
    const auto cannot_hold = [&](const Open& outer) {
      return outer.kind != Tag::lexicon && outer.kind != Tag::other &&
             (outer.kind != Tag::lexeme || !holds_text(kind));
    };
    close_down_to(std::ranges::find_if(open_, cannot_hold) - open_.begin());
    if (holds_text(kind) && innermost() == Tag::lexicon) supply_start(Tag::lexeme);
  }

  void write_start(const LooseTag& tag, Tag kind) {
    const bool is_empty = tag.is_empty && kind != Tag::lexicon;
    if (!is_empty) open(std::string(tag.name), kind);
    out_.append("<").append(tag.name);
    for (const auto& [name, value] : tag.attributes)
      out_ += fmt::format(" {}=\"{}\"", name, replace_all(data_.mend(value), "\n", " "));
    out_ += is_empty ? "/>" : ">";
  }

  void end_element(const LooseTag& tag) {
    const Tag kind = kind_of(tag.name);
    const auto named = std::ranges::find(open_.rbegin(), open_.rend(), tag.name, &Open::name);
    const auto depth = static_cast<std::size_t>(open_.rend() - named);
    const auto is_mid_lexeme = [&] {
      const std::optional<LooseTag> next = next_after(tag);
      return holds_text(innermost()) && next && !next->is_end && holds_text(kind_of(next->name));
    };
    if (depth > 0 && (depth == open_.size() || !is_mid_lexeme())) {
      close_down_to(depth);
      // The root stays open, in case more follows.
      if (depth == 1) root_end_line_ = line_;
      if (depth > 1) close_innermost();
    } else if (innermost() == Tag::lexeme && holds_text(kind) &&
               !trim(std::string_view(out_).substr(text_offset_)).empty()) {
      note("stray-end-tag", fmt::format("added the missing <{}>", tag.name));
      out_.insert(text_offset_, fmt::format("<{}>", tag.name));
      out_ += fmt::format("</{}>", tag.name);
    } else if (open_.size() > 1 && (innermost() != Tag::lexeme || !holds_text(kind))) {
      close_by_other_name(tag, kind);
    } else {
      note("stray-end-tag", fmt::format("removed </{}>, which closed nothing", tag.name));
    }
  }

  void close_by_other_name(const LooseTag& tag, Tag kind) {
    Open& last = open_.back();
    const bool can_be = !holds_text(kind) || out_.find('<', last.offset + 1) == nowhere;
    if (last.kind == Tag::other && kind != Tag::other && can_be && !is_open(Tag::metadata)) {
      note("wrong-end-tag",
           fmt::format("changed <{}> to <{}>, like its end tag", last.name, tag.name));
      out_.replace(last.offset + 1, last.name.size(), tag.name);
      last.name = tag.name;
    } else {
      note("wrong-end-tag", fmt::format("changed </{}> to </{}>", tag.name, last.name));
    }
    close_innermost();
  }

  void finish() {
    if (open_.empty())
      throw Error("there is no <lexicon> in this file; check that it is the right one");
    // Half a pronunciation would pass for a whole one.
    if (const auto cut = std::ranges::find_if(open_, holds_text, &Open::kind); cut != open_.end()) {
      note("truncated", fmt::format("kept the cut-off <{}> in a comment", cut->name));
      const std::string text = out_.substr(cut->offset);
      out_.resize(cut->offset);
      open_.erase(cut, open_.end());
      keep_in_comment(text);
    }
    if (root_end_line_ == 0) note("truncated", "added the missing </lexicon>");
    close_down_to(1);
    out_.resize(out_.find_last_not_of(" \t\r\n") + 1);
    out_ += out_.find("\r\n") == nowhere ? "\n" : "\r\n";
    close_innermost();
  }

  std::string_view rest_;
  const FindingSink& changed_;
  bool closes_metadata_;
  /// Counted from the end of the text.
  std::size_t last_comment_end_;
  CharacterData data_{[this](std::string_view rule, std::string message, std::size_t lines) {
    note(rule, std::move(message), lines);
  }};
  std::string out_;
  std::vector<Open> open_;
  std::string prefix_;
  std::array<std::string_view, 2> root_traits_;
  std::size_t line_ = 1;
  std::size_t root_end_line_ = 0;
  /// Where the text since the last tag starts in the output.
  std::size_t text_offset_ = 0;
};

}  // namespace

std::string repair_markup(const std::string& file, std::string_view text,
                          const FindingSink& changed) {
  MarkupRepair repair(text, changed);
  try {
    return repair.run();
  } catch (const Error& error) {
    throw Error({file, repair.line()}, error.cause());
  }
}

}  // namespace akshara::pls
