"""The screens that combine packages: board, wall display and instructor console."""
