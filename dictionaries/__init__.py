"""Language facts as text, one folder a language. Internal: docs/data-formats.md describes the files."""

import os

LATVIAN = os.path.join(os.path.dirname(os.path.abspath(__file__)), "lv")
