#include "io/tables/workbook.hpp"

#include <fmt/core.h>

#include <charconv>
#include <map>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "io/tables/cell_format.hpp"
#include "io/tables/zip_archive.hpp"
#include "io/xml/xml_reader.hpp"

namespace akshara {
namespace {

constexpr std::size_t max_workbook_bytes = std::size_t{100} << 20U;
constexpr std::size_t max_part_bytes = std::size_t{400} << 20U;
/// Sheets shrink to about a tenth; a bomb, to a thousandth.
constexpr std::size_t max_expansion = 100;
constexpr std::size_t max_sheets = 200;
constexpr std::size_t max_columns = 16384;

class Archive {
 public:
  explicit Archive(InputFile& file)
      : name_(file.name()),
        zip_(file.read_all(max_workbook_bytes)),
        budget_(max_expansion * zip_.size() + (std::size_t{8} << 20U)) {
    if (!zip_.is_sound()) throw damaged();
  }

  const std::string& name() const { return name_; }
  bool has(const std::string& part) const { return zip_.has(part); }
  Error damaged() const {
    return {{name_},
            "the workbook is damaged or incomplete; open it in a spreadsheet and save it again"};
  }

  void read(const std::string& part, XmlHandler& handler) {
    const std::optional<std::size_t> size = zip_.open(part);
    if (!size) throw damaged();
    if (*size > std::min(max_part_bytes, budget_)) {
      throw Error({name_},
                  "the workbook unpacks to over 400 MB or a hundred times its size, as a zip bomb "
                  "does; save its words as CSV UTF-8");
    }
    // A sheet may be read twice.
    budget_ -= *size / 2;
    InputFile stream(name_, [&](std::span<char> buffer) {
      const std::optional<std::size_t> length = zip_.read(buffer);
      if (!length) throw damaged();
      return *length;
    });
    if (!read_xml(stream, handler).well_formed) throw damaged();
  }

 private:
  std::string name_;
  ZipArchive zip_;
  std::size_t budget_;
};

std::string attribute(const XmlElement& element, std::string_view local) {
  const auto found = std::ranges::find(element.attributes, local,
                                       [](const XmlAttribute& each) { return each.name.local; });
  return found == element.attributes.end() ? "" : std::string(found->value);
}

std::size_t number_in(std::string_view text, std::size_t otherwise) {
  std::from_chars(text.begin(), text.end(), otherwise);
  return otherwise;
}

/// Gathers the text of t and v elements, but not that of phonetic guides.
class Part : public XmlHandler {
 public:
  std::function<void(const XmlElement&)> on_start = [](const XmlElement&) {};
  std::function<void(std::string_view name, std::string& text)> on_end = [](std::string_view,
                                                                            std::string&) {};

  void start(const XmlElement& element) override {
    open_.emplace_back(element.name.local);
    on_start(element);
  }
  void text(std::string_view piece, Position /*position*/) override {
    if (!open_.empty() && (open_.back() == "t" || open_.back() == "v") && !contains(open_, "rPh"))
      text_ += piece;
  }
  void end() override {
    on_end(open_.back(), text_);
    open_.pop_back();
  }
  void fault(Finding /*finding*/) override {}

 private:
  std::vector<std::string> open_;
  std::string text_;
};

struct Sheet {
  std::string name;
  std::string part;
  bool is_hidden = false;
};

class Workbook {
 public:
  explicit Workbook(InputFile& file) : archive_(file) {
    if (!archive_.has("xl/workbook.xml"))
      throw Error(
          {file.name()},
          "this archive is not an .xlsx workbook; save the words as .xlsx or as UTF-8 text");
    std::map<std::string, std::string> targets;
    std::string strings_part;
    std::string styles_part;
    Part relations;
    relations.on_start = [&](const XmlElement& element) {
      const std::string target = attribute(element, "Target");
      const std::string& path = targets[attribute(element, "Id")] =
          target.starts_with('/') ? target.substr(1) : "xl/" + target;
      if (attribute(element, "Type").ends_with("/sharedStrings")) strings_part = path;
      if (attribute(element, "Type").ends_with("/styles")) styles_part = path;
    };
    archive_.read("xl/_rels/workbook.xml.rels", relations);
    Part book;
    book.on_start = [&](const XmlElement& element) {
      if (element.name.local == "workbookPr")
        starts_in_1904_ = contains(std::array{"1", "true"}, attribute(element, "date1904"));
      if (element.name.local == "sheet")
        sheets.push_back({attribute(element, "name"), targets[attribute(element, "id")],
                          ascii_lower(attribute(element, "state")).ends_with("hidden")});
      if (sheets.size() > max_sheets)
        throw Error({archive_.name()},
                    "the workbook has over 200 sheets; save the one with the words alone");
    };
    archive_.read("xl/workbook.xml", book);
    if (sheets.empty()) throw archive_.damaged();
    Part strings;
    strings.on_end = [&](std::string_view name, std::string& text) {
      if (name != "si") return;
      strings_ += std::exchange(text, {});
      string_starts_.push_back(static_cast<std::uint32_t>(strings_.size()));
    };
    if (!strings_part.empty()) archive_.read(strings_part, strings);
    if (archive_.has(styles_part)) read_styles(styles_part);
  }

