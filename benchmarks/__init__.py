"""Measure lvspell beside hunspell, aspell and the reference jar: `python -m benchmarks DATA_FOLDER`.

Each measurement is a module whose `measure` takes a `bench.Bench` and returns a `results.Result`.
`parts` lists them, `summary` and `chart` draw on several, and `pages` writes the Markdown.
"""
