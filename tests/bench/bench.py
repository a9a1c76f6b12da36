"""Speed and memory, each as a ratio to a peer in the same run: bench.py BUILD [NAME...]"""
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from random import Random
from typing import Callable
from unicodedata import normalize

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"


@dataclass
class Cost:
    seconds: float
    megabytes: float


def measure(command: str, runs: int = 5) -> Cost:
    """The best time and the highest memory of a shell command that must succeed."""
    times, memory = [], []
    for _ in range(runs):
        start = time.perf_counter()
        # GNU time reports the command's own memory; a child of Python would inherit Python's.
        subprocess.run(f"exec /usr/bin/time -f %M -o memory {command}", shell=True, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
        memory.append(int(Path("memory").read_text()) / 1024)
    return Cost(min(times), max(memory))


def race(*commands: str, rounds: int = 30) -> list[float]:
    """The mean times of commands in shuffled turns, so that a slow spell or core falls on all."""
    def seconds(command: str) -> float:
        start = time.perf_counter()
        subprocess.run(f"exec {command}", shell=True, check=True, stderr=subprocess.DEVNULL)
        return time.perf_counter() - start

    random = Random(1)
    totals = dict.fromkeys(commands, 0.0)
    for _ in range(rounds):
        # Emptying an old output file is no part of the work.
        for old in Path().glob("*.out"):
            old.unlink()
        for command in random.sample(commands, len(commands)):
            totals[command] += seconds(command)
    return [total / rounds for total in totals.values()]


def aspell_words() -> list[str]:
    if not Path("aspell.txt").exists():
        subprocess.run("aspell -l hi dump master > aspell.txt", shell=True, check=True)
    return Path("aspell.txt").read_text().split()


def distinct_words(count: int) -> str:
    """The name of a list of real words, each with a made-up last syllable."""
    words = [word for word in aspell_words() if not word.endswith("्")]
    endings = [consonant + vowel for consonant in "कगटतपमरलस" for vowel in "ाीू"]
    name = f"words-{count}.txt"
    with open(name, "w") as out:
        for at in range(count):
            print(words[at % len(words)] + endings[at // len(words)], file=out)
    return name


def show(what: str, figure: str) -> None:
    print(f"{what:<61} {figure}", flush=True)


def speed() -> None:
    aspell_words()
    peer, *times = race("espeak_peer < aspell.txt > peer.out", *(
        f"akshara generate aspell.txt --jobs {jobs} > {jobs}.out" for jobs in (1, 2)))
    for jobs, ours in enumerate(times, 1):
        show(f"the aspell list to PLS, --jobs {jobs}, speed against espeak-ng",
             f"{peer / ours:.2f}× ({ours:.3f} s, {peer:.3f} s)")
    Path("one.txt").write_text("कमला\n")
    ours, peer = race("akshara generate < one.txt > 1.out", "espeak_peer < one.txt > peer.out")
    show("one word, from start to exit", f"{1000 * ours:.1f} ms (espeak-ng {1000 * peer:.1f} ms)")
    lists = [f"akshara generate {distinct_words(count)} -o /dev/null"
             for count in (100_000, 1_000_000)]
    small, large = race(*lists, rounds=7)
    show("a million headwords, time against 100,000, and memory",
         f"{large / small:.1f}×, {measure(lists[1], 1).megabytes:.0f} MB")


def running_text() -> None:
    prose = (ROOT / "samples/announcement.txt").read_text()
    seconds = []
    for copies in (2_000, 20_000):
        Path("prose.txt").write_text(prose * copies)
        seconds.append(measure("akshara generate --text prose.txt", 2).seconds)
    show("ten times the running text, time", f"{seconds[1] / seconds[0]:.1f}×")
    Path("line.txt").write_text("क" * 34_000_000)
    refusal = measure("sh -c '! akshara generate line.txt'", 2)
    show("refuse a line of 100 MB", f"{refusal.seconds:.2f} s, {refusal.megabytes:.0f} MB")


def prompts() -> None:
    """The prompts of the tests, each with a word of the aspell list added."""
    rows = (ROOT / "tests/cases/prompts.tsv").read_text().splitlines()[2:]
    written = [re.sub("«|→.*?»", "", row.split("\t")[1]) for row in rows]
    words = aspell_words()
    costs = []
    for count in (10_000, 100_000):
        Path("prompts.txt").write_text("".join(
            f"{words[at % len(words)]} {written[at % len(written)]}\n" for at in range(count)))
        costs.append(measure("akshara prompts prompts.txt --format json", 2))
    show("100,000 prompts, time against 10,000, and memory",
         f"{costs[1].seconds / costs[0].seconds:.1f}× ({costs[1].seconds:.1f} s), "
         f"{costs[1].megabytes:.0f} MB")


def queue() -> None:
    aspell_words()
    times = []
    for _ in range(5):
        start = time.perf_counter()
        with subprocess.Popen(["akshara", "serve", "aspell.txt"], stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL, text=True) as server:
            assert server.stdout
            connection = HTTPConnection(server.stdout.readline().split("/")[2])
            connection.request("POST", "/api/queue", "{}")
            assert b"candidates" in connection.getresponse().read()
            times.append(time.perf_counter() - start)
            server.kill()
    show("from starting serve on the aspell list to its first word", f"{min(times):.2f} s")


def validate() -> None:
    measure(f"akshara generate {distinct_words(1_002_000)} -o million.pls", 1)
    ours = measure("akshara validate million.pls", 2)
    peer = measure(f"xmllint --noout --stream --schema '{ROOT}/schemas/pls.xsd' million.pls", 2)
    show("validate a million lexemes, time against xmllint --stream",
         f"{ours.seconds / peer.seconds:.2f}× ({ours.seconds:.1f} s, {peer.seconds:.1f} s)")
    show("validate a million lexemes, memory",
         f"{ours.megabytes:.0f} MB (xmllint {peer.megabytes:.0f} MB)")


def lexicons() -> None:
    measure(f"akshara generate {distinct_words(100_000)} -o big.pls", 1)
    Path("broken.pls").write_text(Path("big.pls").read_text().replace("</lexeme>", "</lexem>"))
    peer = measure("xmllint --output /dev/null big.pls", 2)
    for job in ("fix broken.pls", "merge big.pls big.pls", "export big.pls --alphabet x-sampa",
                "export big.pls --format espeak", "generate --base big.pls one.txt"):
        Path("one.txt").write_text("कमला\n")
        ours = measure(f"akshara {job}", 2)
        show(f"100,000 lexemes, {job}, against xmllint",
             f"{ours.seconds / peer.seconds:.1f}× ({ours.seconds:.1f} s), {ours.megabytes:.0f} MB")


def store() -> None:
    """Half of the entries are respellings and half IPA, and a fifth bear on words of the list."""
    measure(f"akshara generate {distinct_words(100_000)} --format tsv -o other.tsv", 1)
    Path("some.txt").write_text("\n".join(aspell_words()[::4]))
    measure("akshara generate some.txt --format tsv -o some.tsv", 1)
    rows = [line.split("\t") for name in ("some.tsv", "other.tsv") for line in open(name)]
    # Two spellings that repair to one word would conflict; they sound alike, so one is kept.
    rows = list({row[1]: row for row in rows}.values())
    values = {row[0]: row[at % 2] for at, row in enumerate(rows) if row[2:4] == ["formal", ""]}
    with open("entries.tsv", "w") as out:
        for word in list(values)[:100_000]:
            print("pronunciation", word, values[word], sep="\t", file=out)
    imported = measure("akshara exceptions import entries.tsv --store big.db", 1)
    show("import 100,000 entries", f"{imported.seconds:.2f} s")
    for jobs in (1, 2):
        command = f"akshara generate aspell.txt --jobs {jobs} -o /dev/null"
        stored, plain = race(command + " --store big.db", command)
        show(f"the aspell list with that store, --jobs {jobs}, time against none",
             f"{stored / plain:.2f}× ({stored:.3f} s, {plain:.3f} s)")


def output_of(command: str, text: str = "") -> str:
    return subprocess.run(command, shell=True, check=True, input=text, text=True,
                          capture_output=True).stdout


def without_plurals(name: str) -> Path:
    """A development list, less the plurals in -ों and -ें, on which the lists have no one habit."""
    rows = (SHARED / f"data/gold/{name}.dev.tsv").read_text().splitlines(keepends=True)
    path = Path(f"{name}.tsv")
    path.write_text("".join(row for row in rows if not row.split("\t")[0].endswith(("ों", "ें"))))
    return path


def espeak_rows(words: list[str], texts: list[str], options: str = "") -> str:
    """Each word, with what espeak-ng says for its text."""
    said = output_of(f"espeak-ng {options} -q --ipa -v hi", "\n".join(texts)).splitlines()
    # It prints unstressed long i and u with no length mark.
    return "".join(word + "\t" + re.sub("([iu]\u0303?)(?![ː\u0303])", r"\1ː", ipa) + "\n"
                   for word, ipa in zip(words, said, strict=True))


def engines() -> None:
    """What espeak-ng and Festival make of our outputs."""
    sample = aspell_words()[::200]
    Path("nsk.scm").write_text(output_of("akshara generate --format festival-nsk",
                                         "\n".join(sample)))
    Path("say.scm").write_text('(voice_hindi_NSK_diphone) (load "nsk.scm")' + "".join(
        f'(print (length (utt.relation.items (utt.synth (Utterance Text "{word}")) \'Segment)))'
        "(fflush nil)" for word in sample))
    said = output_of("festival --batch say.scm 2>&1")
    spoken = sum(int(phones) > 2 for phones in re.findall(r"(?m)^\d+$", said))
    show(f"Festival speaks, of {len(sample)} words; missing diphones",
         f"{spoken}; {said.count('default diphone')}")
    if not SHARED.exists():
        return
    reference = without_plurals("dictionary")
    words = [line.split("\t")[0] for line in reference.read_text().splitlines()]

    def score(what: str, texts: list[str], options: str = "") -> None:
        Path("said.tsv").write_text(espeak_rows(words, texts, options))
        show(what, output_of(f"'{SHARED}/tools/score' '{reference}' said.tsv").strip())

    score("espeak-ng alone", words)
    for option in ("", "--needed"):
        entries = output_of(f"akshara generate --format espeak {option}", "\n".join(words))
        output_of("akshara espeak-data -o voice", entries)
        score(f"with {len(entries.splitlines())} entries {option}", words, "--path=voice")
    aliases = dict(re.findall(r"<grapheme>(.*)</grapheme>\s*<alias>(.*)<",
                              output_of("akshara generate --profile alias", "\n".join(words))))
    score(f"with {len(aliases)} respellings", [aliases.get(word, word) for word in words])


def accuracy() -> None:
    """Word and nasal accuracy of each engine and of espeak-ng, by the reference scorer."""
    if not SHARED.exists():
        print("accuracy: skipped, since the reference data is not in ../shared")
        return
    for engine in ("default", "default --nuktas written", "forest", "rules", "ohala", "pandey",
                   "roy", "espeak-ng"):
        figures = []
        for name in ("dictionary", "wiktionary", "names"):
            reference = without_plurals(name)
            words = [line.split("\t")[0] for line in reference.read_text().splitlines()]
            if engine == "espeak-ng":
                rows = espeak_rows(words, words)
            else:
                rows = output_of(f"akshara generate --format tsv --engine {engine}",
                                 "\n".join(words))
            Path("said.tsv").write_text(rows)
            scores = output_of(f"'{SHARED}/tools/score' '{reference}' said.tsv").split()
            figures.append(f"{name} {scores[1]} {scores[3]}")
        print(f"{engine:<25}", " | ".join(figures))


def doubt() -> None:
    """How well the default engine knows which words to doubt."""
    if not SHARED.exists():
        print("doubt: skipped, since the reference data is not in ../shared")
        return
    lists = {name: without_plurals(name) for name in ("dictionary", "wiktionary", "names")}
    quoted = {name: f"'{path}'" for name, path in lists.items()}
    for name, files in (*quoted.items(), ("the three as one", " ".join(quoted.values()))):
        for line in output_of(f"akshara evaluate {files}").splitlines():
            if line.startswith("doubt"):
                show(name, line.split(maxsplit=1)[1])


def checked(kind: str, cases: str) -> str:
    return output_of(f"AKSHARA=akshara '{SHARED}/tools/check' {kind} '{SHARED / cases}'").strip()


def typed() -> None:
    """Words as people type them."""
    if not SHARED.exists():
        print("typed: skipped, since the reference data is not in ../shared")
        return
    show("news words with ज or फ", checked("nuktas", "data/typed/nuktas.dev.tsv"))
    show("everyday English words", checked("latin", "data/typed/english.dev.tsv"))
    spellings: dict[str, list[str]] = {}
    for line in (SHARED / "data/typed/romanised.dev.tsv").read_text().splitlines():
        spellings.setdefault(line.split("\t")[1], []).append(line.split("\t")[0])
    for table in ROOT.glob("training/latin/*.tsv"):
        for line in table.read_text().splitlines():
            spellings.pop(line.split("\t")[0], None)
    Path("latin.tsv").write_text("".join(f"{latin}\t{'|'.join(words)}\n"
                                         for latin, words in spellings.items()))
    show("Hindi in Latin letters", checked("latin", str(Path("latin.tsv").resolve())))
    show("the reference prompts", checked("prompts", "cases/prompts.tsv"))
    rows = re.sub("(?m)^[^\t]*", lambda word: re.sub("([जफ])\u093c", r"\1", word[0]),
                  normalize("NFC", without_plurals("dictionary").read_text()))
    Path("stripped.tsv").write_text(rows)
    said = output_of("cut -f1 stripped.tsv | akshara generate --format tsv")
    Path("said.tsv").write_text(said)
    show("the dictionary list without the nuktas of ज़ and फ़",
         output_of(f"'{SHARED}/tools/score' stripped.tsv said.tsv").strip())


def matches_of(arguments: str, words: list[str]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {word: [] for word in words}
    for line in output_of(f"akshara similar {arguments}", "\n".join(found)).splitlines():
        found[line.split("\t")[0]].append(line.split("\t")[1])
    return found


def spelling() -> None:
    # Misspelt, so that most queries are not in the list.
    queries = [word.replace("ि", "ी").replace("त", "थ") + "ा" for word in aspell_words()[::20]]
    Path("queries.txt").write_text("\n".join(queries) + "\n")
    ours = measure("akshara similar spelling --words aspell.txt < queries.txt", 3)
    peer = measure("aspell -a -l hi --encoding utf-8 < queries.txt", 3)
    show(f"{len(queries):,} spelling queries, speed against aspell -a",
         f"{peer.seconds / ours.seconds:.2f}× ({ours.seconds:.2f} s, {peer.seconds:.2f} s)")
    if not SHARED.exists():
        return
    pairs = [line.split() for line in open(SHARED / "data/text/misspellings.dev.tsv")]
    for unit in ("letter", "akshara"):
        found = matches_of(f"spelling --words aspell.txt --by {unit}", [row[0] for row in pairs])
        shares = [sum(normalize("NFC", right) in found[wrong][:top] for wrong, right in pairs)
                  / len(pairs) for top in (1, 5)]
        show(f"correction first, and in the first five, by {unit}",
             f"{shares[0]:.1%}, {shares[1]:.1%}")


def levenshtein(first: str, second: str) -> int:
    row = list(range(len(second) + 1))
    for y, a in enumerate(first, 1):
        above, row = row, [y]
        for x, b in enumerate(second, 1):
            row.append(min(above[x] + 1, row[-1] + 1, above[x - 1] + (a != b)))
    return row[-1]


def cognates() -> None:
    """Each Hindi word that has a cognate, against all the words of the other language."""
    if not SHARED.exists():
        print("cognates: skipped, since the reference data is not in ../shared")
        return
    lines = (SHARED / "data/text/cognates.tsv").read_text().splitlines()[1:]
    rows = [row for line in lines if (row := normalize("NFC", line).split("\t"))[3]]
    total = ours = peer = 0
    for language in sorted({row[2] for row in rows} - {"Hindi"}):
        words = [row[3] for row in rows if row[2] == language]
        Path("other.txt").write_text("\n".join(words))
        right = {hindi[3]: same for hindi in rows if hindi[2] == "Hindi" and (
            same := [row[3] for row in rows if row[1:3] == [hindi[1], language]])}
        found = matches_of("cognates --words other.txt --top 1", list(right))
        texts = words + list(right)
        latin = dict(zip(texts, output_of("uconv -x Any-Latin", "\n".join(texts)).split("\n")))
        for word, same in right.items():
            total += 1
            ours += found[word][0] in same
            peer += min(words, key=lambda other: levenshtein(latin[word], latin[other])) in same
    show(f"cognate first of {total}, and by Levenshtein on ISO 15919",
         f"{ours / total:.1%}, {peer / total:.1%}")


def fonts() -> None:
    subprocess.run([sys.executable, ROOT / "tests/bench/fonts.py", "akshara"], check=True)


BENCHMARKS: list[Callable[[], None]] = [
    accuracy, doubt, typed, engines, fonts, speed, running_text, prompts, queue, validate,
    lexicons, store, spelling, cognates]


def main(build: str, *names: str) -> None:
    known = {benchmark.__name__: benchmark for benchmark in BENCHMARKS}
    if not set(names) <= set(known):
        sys.exit("the benchmarks are: " + " ".join(known))
    os.environ["PATH"] = os.pathsep.join([build, f"{build}/tests", os.environ["PATH"]])
    os.environ.pop("AKSHARA_STORE", None)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in names or known:
            known[name]()


if __name__ == "__main__":
    main(*sys.argv[1:])
