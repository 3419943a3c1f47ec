"""One thin writer for each file format, all fed the same `Sheet`."""
