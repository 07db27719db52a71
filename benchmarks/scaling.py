"""Show that `lvspell check` grows no faster than the text, and that hostile files end quickly.

Every run is under a cap on its address space, which counts the model too.
"""

import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks import peers
from benchmarks.bench import Bench
from benchmarks.documents import ENDINGS, HOSTILE, document
from benchmarks.results import Cell, Figure, Result, Table, Target, megabytes, seconds, times

# A short novel, a manual or a large program's translations.
_USUAL_WORDS = 50_000
_TIMES = 10
_MEMORY_CAP = 512_000_000
_CPU_CAP = 60


class _Cost(NamedTuple):
    """One run on one file. `message` is the last line of standard error."""

    seconds: float
    peak_bytes: int
    exit_code: int
    crashed: bool
    message: str


def measure(_bench: Bench) -> Result:
    """Check each kind of document at two sizes, and each hostile file."""
    rows: dict[str, list[Cell]] = {}
    growth, spoilt = [], 0
    for ending in ENDINGS:
        usual, large = (_check(f"a.{ending}", document(ending, _USUAL_WORDS * each)) for each in (1, _TIMES))
        growth += [large.seconds / usual.seconds, large.peak_bytes / usual.peak_bytes]
        spoilt += sum(each.crashed or each.exit_code == 2 for each in (usual, large))
        rows[f".{ending}"] = [
            cell for each in (usual, large) for cell in (seconds(each.seconds), megabytes(each.peak_bytes))
        ]
    sizes = [f"{_USUAL_WORDS:,} words", "peak memory", f"{_USUAL_WORDS * _TIMES:,} words", "peak memory"]
    caption = f"Under a cap of {megabytes(_MEMORY_CAP)}. {peers.describe_machine()}."

    trials = {name: _check(name, make()) for name, make in HOSTILE.items()}
    by_kind: dict[str, list[_Cost]] = {}
    for name, cost in trials.items():
        by_kind.setdefault(name.rpartition(".")[0], []).append(cost)
    hostile: dict[str, list[Cell]] = {
        kind: [
            len(costs),
            sum(each.exit_code == 2 for each in costs),
            seconds(max(each.seconds for each in costs)),
            megabytes(max(each.peak_bytes for each in costs)),
        ]
        for kind, costs in by_kind.items()
    }
    slowest = max(each.seconds for each in trials.values())
    spoilt += sum(each.crashed for each in trials.values())
    return Result(
        [
            Table("document", sizes, rows, caption),
            Table("hostile file", ("file types", "refused", "slowest", "peak memory"), hostile),
        ],
        [
            Target(
                "ten times the text: greatest growth of time or memory",
                times(max(growth), 1),
                "at most",
                _TIMES,
            ),
            Target("hostile files: the slowest", seconds(slowest), "at most", 5),
            Target("files that crashed, and ordinary ones refused", Figure(spoilt), "at most", 0),
        ],
        {"refusals": [f"{name}\t{cost.message}" for name, cost in trials.items() if cost.exit_code > 1]},
    )


def _check(name: str, content: bytes) -> _Cost:
    # Linux counts a child's peak from its parent's size, so the small GNU time stands between us.
    script = (
        f'cd "$1" && ulimit -v {_MEMORY_CAP // 1024} && ulimit -t {_CPU_CAP} && '
        'exec env time -f %M -o peak "$2" check "$3" >/dev/null 2>errors'
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(content)
        run = peers.measure(["sh", "-c", f"({script}); echo $?", "sh", folder, peers.LVSPELL, name])
        errors = Path(folder, "errors").read_text(encoding="utf-8")
        peak = int(Path(folder, "peak").read_text().split()[-1]) * 1024
    message = errors.strip().rpartition("\n")[2].removeprefix(f"lvspell: {name}: ")
    code = int(run.output)
    return _Cost(run.seconds, peak, code, code > 2 or "Traceback" in errors, message)
