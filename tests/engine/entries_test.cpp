#include "base/unicode.hpp"
#include "support/voice.hpp"

namespace akshara::test {
namespace {

using Kind = EntryKind;

std::string everything_said(const Voice& voice, const std::string& word) {
  std::string out;
  for (const Sense& sense : voice.senses(word)) {
    out.append(sense.role).append(sense.alias);
    for (const Reading& reading : sense.readings) out += ipa()(reading.sound);
  }
  return out;
}

std::string complaint(const Entry& given) {
  return error_of([&] { checked(given); });
}

}  // namespace

TEST_CASE("entries: each built-in one parses and changes what some engine says") {
  const std::vector<Entry> entries = built_in_entries();
  CHECK(entries.size() >= 300);
  for (const Entry& listed : entries) {
    CAPTURE(describe(listed));
    CHECK((checked(listed) == listed));
    CHECK(std::ranges::count_if(entries,
                                [&](const Entry& other) { return other.same_key(listed); }) == 1);
    CHECK(std::ranges::any_of(method_names, [&](std::string_view engine) {
      return everything_said(Voice(engine, {listed}), listed.word) !=
             everything_said(Voice(engine, {}), listed.word);
    }));
  }
}

TEST_CASE("entries: each built-in one is in force") {
  const Exceptions exceptions = built_in_exceptions();
  for (const Entry& listed : built_in_entries()) {
    CAPTURE(describe(listed));
    CHECK(std::ranges::any_of(exceptions.find(repaired_letters(listed.word)),
                              [&](const EntryMatch& match) { return *match.entry == listed; }));
  }
}

TEST_CASE("entries: a later one replaces an earlier, and off removes a built-in one") {
  Exceptions exceptions = built_in_exceptions();
  REQUIRE(exceptions.find(U"लोकसभा").size() == 1);
  exceptions.add(entry(Kind::compound, "लोकसभा", "लो+कसभा"));
  REQUIRE(exceptions.find(U"लोकसभा").size() == 1);
  CHECK(exceptions.find(U"लोकसभा")[0].entry->value == "लो+कसभा");
  exceptions.add({Kind::compound, "लोकसभा", std::string(Entry::off)});
  CHECK(exceptions.find(U"लोकसभा").empty());
}

TEST_CASE("entries: one for a stem serves its inflected forms") {
  const Voice voice(
      "pandey",
      {entry(Kind::compound, "लोकसभा", "लोक+सभा"), entry(Kind::bindu, "फंसना", "vowel"),
       entry(Kind::pronunciation, "नज़र", "nədʒər"), entry(Kind::pronunciation, "कुर्सी", "खुर्सी"),
       entry(Kind::pronunciation, "यह", "jeː")});
  CHECK(voice.sounds("लोकसभाओं") == nfd("loːksəbʱaːõː"));
  CHECK(voice.sounds("फंसेगा") == "pʰə̃seːɡaː");
  CHECK(voice.sounds("फंसता") == "pʰə̃st̪aː");
  CHECK(voice.sounds("नज़रों") == nfd("nədʒɾõː"));
  CHECK(voice.sounds("कुर्सियाँ") == nfd("kʰʊɾsɪjãː"));
  CHECK(voice.sounds("यही") == "jəɦiː");
}

TEST_CASE("entries: an inflection keeps its stem's marked schwa and sayable syllables") {
  const Voice voice("default", {entry(EntryKind::pronunciation, "कमला", "कम=ला"),
                                entry(EntryKind::pronunciation, "गुजरना", "गुज़रना")});
  CHECK(voice.say("कमले") == "ˈkə.mə.leː");
  CHECK(voice.say("गुजरा") == "ˈɡʊz.ɾaː");
  CHECK(voice.say("गुजरेगा") == voice.say("गुज़रेगा"));
}

TEST_CASE("entries: a word's own entry outranks the sound of its stem") {
  const Entry stem = entry(EntryKind::pronunciation, "फेंकना", "फेँक=ना");
  CHECK(Voice("default", {stem}).sounds("फेंककर") == nfd("pʰẽːkəkəɾ"));
  CHECK(Voice("default", {stem, entry(EntryKind::bindu, "फेंककर", "consonant")}).sounds("फेंककर") ==
        "pʰeːŋkkəɾ");
  CHECK(Voice("default", {stem, entry(EntryKind::compound, "फेंककर", "फेंक+कर")}).sounds("फेंककर") ==
        nfd("pʰẽːkkəɾ"));
}

TEST_CASE("entries: a verb's entry outranks a noun that its stem looks like") {
  CHECK(Voice().sounds("हंसता") == "ɦə̃st̪aː");
  CHECK(Voice().sounds("हंसों") == nfd("ɦənsõː"));
}

TEST_CASE("entries: a respelling drops a schwa with a virama and keeps one with a mark") {
  const auto said = [](const char* word, const char* value) {
    return Voice("default", {entry(Kind::pronunciation, word, value)}).say(word);
  };
  CHECK(said("कमला", "कम=ला") == "ˈkə.mə.laː");
  CHECK(said("कमला", "कमऽला") == "ˈkə.mə.laː");
  CHECK(said("बदलना", "बद्लना") == "ˈbəd̪.lə.naː");
  // A typed word with this conjunct would have a misplaced reph.
  CHECK(said("सब्रदार", "सब्र्दार") == "ˌsəbɾ.ˈd̪aːɾ");
  CHECK(said("राम", "राम=") == "ˈɾaː.mə");
}

TEST_CASE("entries: a homograph gives its usual reading and then the listed role") {
  const Voice voice;
  const Senses senses = voice.senses("दिखा");
  REQUIRE(senses.size() == 2);
  CHECK(senses[0].role.empty());
  CHECK(senses[1].role == "IMP");
  CHECK(Voice().senses("दिखा", "PST").size() == 1);
}

TEST_CASE("entries: an alias is said as its words, even for a headword in Latin letters") {
  CHECK(Voice().senses("डॉ.")[0].alias == "डॉक्टर");
  CHECK(Voice("default", {entry(Kind::alias, "ISRO", "इसरो")}).say("ISRO") == "ˈɪs.ɾoː");
}

TEST_CASE("entries: a wrong one is refused with the cause") {
  CHECK(has(complaint(entry(Kind::compound, "लोकसभा", "लोक+सभी")), "do not make up"));
  CHECK(has(complaint(entry(Kind::compound, "लेखक", "लेख+क")), "a syllable of its own"));
  CHECK(has(complaint(entry(Kind::output_to_output, "कसरती", "कसरती")), "stem and its suffix"));
  CHECK(has(complaint(entry(Kind::bindu, "संबंध", "vowel")), "2 nasal signs"));
  CHECK(has(complaint(entry(Kind::bindu, "कमल", "vowel")), "no bindu"));
  CHECK(has(complaint(entry(Kind::pos_stress, "दिखा", "last")), "not a stress"));
  CHECK(has(complaint(entry(Kind::pos_stress, "दिखा", "final", "ORDER")), "not a part of speech"));
  CHECK(has(complaint(entry(Kind::pronunciation, "कमल", "kθməl")), "not a Hindi phone"));
  CHECK(has(complaint(entry(Kind::alias, "डॉ", "doctor")), "Latin"));
}

}  // namespace akshara::test
