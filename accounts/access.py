"""Who may open which pages."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from accounts.models import User
from common.errors import Forbidden

View = Callable[..., HttpResponseBase]


def user_of(request: HttpRequest) -> User:
    """The logged-in user, in a view behind one of the decorators below."""
    assert isinstance(request.user, User)
    return request.user


def _requires(right: str, refusal: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not getattr(request.user, right):
                raise Forbidden(refusal)
            return view(request, *args, **kwargs)

        return guarded

    return decorate


for_users = _requires("is_active", "Dieses Konto ist gesperrt.")
for_instructors = _requires("may_instruct", "Diese Seite ist Ausbildern vorbehalten.")
for_maintainers = _requires("may_maintain", "Diese Seite ist der Kreisbrandinspektion vorbehalten.")
for_administrators = _requires("is_superuser", "Diese Seite ist Administratoren vorbehalten.")
