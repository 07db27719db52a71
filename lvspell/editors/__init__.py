"""The protocols that editors speak: a language server in `server`, and the ispell pipe in `ispell`."""
