"""Read, sample and compare lists of millions of words, a batch at a time, without holding them in memory."""

import gzip
import random

PARTS = 64


def read_batches(path):
    """Yield the lines of a gzipped wordlist, in order, as lists."""
    with gzip.open(path, "rt", encoding="utf-8", newline="\n") as file:
        while text := file.read(1 << 20) + file.readline():
            yield text.removesuffix("\n").split("\n")


def sample(path, one_in, seed):
    rng = random.Random(seed)
    return [word for batch in read_batches(path) for word in rng.sample(batch, len(batch) // one_in)]


def listed_among(path, candidates):
    """Return those of the candidates, a set, that the wordlist holds."""
    return set().union(*(candidates.intersection(batch) for batch in read_batches(path)))


def differences(left, right, folder):
    """Return up to 20 words that only `left` has, and 20 that only `right` has. Both yield lists of words.

    Equal words hash into the same part on disk, so that the parts can be compared one by one.
    """
    only_left, only_right = [], []
    for parts in zip(_partition(left, folder / "left"), _partition(right, folder / "right"), strict=True):
        left_words, right_words = (set(part.read_bytes().split(b"\n")) - {b""} for part in parts)
        if left_words != right_words:
            only_left += sorted(left_words - right_words)[:20]
            only_right += sorted(right_words - left_words)[:20]
    return [word.decode() for word in only_left[:20]], [word.decode() for word in only_right[:20]]


def _partition(batches, folder):
    folder.mkdir()
    paths = [folder / str(number) for number in range(PARTS)]
    parts = [[] for _ in paths]

    def flush():
        for path, words in zip(paths, parts, strict=True):
            with path.open("ab") as file:
                file.write("\n".join([*words, ""]).encode())
            words.clear()

    waiting = 0
    for batch in batches:
        for word in batch:
            parts[hash(word) % PARTS].append(word)
        waiting += len(batch)
        if waiting > 50_000:
            flush()
            waiting = 0
    flush()
    return paths
