"""Time `lvspell wordlist` on queries from the narrowest to the whole list."""

import shlex

from benchmarks.bench import Bench
from benchmarks.peers import LVSPELL, Job, describe_machine, take_turns
from benchmarks.results import Cell, Result, Table, Target, megabytes, seconds

_NARROW = "--length 5"
_QUERIES = (
    "--rack 'kartiņ?' --length 6-",
    _NARROW,
    "--lemmas --pos verb --order frequency --limit 100",
    "--length 5 --lemmas --without proper,abbreviation,offensive",
    "--length 5 --pos noun",
    "--pattern '*tājs'",
    "",
)


def measure(bench: Bench) -> Result:
    """Time each query. With no peer to come close to, fewer runs will do."""
    jobs = [Job((LVSPELL, "wordlist", *shlex.split(query))) for query in _QUERIES]
    timings = dict(zip(_QUERIES, take_turns(jobs, (bench.runs + 1) // 2), strict=True))
    rows: dict[str, list[Cell]] = {
        f"`{query}`" if query else "no filter": [
            each.output.count("\n"),
            seconds(each.seconds),
            megabytes(each.peak_bytes),
            len(each.runs),
        ]
        for query, each in timings.items()
    }
    table = Table(
        "`lvspell wordlist`", ("words", "time", "peak memory", "runs"), rows, f"{describe_machine()}."
    )
    narrow = Target(
        "wordlist: time for all five-letter words", seconds(timings[_NARROW].seconds), "at most", 2
    )
    return Result([table], [narrow])
