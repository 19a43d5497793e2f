"""Records market streams to files, and turns recordings into tables."""
