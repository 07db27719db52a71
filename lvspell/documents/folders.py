"""List the files under a folder in a fixed order, leaving out what git would."""

import os
import re
from collections.abc import Callable, Iterator

from pathspec import GitIgnoreSpec

from speller.errors import LvspellError

_REPOSITORIES = (".git", ".hg", ".svn")
# Word keeps ~$vēstule.docx beside an open document, and it is no document itself.
_LOCK_PREFIX = "~$"

# Each ignore file with the folder that its patterns start from, outermost first.
_Rules = tuple[tuple[str, GitIgnoreSpec], ...]


def walk(folder: str, is_excluded: Callable[[str], bool]) -> Iterator[str | LvspellError]:
    """Yield the regular files by name, and an error for each folder that cannot be listed.

    Links to folders are not followed. The folder itself is read even if git ignores it.
    """
    stack: list[tuple[str, _Rules | None]] = [(folder, _rules_above(os.path.abspath(folder)))]
    while stack:
        path, rules = stack.pop()
        if rules is None:
            yield path
            continue
        absolute = os.path.abspath(path)
        rules = (() if _is_repository(absolute) else rules) + _rules_in(absolute)
        try:
            entries = sorted(os.scandir(path), key=lambda entry: entry.name, reverse=True)
        except OSError as error:
            yield LvspellError(f"{path}: cannot read: {error.strerror}")
            continue
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            child = entry.name if path == os.curdir else entry.path
            if entry.name in _REPOSITORIES or entry.name.startswith(_LOCK_PREFIX):
                continue
            if _is_ignored(os.path.join(absolute, entry.name), rules, is_folder=is_folder):
                continue
            if (is_folder or os.path.isfile(child)) and not is_excluded(child):
                stack.append((child, rules if is_folder else None))


def _is_repository(folder: str) -> bool:
    return os.path.exists(os.path.join(folder, ".git"))


def _rules_above(start: str) -> _Rules:
    folder = start
    rules: _Rules = ()
    while not _is_repository(folder) and folder != os.path.dirname(folder):
        folder = os.path.dirname(folder)
        rules = _rules_in(folder) + rules
    # Whoever names an ignored folder wants it checked, so the rule that hides it must go.
    return tuple(rule for rule in rules if not _is_ignored(start, (rule,), is_folder=True))


def _rules_in(folder: str) -> _Rules:
    rules = []
    for name in (os.path.join(".git", "info", "exclude"), ".gitignore"):
        try:
            with open(os.path.join(folder, name), encoding="utf-8-sig", errors="surrogateescape") as stream:
                lines = list(filter(_is_pattern, stream.read().split("\n")))
        except OSError:
            continue
        rules.append((os.path.join(folder, ""), GitIgnoreSpec.from_lines(lines)))
    return tuple(rules)


def _is_pattern(line: str) -> bool:
    """Git passes over a line that it cannot read, where pathspec raises."""
    try:
        GitIgnoreSpec.from_lines([line])
    except (ValueError, re.error):
        return False
    return True


def _is_ignored(path: str, rules: _Rules, *, is_folder: bool) -> bool:
    for base, spec in reversed(rules):
        ignored = spec.check_file(path.removeprefix(base) + "/" * is_folder).include
        if ignored is not None:
            return ignored
    return False
