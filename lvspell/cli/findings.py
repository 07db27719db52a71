"""From the paths given to `lvspell check` to its findings, in a stable order and on every core."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from lvspell.cli.common import progress
from lvspell.documents import Passage, Place, kind_of
from lvspell.documents.advice import Adviser
from lvspell.documents.files import STDIN, file_passages, naming
from lvspell.settings import Settings, load_settings
from speller.checking.checker import Advice, Checker
from speller.checking.verdicts import Verdict
from speller.errors import LvspellError
from speller.files.encodings import BinaryError

# Findings are shown in batches this big, so that a long file's first ones do not wait for its last.
_BATCH = 200
# Below this many bytes, starting workers costs more than they save. Suggestions are the slow part.
_WORTH_WORKERS = 100_000
_WORTH_WORKERS_FOR_WORDS = 3_000_000


class Options(NamedTuple):
    """What the command line says about reading and judging."""

    strict: bool
    kind: str | None
    encoding: str | None
    words_only: bool
    with_context: bool = False


class Target(NamedTuple):
    """A file to check, and whether the user named it or it was met in a folder."""

    path: str
    named: bool


class Finding(NamedTuple):
    """A reported word. `context`, if asked for, is the source before it, at it and after it."""

    path: str
    place: Place
    word: str
    verdict: Verdict
    advice: Advice
    context: tuple[str, str, str]

    @property
    def where(self) -> str:
        """The place as editors read it: `path:line:column`."""
        return f"{self.path}:{self.place.line}:{self.place.column}"


class Outcome(NamedTuple):
    """The next things to show of one file: findings, or only their words, or why it could not be checked."""

    findings: tuple[Finding, ...] = ()
    words: tuple[str, ...] = ()
    error: str = ""


def targets(paths: Iterable[str]) -> Iterator[Target | Outcome]:
    """Yield each file to check once, and in its turn the error of any path that cannot be searched."""
    seen = set()
    for path in paths:
        try:
            for target in _under(path):
                if isinstance(target, Outcome):
                    yield target
                elif (real := os.path.realpath(target.path)) not in seen:
                    seen.add(real)
                    yield target
        except LvspellError as error:
            yield Outcome(error=str(error))


def _under(path: str) -> Iterator[Target | Outcome]:
    if path == STDIN:
        yield Target(path, named=True)
    elif os.path.isdir(path):
        from lvspell.documents.folders import walk

        for each in walk(path, _is_excluded):
            yield Target(each, named=False) if isinstance(each, str) else Outcome(error=str(each))
    elif not _is_excluded(path):
        yield Target(path, named=True)


def _is_excluded(path: str) -> bool:
    # Faulty settings are reported when a file that they govern is checked, and hide no other file.
    with suppress(LvspellError):
        return load_settings(path).is_excluded(path)
    return False


def checker_for(path: str, options: Options) -> Checker:
    """Return the checker that a file's settings describe."""
    settings = load_settings(os.curdir if path == STDIN else path)
    return _checker(settings._replace(strict=True) if options.strict else settings)


@cache
def _checker(settings: Settings) -> Checker:
    return settings.checker(progress)


class Finder:
    """Finds what to report in the passages of one file."""

    def __init__(self, path: str, options: Options) -> None:
        self._path, self._with_context = path, options.with_context
        self._checker = checker_for(path, options)
        self._adviser = Adviser(self._checker)

    def words(self, passage: Passage) -> tuple[str, ...]:
        """Return a passage's reported words."""
        return tuple(flag.word for flag in self._checker.scan(passage.text))

    def findings(self, passage: Passage) -> Iterator[Finding]:
        """Yield a passage's findings with their places and advice."""
        for start, end, word, verdict in self._checker.scan(passage.text):
            place = passage.locate(start, end)
            context = passage.source.context(place) if self._with_context else ("", "", "")
            yield Finding(self._path, place, word, verdict, self._adviser.advise(word, verdict), context)


def find(target: Target | Outcome, options: Options) -> Iterator[Outcome]:
    """Check one file, as it is read."""
    if isinstance(target, Outcome):
        yield target
        return
    path, finder = target.path, None
    try:
        with naming(path):
            for passage in file_passages(path, options.kind or kind_of(path), options.encoding):
                # A file that cannot be read is refused without waiting for the model.
                finder = finder or Finder(path, options)
                if options.words_only:
                    yield Outcome(words=finder.words(passage))
                    continue
                findings = finder.findings(passage)
                while batch := tuple(islice(findings, _BATCH)):
                    yield Outcome(batch)
    except LvspellError as error:
        if target.named or not isinstance(error, BinaryError):
            yield Outcome(error=str(error))


def find_in_all(found: list[Target | Outcome], options: Options) -> Iterator[Outcome]:
    """Check files, and yield their outcomes in the order of the files."""
    paths = [each.path for each in found if isinstance(each, Target)]
    workers = _workers(paths, options)
    if workers < 2:
        for target in found:
            yield from find(target, options)
        return
    import signal
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    # If the model must be compiled first, that happens once and here.
    with suppress(LvspellError):
        checker_for(paths[0], options)
    pool = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_DFL))
    share = min(16, len(found) // (8 * workers) + 1)
    try:
        for outcomes in pool.map(partial(_find_whole, options=options), found, chunksize=share):
            yield from outcomes
    except BrokenExecutor as error:
        raise LvspellError("a worker process was stopped, perhaps for lack of memory") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _find_whole(target: Target | Outcome, options: Options) -> list[Outcome]:
    return list(find(target, options))


def _workers(paths: list[str], options: Options) -> int:
    # A worker does not inherit standard input.
    if len(paths) < 2 or STDIN in paths:
        return 1
    size = sum(os.path.getsize(path) for path in paths if os.path.isfile(path))
    if size < (_WORTH_WORKERS_FOR_WORDS if options.words_only else _WORTH_WORKERS):
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    # Windows refuses more than 61.
    return min(cores, len(paths), 61)
