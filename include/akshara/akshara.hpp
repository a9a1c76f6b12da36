#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#pragma GCC visibility push(default)

/// All text is UTF-8, and every call is safe from several threads at once. A failure throws
/// std::runtime_error, whose what() names the file, the place and the cause.
namespace akshara {

struct SpokenForm {
  /// With syllables and stress: "ˈxə.bəɾ".
  std::string ipa;
  /// "formal" or "informal".
  std::string variant;
  /// The part of speech that it is for, or empty.
  std::string role;
};

struct Diagnostic {
  /// False for a warning or a note.
  bool is_error = false;
  /// Empty, and 0, where it concerns no one place. Columns count characters from 1.
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  std::string message;
};

struct WrittenLexicon {
  /// Several where a service's size limit splits the lexicon.
  std::vector<std::string> files;
  /// Each row that was skipped has an error here.
  std::vector<Diagnostic> diagnostics;
};

/// A stretch of a prompt that needs a look.
struct DoubtfulText {
  std::string text;
  /// Empty if it is unreadable.
  std::string said;
  double confidence = 0;
  std::vector<std::string> alternatives;
  std::string reason;
};

struct SpokenPrompt {
  /// Its key in the file, or else its line.
  std::string id;
  std::string written;
  /// With numbers, signs and Latin words in Hindi words.
  std::string spoken;
  std::string ipa;
  /// A whole document.
  std::string ssml;
  std::vector<DoubtfulText> doubts;
};

/// Pronounces Hindi, restoring the nuktas that were not typed. Copies share one engine.
class Engine {
 public:
  /// With the exceptions that the store at this path has now, or with only the built-in ones.
  explicit Engine(const std::string& store = {});

  /// Of a word or phrase, the preferred one first. `pos` is a Universal Dependencies tag, IMP or
  /// PST.
  std::vector<SpokenForm> pronounce(const std::string& word, const std::string& pos = {}) const;

  /// Writes PLS for a headword file of any kind that `akshara generate` reads, replacing `output`
  /// atomically. The profile is "w3c", "plain", "polly" or "azure".
  WrittenLexicon write_lexicon(const std::string& headwords, const std::string& output,
                               const std::string& profile = "w3c") const;

  /// Says each prompt of a file of any kind that `akshara prompts` reads. The SSML is for the
  /// profile.
  std::vector<SpokenPrompt> say_prompts(const std::string& path,
                                        const std::string& profile = "w3c") const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

/// What `akshara validate` finds in a file. The lexicon is valid if none is an error.
std::vector<Diagnostic> validate_lexicon(const std::string& path,
                                         const std::string& profile = "w3c");

}  // namespace akshara

#pragma GCC visibility pop
