"""The figures of docs/fonts.md. usage: fonts.py PROGRAM [--errors]"""
import random
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared/data/fonts"
HINDI = ("krutidev", "chanakya", "walkman", "shusha")
OTHERS = ("preeti", "tscii", "bamini", "anu", "nudi", "karthika", "gujarati-ls")
Pairs = list[tuple[str, str]]


def convert(font: str, lines: list[str]) -> Pairs:
    """Each line's font and text."""
    done = subprocess.run([sys.argv[1], "convert", "--show-font", "--font", font], check=True,
                          input="\n".join(lines) + "\n", capture_output=True, encoding="utf-8")
    rows = (row.partition("\t") for row in done.stdout.split("\n")[:-1])
    return [(name, text) for name, _, text in rows]


def pairs_of(font: str) -> Pairs:
    if font == "none":
        text = (ROOT / "docs/architecture.md").read_text()
        return [(word, word) for word in sorted(set(re.findall(r"(?<= )[A-Za-z]+(?= )", text)))]
    path = DATA / ("" if font in HINDI else "other-scripts") / f"{font}.tsv"
    rows = (row.split("\t") for row in path.read_text().rstrip("\n").split("\n"))
    return [(row[0], row[1]) for row in rows]


def as_mac_roman(text: str) -> str:
    codes = (bytes([ord(c)]) if ord(c) < 256 else c.encode("cp1252") for c in text)
    return b"".join(codes).decode("mac-roman")


def line_of(pairs: Pairs, words: int) -> tuple[str, str]:
    typed, meant = zip(*random.sample(pairs, words))
    return " ".join(typed), " ".join(meant)


def named_alone(font: str, lines: Pairs) -> str:
    """The share of lines whose font is named when each is a whole file."""
    return f"{sum(convert('auto', [typed])[0][0] == font for typed, _ in lines) / len(lines):.0%}"


def in_documents(font: str, pairs: Pairs) -> list[str]:
    """The shares of lines named and of words right, in ten documents of 40 lines."""
    named = right = words = 0
    for _ in range(10):
        lines = [line_of(pairs, random.randint(1, 8)) for _ in range(40)]
        for (name, text), (_, meant) in zip(convert("auto", [a for a, _ in lines]), lines):
            named += name == font
            right += sum(a == b for a, b in zip(text.split(" "), meant.split(" ")))
            words += len(meant.split(" "))
    return [f"{named / 400:.1%}", f"{right / words:.1%}"]


def measure(title: str, font: str, pairs: Pairs) -> None:
    random.seed(1)
    cells = [title, ""]
    if font != "none":
        read = convert(font, [typed for typed, _ in pairs])
        wrong = [(*pair, text) for pair, (_, text) in zip(pairs, read) if text != pair[1]]
        cells[1] = f"{len(pairs) - len(wrong)} of {len(pairs)}"
        if "--errors" in sys.argv:
            print(*wrong)
    cells.append(named_alone(font, random.sample(pairs, 50)))
    cells.append(named_alone(font, [line_of(pairs, 5) for _ in range(50)]))
    print("|", " | ".join(cells + in_documents(font, pairs)), "|", flush=True)


def main() -> None:
    if not DATA.exists():
        print("skipped, since the reference data is not in ../shared")
        return
    print("| font | word pairs | a word | a line | a document | its words |")
    print("|---|---|---|---|---|---|")
    for font in HINDI + OTHERS:
        measure(f"`{font}`", font, pairs_of(font))
    measure("`anu` as Mac Roman", "anu", [(as_mac_roman(a), b) for a, b in pairs_of("anu")])
    measure("English", "none", pairs_of("none"))


if __name__ == "__main__":
    main()
