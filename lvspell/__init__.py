"""A Latvian spell-checker and wordlist generator."""

__version__ = "0.1.0"