  void read(const Sheet& sheet, const RowSink& take) {
    std::size_t line = 0;
    std::size_t column = 0;
    std::string type;
    std::size_t style = 0;
    bool has_formula = false;
    std::vector<std::string> texts;
    Part part;
    part.on_start = [&](const XmlElement& element) {
      if (element.name.local == "row") line = number_in(attribute(element, "r"), line + 1);
      has_formula = element.name.local == "f" || (has_formula && element.name.local != "c");
      if (element.name.local != "c") return;
      column = column_number(attribute(element, "r")
                                 .substr(0, attribute(element, "r").find_first_of("0123456789")))
                   .value_or(column + 1);
      type = attribute(element, "t");
      style = number_in(attribute(element, "s"), 0);
      if (column > max_columns) throw archive_.damaged();
    };
    part.on_end = [&](std::string_view name, std::string& text) {
      // A formula that was never worked out must not pass for a blank cell.
      if (name == "c" && text.empty() && has_formula && type.empty()) text = "=";
      if (name == "c" && !text.empty() && column > 0) {
        if (type.empty() || type == "n") text = shown(text, style);
        texts.resize(std::max(texts.size(), column));
        texts[column - 1] = replace_all(type == "s" ? shared_string(text) : text, "_x000D_", "");
        text.clear();
      }
      if (name != "row") return;
      pass_row(line, texts, take);
      texts.clear();
      column = 0;
    };
    archive_.read(sheet.part, part);
  }

  std::vector<Sheet> sheets;

 private:
  void read_styles(const std::string& path) {
    bool is_in_cell_styles = false;
    Part styles;
    styles.on_start = [&](const XmlElement& element) {
      const std::size_t format = number_in(attribute(element, "numFmtId"), 0);
      if (element.name.local == "numFmt")
        format_codes_.emplace(format, attribute(element, "formatCode"));
      if (element.name.local == "cellXfs") is_in_cell_styles = true;
      if (element.name.local == "xf" && is_in_cell_styles) style_formats_.push_back(format);
    };
    styles.on_end = [&](std::string_view name, std::string& /*text*/) {
      is_in_cell_styles = is_in_cell_styles && name != "cellXfs";
    };
    archive_.read(path, styles);
  }

  std::string shown(const std::string& number, std::size_t style) const {
    const std::size_t format = style < style_formats_.size() ? style_formats_[style] : 0;
    const auto code = format_codes_.find(format);
    return shown_number(number, format,
                        code == format_codes_.end() ? std::string_view() : code->second,
                        starts_in_1904_);
  }

  std::string shared_string(std::string_view number) const {
    const std::size_t at = number_in(trim(number), SIZE_MAX);
    if (at >= string_starts_.size() - 1) throw archive_.damaged();
    return strings_.substr(string_starts_[at], string_starts_[at + 1] - string_starts_[at]);
  }

  static void pass_row(std::size_t line, const std::vector<std::string>& texts,
                       const RowSink& take) {
    std::vector<Cell> cells;
    cells.reserve(texts.size());
    for (const std::string& text : texts) cells.push_back({trim_blank(text), cells.size() + 1});
    while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
    if (!cells.empty()) take({line, cells, TableKind::workbook});
  }

  Archive archive_;
  std::map<std::size_t, std::string> format_codes_;
  std::vector<std::size_t> style_formats_;
  bool starts_in_1904_ = false;
  std::string strings_;
  std::vector<std::uint32_t> string_starts_{0};
};

}  // namespace

void read_workbook(InputFile file, const std::string& sheet, const RowSink& take,
                   const Reporter& report) {
  Workbook workbook(file);
  std::vector<std::string> names;
  const Sheet* chosen = nullptr;
  // Visible sheets first, then by cells with Hindi, and then by cells, for text in a legacy font.
  std::tuple<bool, std::size_t, std::size_t> most;
  for (const Sheet& each : workbook.sheets) {
    names.push_back(quote(each.name));
    if (!sheet.empty() || workbook.sheets.size() == 1) {
      if (sheet.empty() || ascii_lower(nfc(sheet)) == ascii_lower(nfc(each.name))) chosen = &each;
      continue;
    }
    std::tuple<bool, std::size_t, std::size_t> size{false, 0, 0};
    workbook.read(each, [&](const TableRow& row) {
      std::get<0>(size) = !each.is_hidden;
      std::get<1>(size) += std::ranges::count_if(row.cells, has_brahmi, &Cell::text);
      std::get<2>(size) += row.cells.size();
    });
    if (chosen && size <= most) continue;
    chosen = &each;
    most = size;
  }
  if (!chosen)
    throw Error({file.name()}, fmt::format("there is no sheet {}; the sheets are {}", quote(sheet),
                                           join(names, ", ")));
  if (sheet.empty() && names.size() > 1) {
    report({Severity::note,
            {file.name()},
            fmt::format("read only the sheet {} of {}; name another with --sheet",
                        quote(chosen->name), join(names, ", "))});
  }
  workbook.read(*chosen, take);
}

}  // namespace akshara
