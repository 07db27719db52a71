"""A query's conditions on readings, checked against the names that the language has."""

from functools import cache

from speller.errors import check_names
from speller.morphology.language import Language
from speller.morphology.lexeme import Lexeme
from speller.morphology.parts import Cell
from speller.morphology.tagpattern import tag_filter
from speller.morphology.tagset import PART_OF_SPEECH, Status, universal_features
from speller.selection.query import CORRECT, TOLERATED, Query


class Conditions:
    """Tests lexemes and the names of their cells."""

    def __init__(self, query: Query, language: Language) -> None:
        self._query, self._tagset = query, language.tagset
        self._features = [name for name in query.features if "=" not in name]
        patterns = [name for name in query.features if "=" in name] + ([query.tag] if query.tag else [])
        self._check(language)
        self._tags = [tag_filter(pattern, self._tagset) for pattern in patterns]
        implied = any(self._tagset.labels[label].status for label in query.labels)
        self.verdicts = frozenset(query.verdicts or ([CORRECT, TOLERATED] if implied else [CORRECT]))
        pairs = (CORRECT, Status.RECOMMENDED), (TOLERATED, Status.TOLERATED)
        self.statuses = frozenset(status for verdict, status in pairs if verdict in self.verdicts)
        self.on_tags = bool(query.parts_of_speech or patterns)
        self.on_tags_alone = not any((self._features, query.labels, query.without, query.sources))
        self._on_names = any((self.on_tags, self._features, query.labels, query.without))
        self.on_readings = self._on_names or query.lemmas or bool(query.sources)
        self._barred = frozenset(self._tagset.labels.keys() & query.without)
        named = {*query.parts_of_speech, *self._features, *query.labels, *query.without}
        self._needs_tag = bool(patterns) or not named.isdisjoint(self._tagset.by_category(()).values())
        # Cells differ in many names but few that matter, so one answer serves thousands.
        features = self._tagset.features
        kinds = {features[name].category for name in named if name in features}
        rivals = (name for name, each in features.items() if self._needs_tag or each.category in kinds)
        self._matters = named.union(rivals).__contains__
        self._known = cache(self._allows_names)
        self.allows_tag = cache(self._allows_tag)

    def allows_lexeme(self, lexeme: Lexeme) -> bool:
        """Say whether a lexeme may have a fitting form, as far as can be told without inflecting it."""
        sources = self._query.sources
        return (not sources or lexeme.source in sources) and self._barred.isdisjoint(lexeme.labels)

    def allows_cell(self, cell: Cell) -> bool:
        """Say whether a cell's features and labels fit, its status aside."""
        return not self._on_names or self._known(tuple(filter(self._matters, cell.names)))

    def _allows_tag(self, tag: str, features: str) -> bool:
        """Say whether a reading fits, as far as can be told from its tag and its UD features."""
        starts = tuple(self._tagset.features[name].letter for name in self._query.parts_of_speech)
        return tag.startswith(starts or "") and all(
            fits(tag, universal_features(features)) for fits in self._tags
        )

    def _allows_names(self, names: tuple[str, ...]) -> bool:
        query, tagset = self._query, self._tagset
        tag, universal = tagset.describe(names) if self._needs_tag else ("", {})
        # A default holds only where the tag has a place for it: a verb is not a common noun.
        tagged = tagset.positions(tag) if tag else []
        held = {name for kind, name in tagset.by_category(names).items() if name in names or kind in tagged}
        held.update(tagset.labels.keys() & names)
        return (
            held.isdisjoint(query.without)
            and held.issuperset(self._features)
            and all(
                not any_of or not held.isdisjoint(any_of) for any_of in (query.parts_of_speech, query.labels)
            )
            and all(fits(tag, universal) for fits in self._tags)
        )

    def _check(self, language: Language) -> None:
        query, features = self._query, self._tagset.features
        labels = [name for name, label in self._tagset.labels.items() if label.status < Status.WRONG]
        parts = [name for name, feature in features.items() if feature.category == PART_OF_SPEECH]
        check_names("part of speech", query.parts_of_speech, parts)
        check_names("feature", self._features, features)
        check_names("label", query.labels, labels)
        check_names("label or feature", query.without, [*labels, *features])
        check_names("source", query.sources, language.sources)
