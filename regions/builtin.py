"""The built-in region."""


def ensure_builtin() -> None:
    """Store the built-in region unless it is there."""
