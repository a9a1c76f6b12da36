// Android's strings.xml.
#include <fmt/core.h>

#include <utility>

#include "base/strings.hpp"
#include "input/prompts/formats.hpp"
#include "io/xml/xml_reader.hpp"

namespace akshara {
namespace {

/// Gives each string as one text, with the elements inside it as tags.
class AndroidStrings : public XmlHandler {
 public:
  AndroidStrings(std::string file, const TextSink& take) : file_(std::move(file)), take_(take) {}

  void start(const XmlElement& element) override {
    const std::string_view name = element.name.local;
    Open inner = open_.empty() ? Open() : open_.back();
    if (inner.role == Role::string || inner.role == Role::inside) {
      end_run();
      inner.role = Role::inside;
      inner.name = name == "g" ? "xliff:g" : tag_name_of(element);
      text_ += name == "g" ? "<xliff:g>" : start_tag_of(element);
    } else if (!open_.empty() && inner.role != Role::silent) {
      inner = {role_of(element), id_of(element)};
      position_ = element.position;
      has_text_ = false;
    }
    open_.push_back(std::move(inner));
  }

  void text(std::string_view piece, Position position) override {
    if (open_.empty() || (open_.back().role != Role::string && open_.back().role != Role::inside))
      return;
    if (!trim(piece).empty() && !std::exchange(has_text_, true)) position_ = position;
    run_ += piece;
  }

  void end() override {
    end_run();
    const Open& inner = open_.back();
    if (inner.role == Role::inside) text_ += fmt::format("</{}>", inner.name);
    if (inner.role == Role::string) {
      const std::string whole(trim(std::exchange(text_, {})));
      const bool is_reference = whole.starts_with("@string/") || whole.starts_with("@android:");
      if (!is_reference) take_({inner.name, whole, position_});
    }
    open_.pop_back();
  }

  void fault(Finding finding) override {
    throw Error({file_, finding.position.line, finding.position.column}, finding.message);
  }

 private:
  enum class Role : std::uint8_t { group, string, inside, silent };

  struct Open {
    Role role = Role::group;
    /// The id, or inside a string the element's name.
    std::string name;
    std::size_t items = 0;
  };

  static Role role_of(const XmlElement& element) {
    const std::string_view name = element.name.local;
    const std::string type = attribute_of(element, "type");
    if (attribute_of(element, "translatable") == "false") return Role::silent;
    if (name == "string" || (name == "item" && (type.empty() || type == "string")))
      return Role::string;
    return contains(std::array{"plurals", "string-array", "array"}, name) ? Role::group
                                                                          : Role::silent;
  }

  std::string id_of(const XmlElement& element) {
    Open& group = open_.back();
    if (group.name.empty()) return attribute_of(element, "name");
    const std::string quantity = attribute_of(element, "quantity");
    return fmt::format("{}.{}", group.name,
                       quantity.empty() ? std::to_string(++group.items) : quantity);
  }

  /// Android drops bare quotes and reads escapes. The quotes of a tag in CDATA are kept.
  void end_run() {
    std::string run;
    bool is_in_tag = false;
    for (const char byte : std::exchange(run_, {})) {
      if (byte == '<' || byte == '>') is_in_tag = byte == '<';
      if (byte != '"' || is_in_tag || run.ends_with('\\')) run += byte;
    }
    text_ += unescaped(run, {file_, position_.line, position_.column});
  }

  std::string file_;
  const TextSink& take_;
  std::vector<Open> open_;
  /// The string so far, and the text since its last tag.
  std::string text_;
  std::string run_;
  Position position_;
  bool has_text_ = false;
};

}  // namespace

void read_android_strings(InputFile& file, const TextSink& take) {
  AndroidStrings strings(file.name(), take);
  read_xml(file, strings);
}

}  // namespace akshara
