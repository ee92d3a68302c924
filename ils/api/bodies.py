"""Reading request bodies with the same validation and messages as the screens."""

from typing import Any

from django.http import HttpRequest
from pydantic import BaseModel

from accounts.models import User
from common.errors import Invalid, TooLarge
from common.validation import parse_json

SMALL_BODY = 256 * 1024


def caller(request: HttpRequest) -> User:
    return request.auth  # type: ignore[attr-defined]


def json_object(request: HttpRequest, limit: int = SMALL_BODY) -> dict[str, Any]:
    if int(request.headers.get("Content-Length") or 0) > limit or len(request.body) > limit:
        raise TooLarge(f"Die Anfrage ist zu groß: Erlaubt sind {limit // 1024} kB.")
    body = parse_json(request.body)
    if not isinstance(body, dict):
        raise Invalid("Erwartet wird ein JSON-Objekt.")
    return body


def inline_schema(model: type[BaseModel]) -> dict[str, Any]:
    """A model's JSON schema without references, which would not resolve inside the OpenAPI document."""
    schema = model.model_json_schema()
    definitions = schema.pop("$defs", {})

    def resolve(node: Any) -> Any:
        if isinstance(node, dict):
            target = definitions[node["$ref"].rpartition("/")[2]] if "$ref" in node else node
            return {name: resolve(value) for name, value in target.items()}
        return [resolve(item) for item in node] if isinstance(node, list) else node

    return resolve(schema)


def documented(schema: dict[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": {"application/json": {"schema": schema}}}}
