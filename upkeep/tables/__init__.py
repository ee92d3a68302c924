"""Master data as spreadsheets: the columns, and reading and writing them."""
