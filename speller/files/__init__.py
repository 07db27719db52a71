"""Reading and writing files: encodings, data files, atomic replacement and locks."""
