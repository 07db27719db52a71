"""Turn the published sources into the files under `dictionaries/lv/lexicon/`: `python -m importers`."""
