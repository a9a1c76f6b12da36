#include <fmt/core.h>

#include <memory>

#include "base/unicode.hpp"
#include "cli/commands.hpp"
#include "cli/print.hpp"
#include "cli/shared_options.hpp"
#include "io/output_file.hpp"
#include "jobs/curation/curation.hpp"
#include "jobs/curation/import.hpp"
#include "script/repair.hpp"
#include "store/describe.hpp"

namespace akshara::cli {
namespace {

struct ExceptionsOptions {
  std::string store_path;
  std::string author;
  Entry entry;
  EntryFilter filter;
  ImportOptions import;
  std::string output = "-";
  std::string style;
  bool with_reviews = false;
  std::size_t limit = 50;
  std::size_t change = 0;

  Store store() const { return Store(StoreLocation(store_path)); }
};
using Shared = std::shared_ptr<ExceptionsOptions>;

Command add_command(Command& group, const Shared& options, const std::string& name,
                    const std::string& summary, const std::string& examples) {
  Command command = group.add(name, summary, examples);
  add_store_option(command, options->store_path);
  return command;
}

void add_change_options(Command& command, const Shared& options) {
  command.option("--note", options->entry.note, "Why, for the history");
  command.option("--author", options->author, "Who, for the history; your login name if not named")
      .value_name("NAME");
}

void add_key_options(Command& command, const Shared& options) {
  command.option("KIND", options->entry.kind, entry_kind_names, "The kind of entry").required();
  command.option("WORD", options->entry.word, "The word").required();
  command.option("--pos", options->entry.pos, "Only for this part of speech, such as IMP")
      .value_name("TAG");
  command.option("--variant", options->entry.variant, variant_names,
                 "The variant that a pronunciation is for");
  add_change_options(command, options);
}

void print_outcome(const Store& store, const Outcome& outcome) {
  print(fmt::format("before: {}\nafter:  {}\n", outcome.said_before, outcome.said_after));
  if (!outcome.other_forms.empty())
    print(fmt::format("also changes: {}\n", join(outcome.other_forms, " ")));
  if (outcome.change == 0) {
    summarize(fmt::format("{} has this already.", store.location().path));
    return;
  }
  summarize(fmt::format("Change {} in {}: {}.", outcome.change, store.location().path,
                        describe(outcome.edit)));
  if (outcome.edit.after && outcome.said_before == outcome.said_after)
    summarize("The word sounds as it did before.");
  if (outcome.edit.after && !outcome.edit.after->is_exact && !outcome.other_forms.empty())
    summarize(
        fmt::format("The entry changes {} too; to keep it to this one, add it again with --exact.",
                    counted(outcome.other_forms.size(), "other form")));
  for (const std::string& conflict : outcome.conflicts) report({Severity::warning, {}, conflict});
  const Entry& entry = outcome.edit.entry();
  if (outcome.edit.after && entry.kind == EntryKind::pronunciation && !entry.is_off() &&
      count_characters(entry.value) == entry.value.size()) {
    report({Severity::warning,
            {},
            fmt::format("{} was read as IPA, in which a is आ; if it is Hindi in Latin letters, "
                        "respell the word in Devanagari instead",
                        quote(entry.value))});
  }
}

void add_add(Command& group, const Shared& options) {
  Command command = add_command(
      group, options, "add", "Fix how a word is pronounced",
      "akshara exceptions add compound जलपरी जल+परी\n"
      "akshara exceptions add output-to-output गरदनी गरदन+ई\n"
      "akshara exceptions add bindu रंगना vowel           # or consonant; a list for several signs\n"
      "akshara exceptions add pos-stress कमला final --pos PROPN\n"
      "akshara exceptions add pronunciation त्रिवेदी तिरवेदी --variant informal --prefer\n"
      "akshara exceptions add pronunciation कमला कम=ला    # = keeps a schwa; a virama drops one\n"
      "akshara exceptions add alias SBI \"स्टेट बैंक\"");
  add_key_options(command, options);
  command
      .option("VALUE", options->entry.value,
              "What the examples show; off switches a built-in entry off")
      .required();
  command.flag("--prefer", options->entry.prefer, "Put this variant first");
  command.flag("--exact", options->entry.is_exact,
               "Only for this very form, and none of its inflections");
  command.runs([options] {
    print_outcome(options->store(), add_entry(options->store(), options->entry, options->author));
    return exit_success;
  });
}

void add_remove(Command& group, const Shared& options) {
  Command command = add_command(group, options, "remove",
                                "Remove the store's entry, or switch a built-in one off",
                                "akshara exceptions remove compound लोकसभा");
  add_key_options(command, options);
  command.runs([options] {
    print_outcome(options->store(), remove_entry(options->store(), options->entry, options->author,
                                                 options->entry.note));
    return exit_success;
  });
}

void add_list(Command& group, const Shared& options) {
  Command command = add_command(
      group, options, "list", "List entries: kind, word, value, part of speech, variant, note",
      "akshara exceptions list --kind compound\nakshara exceptions list सभा --built-in");
  command
      .option("TEXT,--word", options->filter.text,
              "Only entries with this in their word, value or note")
      .value_name("TEXT");
  command.option("--kind", options->filter.kind, "Only this kind").choices(entry_kind_names.all);
  command.option("--pos", options->filter.pos, "Only this part of speech").value_name("TAG");
  command.option("--variant", options->filter.variant, "Only this variant")
      .choices(variant_names.all);
  command.flag("--built-in", options->filter.with_built_in,
               "Also the built-in entries that are in force");
  command.runs([options] {
    const std::vector<Entry> entries = list_entries(options->store(), options->filter);
    for (const Entry& entry : entries) {
      const std::string variant = fmt::format(
          "{}{}{}", entry.kind == EntryKind::pronunciation ? variant_names[entry.variant] : "",
          entry.prefer ? ", preferred" : "", entry.is_exact ? " (exact)" : "");
      print_row({entry_kind_names[entry.kind], entry.word, entry.value, entry.pos, variant,
                 entry.built_in ? "(built-in)" : entry.note});
    }
    summarize(fmt::format("{} ({}).", counted(entries.size(), "entry", "entries"),
                          describe(options->store().location())));
    return exit_success;
  });
}

void add_history(Command& group, const Shared& options) {
  Command command = add_command(group, options, "history",
                                "List changes, the newest first: number, when, who, what, note",
                                "akshara exceptions history\nakshara exceptions history लोकसभा");
  command.option("WORD", options->filter.text, "Only changes to this word");
  command.option("--limit", options->limit, 1, 1'000'000'000, "The most changes to list");
  command.runs([options] {
    const std::vector<Change> changes =
        options->store().history(options->limit + 1, 3, repair(options->filter.text));
    for (const Change& change :
         std::span(changes).first(std::min(changes.size(), options->limit))) {
      print_row(
          {std::to_string(change.id), change.time, change.author, describe(change), change.note});
    }
    if (changes.size() > options->limit)
      summarize("There are older changes; raise --limit to see them.");
    if (changes.empty())
      summarize(fmt::format("No changes ({}).", describe(options->store().location())));
    return exit_success;
  });
}

void add_undo(Command& group, const Shared& options) {
  Command command =
      add_command(group, options, "undo", "Take a change back; the history keeps both",
                  "akshara exceptions undo\nakshara exceptions undo 12");
  command.option("CHANGE", options->change, 1, 1'000'000'000,
                 "Its number in the history; the latest that stands if not named");
  add_change_options(command, options);
  command.runs([options] {
    const Change change = options->store().undo(static_cast<std::int64_t>(options->change),
                                                options->author, options->entry.note);
    print(printable(fmt::format("Undid change {}, which was: {}", change.id, describe(change))) +
          '\n');
    return exit_success;
  });
}

void add_export(Command& group, const Shared& options) {
  Command command = add_command(
      group, options, "export", "Write the entries as a sorted table",
      "akshara exceptions export -o exceptions.tsv\nakshara exceptions export -o exceptions.csv");
  add_output_option(command, options->output);
  command
      .option("--format", options->style,
              "tsv for git, csv for a spreadsheet; by OUT's ending if not named")
      .choices(table_style_names.all);
  command.flag("--reviews", options->with_reviews,
               "Also the words that were accepted as they are, and by whom");
  command.runs([options] {
    const Store store = options->store();
    refuse_same_file(store.location().path, options->output);
    if (ascii_lower(options->output).ends_with(".xlsx"))
      throw Error({options->output},
                  "export writes no workbook; name a .csv file, which a spreadsheet opens");
    const std::vector<Entry> entries = store.entries();
    const TableStyle by_ending =
        ascii_lower(options->output).ends_with(".csv") ? TableStyle::csv : TableStyle::tsv;
    OutputFile file(options->output);
    file.write(write_entry_table(entries,
                                 table_style_names.find(options->style).value_or(by_ending),
                                 options->with_reviews ? store.reviews() : Reviews()));
    file.commit();
    summarize(fmt::format("Exported {} ({}).", counted(entries.size(), "entry", "entries"),
                          describe(store.location())));
    return exit_success;
  });
}

void add_import(Command& group, const Shared& options) {
  Command command = add_command(group, options, "import",
                                "Add the entries of tables or PLS lexicons, all or nothing",
                                "akshara exceptions import exceptions.csv --dry-run\nakshara "
                                "exceptions import old.pls --on-conflict keep");
  command.option("FILE", options->import.inputs,
                 "Exported tables, review sheets or PLS files; standard input if none, or -");
  command.flag("--dry-run", options->import.dry_run, "Only report what would happen");
  command.option("--on-conflict", options->import.on_conflict, on_conflict_names,
                 "What to do where the store has another value");
  add_table_options(command, options->import.text);
  add_change_options(command, options);
  command.runs([options] {
    options->import.author = options->author;
    options->import.note = options->entry.note;
    const Store store = options->store();
    const ImportSummary summary = import_entries(store, options->import, report);
    std::string verdict = summary.accepted > 0 ? "No entry changed in" : "Nothing changed in";
    if (summary.change != 0) verdict = fmt::format("Change {} in", summary.change);
    if (summary.refused) verdict = "Imported nothing into";
    if (options->import.dry_run) verdict = "Dry run, which changed nothing in";
    summarize(fmt::format("{} {}: {}, {} unchanged, {}, {}.", verdict, store.location().path,
                          counted(summary.added, "new entry", "new entries"), summary.unchanged,
                          counted(summary.conflicts, "conflict"),
                          counted(summary.bad_rows, "bad row")));
    if (summary.accepted > 0) summarize(counted(summary.accepted, "word") + " accepted.");
    return summary.refused ? exit_findings : exit_success;
  });
}

void add_check(Command& group, const Shared& options) {
  add_command(group, options, "check",
              "Find entries that conflict, or that the rules have made needless",
              "akshara exceptions check")
      .runs([options] {
        const std::vector<Problem> problems = check_entries(options->store());
        for (const Problem& problem : problems)
          print_row({problem.kind, arguments_of(problem.entry), problem.advice});
        summarize(fmt::format("{} ({}).", counted(problems.size(), "finding"),
                              describe(options->store().location())));
        return std::ranges::all_of(
                   problems, [](const Problem& problem) { return problem.kind == "needless"; })
                   ? exit_success
                   : exit_findings;
      });
}

}  // namespace

void add_exceptions(Command& root) {
  const auto options = std::make_shared<ExceptionsOptions>();
  Command group =
      root.add("exceptions", "Fix words once, for every later lexicon",
               "akshara exceptions add compound लोकसभा लोक+सभा\nakshara exceptions add --help");
  add_store_option(group, options->store_path);
  for (const auto add :
       {add_add, add_remove, add_list, add_history, add_undo, add_export, add_import, add_check})
    add(group, options);
}

}  // namespace akshara::cli
