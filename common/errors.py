"""Refusals: everything the product declines, with a German message and an HTTP status."""

from collections.abc import Mapping


class Refusal(Exception):
    """The situation or the Regelwerk forbids it. `field` names the input at fault, if there is one."""

    status = 409

    def __init__(self, message: str, *, field: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.fields: Mapping[str, str] = {field: message}


class Forbidden(Refusal):
    status = 403


class NotFound(Refusal):
    status = 404


class TooLarge(Refusal):
    status = 413


class Invalid(Refusal):
    status = 422


class TooFrequent(Refusal):
    status = 429


class Unavailable(Refusal):
    status = 503
