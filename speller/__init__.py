"""The model of inflection and the checker. Internal, and holds no Latvian: that is in `dictionaries`."""
