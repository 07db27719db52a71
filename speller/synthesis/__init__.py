"""Tables for any word: `synthesiser` for one word, `names` for a full name, `guessing` for a new one."""
