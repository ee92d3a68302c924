"""Logging in, and choosing a password."""

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_GET

from accounts import links
from accounts.access import for_users, user_of
from common.errors import Forbidden


@require_GET  # a mail program that checks the link with HEAD would use it up
def login_link(request: HttpRequest, secret: str) -> HttpResponse:
    if user := links.redeem(secret):
        # The link stands in for a forgotten password, so the next one is set without the old.
        user.set_unusable_password()
        user.save(update_fields=["password"])
        login(request, user, "django.contrib.auth.backends.ModelBackend")
    elif not request.user.is_authenticated:
        raise Forbidden(
            "Dieser Link wurde schon benutzt oder ist abgelaufen. Melden Sie sich mit Ihrem Passwort an. "
            "Solange kein Administrator ein Passwort hat, zeigt jeder Start des Programms einen neuen Link."
        )
    return redirect("home")


@for_users
def password(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = (PasswordChangeForm if user.has_usable_password() else SetPasswordForm)(user, request.POST or None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, f"Das Passwort für „{user.username}“ ist gespeichert.")
        return redirect("home")
    return render(request, "accounts/password.html", {"form": form})
