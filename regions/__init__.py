"""Master data: the region document, its versions and the built-in region."""
