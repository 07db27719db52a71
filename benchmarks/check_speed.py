"""Time each checker on the treebank's training part as running text, and on one word."""

from dataclasses import replace

from benchmarks.bench import Bench
from benchmarks.checkers import EXPORT, NAMES, ONE_WORD
from benchmarks.peers import describe_machine, take_turns
from benchmarks.results import Figure, Result, Table, Target, megabytes, seconds, times
from generators.folder import lines

TEXT, MEMORY, START = "checking a long text", "peak memory in checking", "checking one word"
# A run of some milliseconds is noisy and cheap, so it is repeated more.
_ONE_WORD_REPEATS = 5


def running_text(treebank: str) -> tuple[str, int]:
    """Turn the treebank's rows into text, a sentence a line, and count the tokens."""
    pieces: list[str] = []
    tokens, gap = 0, ""
    for row in treebank.splitlines():
        if "\t" in row:
            pieces += gap, row.partition("\t")[0]
            tokens, gap = tokens + 1, " "
        elif row == "<g />":
            gap = ""
        elif row == "</s>":
            pieces.append("\n")
            gap = ""
    return "".join(pieces), tokens


def measure(bench: Bench) -> Result:
    """Time whole commands, so the time for one word is that of starting and loading the dictionary."""
    text, tokens = running_text((bench.jar.files / "train.txt").read_text(encoding="utf-8"))
    whole = take_turns([each.checking(text) for each in bench.checkers], bench.runs)
    short = [replace(each.checking(lines([ONE_WORD])), weigh=False) for each in bench.checkers]
    single = take_turns(short, bench.runs * _ONE_WORD_REPEATS)
    table = Table(
        "",
        NAMES,
        {
            TEXT: [seconds(each.seconds) for each in whole],
            MEMORY: [megabytes(each.peak_bytes) for each in whole],
            "distinct words reported": [len(set(each.output.splitlines())) for each in whole],
            START: [Figure(each.seconds * 1e3, "{:,.0f} ms") for each in single],
            "runs, of the text and of the word": [
                f"{len(long.runs)}, {len(word.runs)}" for long, word in zip(whole, single, strict=True)
            ],
        },
        f"The text has {tokens:,} tokens. {describe_machine()}.",
    )
    ours, export, hunspell, aspell = (each.seconds for each in whole)
    our_start, export_start, hunspell_start, _ = (each.seconds for each in single)
    targets = [
        Target("lvspell: time for a long text, to aspell's", times(ours, aspell), "at most", 1),
        Target(
            "lvspell: time for one word, to hunspell-lv's", times(our_start, hunspell_start), "at most", 2
        ),
        Target(f"lvspell: {MEMORY}", megabytes(whole[0].peak_bytes), "at most", 150),
        Target(
            f"{EXPORT}: time to load, to hunspell-lv's", times(export_start, hunspell_start), "at most", 3
        ),
        Target(f"{EXPORT}: time for a long text, to hunspell-lv's", times(export, hunspell), "at most", 1.5),
    ]
    return Result([table], targets)
