"""Speed and memory, each as a ratio to a peer in the same run: bench.py BUILD [NAME...]"""
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

ROOT = Path(__file__).resolve().parents[2]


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
    print(f"{what:<62}{figure}", flush=True)


def validate() -> None:
    measure(f"akshara generate {distinct_words(1_002_000)} -o million.pls", 1)
    ours = measure("akshara validate million.pls", 2)
    peer = measure(f"xmllint --noout --stream --schema '{ROOT}/schemas/pls.xsd' million.pls", 2)
    show("validate a million lexemes, time against xmllint --stream",
         f"{ours.seconds / peer.seconds:.2f}× ({ours.seconds:.1f} s, {peer.seconds:.1f} s)")
    show("validate a million lexemes, memory",
         f"{ours.megabytes:.0f} MB (xmllint {peer.megabytes:.0f} MB)")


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
    plain = measure("akshara generate aspell.txt --jobs 1 -o /dev/null", 9)
    stored = measure("akshara generate aspell.txt --jobs 1 -o /dev/null --store big.db", 9)
    show("import 100,000 entries", f"{imported.seconds:.2f} s")
    show("the aspell list with that store, time against none",
         f"{stored.seconds / plain.seconds:.2f}× ({stored.seconds:.2f} s, {plain.seconds:.2f} s)")


def output_of(command: str, text: str = "") -> str:
    return subprocess.run(command, shell=True, check=True, input=text, text=True,
                          capture_output=True).stdout


def accuracy() -> None:
    """Word and nasal accuracy of each engine and of espeak-ng, by the reference scorer."""
    shared = ROOT.parent / "shared"
    if not shared.exists():
        print("accuracy: skipped, since the reference data is not in ../shared")
        return
    for engine in ("default", "forest", "rules", "ohala", "pandey", "roy", "espeak-ng"):
        figures = []
        for name in ("dictionary", "wiktionary", "names"):
            reference = shared / f"data/gold/{name}.dev.tsv"
            words = [line.split("\t")[0] for line in reference.read_text().splitlines()]
            if engine == "espeak-ng":
                said = output_of("espeak-ng -q --ipa -v hi", "\n".join(words)).splitlines()
                # It prints unstressed long i and u with no length mark.
                rows = "".join(word + "\t" + re.sub("([iu]\u0303?)(?![ː\u0303])", r"\1ː", ipa)
                               + "\n" for word, ipa in zip(words, said, strict=True))
            else:
                rows = output_of(f"akshara generate --format tsv --engine {engine}",
                                 "\n".join(words))
            Path("said.tsv").write_text(rows)
            scores = output_of(f"'{shared}/tools/score' '{reference}' said.tsv").split()
            figures.append(f"{name} {scores[1]} {scores[3]}")
        print(f"{engine:<10}", " | ".join(figures))


BENCHMARKS: list[Callable[[], None]] = [accuracy, validate, store]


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
