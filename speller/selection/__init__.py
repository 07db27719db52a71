"""Select words by spelling, grammar, label and frequency. Wordlists, games and the API all use this.

selector = Selector(model)
selector.words(Query(min_length=5, max_length=5, lemmas=True, without=("proper", "offensive")))
selector.matches(Query(rack="kartiņa", order="frequency"))
"""

from speller.selection.query import VERDICTS, Query
from speller.selection.selector import Match, Selector

__all__ = ["VERDICTS", "Match", "Query", "Selector"]
