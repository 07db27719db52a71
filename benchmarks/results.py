"""What a measurement returns: tables, the project's targets that they bear on, and lists to read."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Figure:
    """A number, and the format string that shows it."""

    value: float
    style: str = "{:,.0f}"

    def __str__(self) -> str:
        return self.style.format(self.value)


# None is a cell that does not apply.
Cell = Figure | str | int | None


def share(part: float, whole: float, digits: int = 2) -> Figure:
    """Return a percentage, which is nought if there is nothing to count."""
    return Figure(part / whole if whole else 0, f"{{:.{digits}%}}")


def times(ours: float, theirs: float) -> Figure:
    """Return a ratio."""
    return Figure(ours / theirs if theirs else float("inf"), "{:.2f}×")


def seconds(value: float) -> Figure:
    """Return a time."""
    return Figure(value, "{:.2f} s" if value < 10 else "{:.1f} s")


def megabytes(size: float) -> Figure:
    """Return a number of bytes in millions."""
    return Figure(size / 1e6, "{:,.0f} MB")


@dataclass(frozen=True)
class Table:
    """Rows by their labels. `title` heads the labels, and `columns` the cells."""

    title: str
    columns: Sequence[str]
    rows: Mapping[str, Sequence[Cell]]
    caption: str = ""


@dataclass(frozen=True)
class Target:
    """One of the project's goals. The bound is in the unit of the measured figure."""

    name: str
    measured: Figure
    relation: Literal["at least", "at most"]
    bound: float

    @property
    def is_met(self) -> bool:
        """Judge by the exact value, which may miss a bound that it rounds to."""
        value = self.measured.value
        return value >= self.bound if self.relation == "at least" else value <= self.bound


@dataclass(frozen=True)
class Result:
    """One measurement. `listings` are for maintainers, by title, with the most telling lines first."""

    tables: Sequence[Table]
    targets: Sequence[Target] = ()
    listings: Mapping[str, Sequence[str]] = field(default_factory=dict)


def commonest(counts: Counter[str]) -> list[str]:
    """Make a listing of counted things."""
    return [f"{each}\t{count}" for each, count in counts.most_common()]
