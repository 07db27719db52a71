"""Reading the grammar and the lexicon, and inflecting by them. Start from `language` and `inflection`."""
