#include "pls/markup.hpp"

#include <fmt/core.h>
#include <libxml/tree.h>

#include "base/unicode.hpp"
#include "pls/language_tag.hpp"

namespace akshara::pls {
namespace {

std::string_view own_attributes(Tag tag) {
  switch (tag) {
    case Tag::lexicon: return "version alphabet";
    case Tag::meta: return "name http-equiv content";
    case Tag::lexeme: return "role";
    case Tag::phoneme: return "prefer alphabet";
    case Tag::alias: return "prefer";
    default: return "";
  }
}

}  // namespace

bool takes(Tag tag, std::string_view name) {
  const std::string_view names = own_attributes(tag);
  const std::size_t at = names.find(name);
  const std::size_t end = at + name.size();
  return at != std::string_view::npos && (at == 0 || names[at - 1] == ' ') &&
         (end == names.size() || names[end] == ' ');
}

bool is_name(std::string_view text) {
  return xmlValidateNCName(reinterpret_cast<const xmlChar*>(std::string(text).c_str()), 0) == 0;
}

std::string standard_alphabet(std::string_view value) {
  const std::string name = replace_all(ascii_lower(trim(value)), "xsampa", "sampa");
  std::string fix = name.empty() || name == "ipa" ? "ipa" : name;
  if (name == "sapi" || name == "ups") fix = "microsoft-" + name;
  if (fix != "ipa" && !fix.starts_with("x-")) fix.insert(0, "x-");
  return fix;
}

namespace {

std::string advice_on_attribute(Tag tag, std::string_view name) {
  if (name == "lang" || (name == "id" && tag == Tag::lexeme))
    return fmt::format("write xml:{} in its place", name);
  if (name == "ph" || name == "alias")
    return fmt::format("that is SSML; in a lexicon the text goes between <{0}> and </{0}>",
                       tag_names[tag]);
  if (name == "pos" || name == "role")
    return "remove it; a part of speech goes in role=\"…\" on the <lexeme>";
  if (takes(tag, ascii_lower(name)))
    return fmt::format("write it in small letters, as {}", ascii_lower(name));
  if (own_attributes(tag).empty()) return "remove it";
  return fmt::format("remove it, or correct it to one of: {}",
                     replace_all(std::string(own_attributes(tag)), " ", ", "));
}

}  // namespace

const XmlNamespace* resolve_prefix(const XmlElement& element, std::string_view prefix) {
  const XmlNamespace* innermost = nullptr;
  for (const XmlNamespace& declared : element.namespaces) {
    if (declared.prefix == prefix) innermost = &declared;
  }
  return innermost;
}

const XmlAttribute* find_attribute(const XmlElement& element, std::string_view uri,
                                   std::string_view local) {
  for (const XmlAttribute& attribute : element.attributes) {
    if (attribute.name.local == local && attribute.name.uri == uri) return &attribute;
  }
  return nullptr;
}

void AttributeChecks::check(Tag tag, const XmlElement& element) {
  for (const XmlAttribute& attribute : element.attributes) {
    const XmlName& name = attribute.name;
    // An undeclared prefix was reported with the XML.
    if (name.uri.empty() && (!name.prefix.empty() || contains(name.local, ':'))) continue;
    if (name.uri.empty() && takes(tag, name.local)) {
      check_own(tag, attribute, element);
    } else if (name.uri.empty() || name.uri == pls_namespace ||
               (tag == Tag::metadata && name.uri != xsi_namespace)) {
      findings_.error("unknown-attribute", element.position,
                      fmt::format("<{}> has no attribute {}; {}", tag_names[tag],
                                  quote(name.written()), advice_on_attribute(tag, name.local)));
    } else {
      check_foreign(tag, attribute, element.position);
    }
  }
  check_required(tag, element);
}

void AttributeChecks::check_own(Tag tag, const XmlAttribute& attribute, const XmlElement& element) {
  const std::string_view name = attribute.name.local;
  const std::string_view value = trim(attribute.value);
  if (name == "version" && value != "1.0") {
    findings_.error("bad-version", element.position,
                    fmt::format("PLS has no version {}; write version=\"1.0\"", quote(value)));
  } else if (name == "prefer" && value != "true" && value != "false") {
    findings_.error(
        "bad-prefer", element.position,
        fmt::format(R"(prefer cannot be {}; write prefer="true" or prefer="false")", quote(value)));
  } else if (name == "alphabet") {
    check_alphabet(attribute.value, element.position);
  } else if (tag == Tag::lexeme) {
    check_roles(value, element);
  }
}

void AttributeChecks::check_alphabet(std::string_view value, Position position) {
  if (value == "x-") {
    findings_.warning("bare-x-alphabet", position,
                      "the alphabet \"x-\" names no alphabet; add its name, as in x-sampa");
  }
  if (value == "ipa" ||
      (value.starts_with("x-") && value.find_first_of("\r\n") == std::string_view::npos))
    return;
  const std::string fix = standard_alphabet(value);
  findings_.error(
      "bad-alphabet", position,
      fmt::format(
          "the alphabet must be \"ipa\" or start with \"x-\", and {} does not; write alphabet={}{}",
          quote(value), quote(fix), fix == "ipa" ? "" : ", or \"ipa\" if the phonemes are in IPA"));
}

void AttributeChecks::check_roles(std::string_view value, const XmlElement& element) {
  if (value.empty())
    findings_.error("bad-role", element.position,
                    "the role is empty; name one or remove role=\"\"");
  for (const std::string_view role : split_words(value)) {
    const std::vector<std::string_view> parts = split(role, ':');
    if (parts.size() > 2 || !std::ranges::all_of(parts, is_name)) {
      findings_.error(
          "bad-role", element.position,
          fmt::format(
              "the role {} is not a name; use letters, as in pos:NOUN, with spaces between roles",
              quote(role)));
    } else if (parts.size() == 2 && parts[0] != "xml" && !resolve_prefix(element, parts[0])) {
      findings_.error("undeclared-prefix", element.position,
                      fmt::format("the role's prefix \"{0}:\" is not declared; add "
                                  "xmlns:{0}=\"{1}\" to the <lexicon> tag",
                                  parts[0], parts[0] == "pos" ? pos_namespace : "…"));
    }
  }
}

void AttributeChecks::check_id(std::string_view value, Position position) {
  if (!is_name(value)) {
    findings_.error(
        "bad-id", position,
        fmt::format(
            "the xml:id {} is not a name; start it with a letter and use no spaces or colons",
            quote(value)));
  } else if (const auto [first, is_new] = id_lines_.try_emplace(std::string(value), position.line);
             !is_new) {
    findings_.error("repeated-id", position,
                    fmt::format("the xml:id {} is already used on line {}; give each its own",
                                quote(value), first->second));
  }
}

void AttributeChecks::check_foreign(Tag tag, const XmlAttribute& attribute, Position position) {
  const XmlName& name = attribute.name;
  if (name.uri == xml_namespace && name.local == "id") check_id(trim(attribute.value), position);
  if (name.uri == xml_namespace && name.local == "lang")
    check_language_tag(attribute.value, position, findings_);
  if (name.uri != extension_namespace) return;
  if (tag != Tag::phoneme ||
      (name.local != "variant" && name.local != "prosody" && name.local != "weight")) {
    findings_.error("ak-attribute", position,
                    fmt::format("{} does not belong on <{}>; remove it (ours are variant, prosody "
                                "and weight, on <phoneme>)",
                                quote(name.written()), tag_names[tag]));
  } else if (trim(attribute.value).empty()) {
    findings_.error("ak-attribute", position,
                    fmt::format("{} is empty; fill it in or remove it", quote(name.written())));
  }
}

void AttributeChecks::check_required(Tag tag, const XmlElement& element) {
  const auto require = [&](bool present, std::string_view name, std::string_view example) {
    if (present) return;
    findings_.error("missing-attribute", element.position,
                    fmt::format("<{0}> has no {1}; add {1}={2} inside the <{0} …> tag",
                                tag_names[tag], name, example));
  };
  if (tag == Tag::lexicon) {
    require(element.find("version"), "version", "\"1.0\"");
    require(element.find("alphabet"), "alphabet",
            "\"ipa\" (or the alphabet of the phonemes, such as \"x-sampa\")");
    require(find_attribute(element, xml_namespace, "lang"), "xml:lang",
            "\"hi-IN\" (or the language of the words, such as \"en-US\")");
  } else if (tag == Tag::meta) {
    require(element.find("content"), "content", "\"…\"");
    if ((element.find("name") == nullptr) == (element.find("http-equiv") == nullptr)) {
      findings_.error(
          "meta-name", element.position,
          R"(<meta> needs either name="…" or http-equiv="…"; give it exactly one of them)");
    }
  }
}

}  // namespace akshara::pls
