"""Split words into morphemes and syllables. `Segmenter` is the way in."""

from speller.segmentation.morpheme import Kind, Morpheme
from speller.segmentation.segmenter import Segmentation, Segmenter

__all__ = ["Kind", "Morpheme", "Segmentation", "Segmenter"]
