- id: lvspell
  name: lvspell
  description: Check the spelling of Latvian documents.
  entry: lvspell check
  language: python
  files: (?i)\.(txt|md|markdown|mdown|mkd|x?html|htm|po|srt|vtt|odt|docx)$
  # These end in .txt, but hold no prose.
  exclude: (^|/)(lvspell-lexicon|requirements[^/]*|CMakeLists|robots)\.txt$
  # lvspell shares the files among the cores itself.
  require_serial: true
