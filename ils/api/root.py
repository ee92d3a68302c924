"""Authentication and errors of the API."""

import secrets

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.db import OperationalError
from django.http import Http404, HttpRequest, HttpResponse
from ninja import NinjaAPI
from ninja.errors import AuthenticationError, ValidationError
from ninja.security import HttpBearer

from accounts.models import ApiToken, User, digest
from common.errors import Refusal
from common.validation import german
from ils.api import exercises, regions
from ils.middleware import unavailable


class Token(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        if settings.API_TOKEN and secrets.compare_digest(digest(token), digest(settings.API_TOKEN)):
            return User(username="ILS_API_TOKEN", is_superuser=True)
        stored = ApiToken.objects.select_related("user").filter(digest=digest(token), user__is_active=True).first()
        return stored.user if stored else None


# The interactive docs page would load its scripts from the internet; /api/v1/openapi.json remains.
api = NinjaAPI(title="ILS-Trainer", version="1", auth=Token(), docs_url=None, urls_namespace="api")
api.add_router("/regions", regions.router)
api.add_router("/exercises", exercises.router)


def _error(request: HttpRequest, message: str, status: int) -> HttpResponse:
    return api.create_response(request, {"message": message}, status=status)


@api.exception_handler(Refusal)
def refused(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    return _error(request, refusal.message, refusal.status)


@api.exception_handler(OperationalError)
def database_down(request: HttpRequest, error: OperationalError) -> HttpResponse:
    return refused(request, unavailable(error))


@api.exception_handler(AuthenticationError)
def unknown(request: HttpRequest, error: AuthenticationError) -> HttpResponse:
    return _error(request, "Das Token fehlt oder ist falsch. Erwartet wird „Authorization: Bearer TOKEN“.", 401)


@api.exception_handler(ValidationError)
def malformed(request: HttpRequest, error: ValidationError) -> HttpResponse:
    return _error(request, " ".join(f"{each['loc'][-1]}: {german(each)}" for each in error.errors), 422)


@api.exception_handler(RequestDataTooBig)
def too_large(request: HttpRequest, error: RequestDataTooBig) -> HttpResponse:
    return _error(request, "Die Anfrage ist zu groß.", 413)


@api.exception_handler(Http404)
def missing(request: HttpRequest, error: Http404) -> HttpResponse:
    return _error(request, "Das gibt es nicht.", 404)
