"""One module for each thing that `lvspell build` writes. Internal."""
