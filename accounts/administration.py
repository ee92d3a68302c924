"""The administrator's pages for accounts and API tokens."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import links
from accounts.access import for_administrators
from accounts.models import ApiToken, User, digest, new_secret


class AccountForm(forms.ModelForm):
    class Meta:
        model = User
        fields = [
            "username",
            "first_name",
            "last_name",
            "ausbilder",
            "kreisbrandinspektion",
            "is_superuser",
            "is_active",
        ]
        labels = {"is_superuser": "Administrator", "is_active": "Konto ist aktiv"}
        help_texts = {
            "username": "",
            "ausbilder": "Startet Übungen, schreibt Szenarien und Regelwerke.",
            "kreisbrandinspektion": "Pflegt die Kreise, die Sie unter Stammdaten › Region › Zuständigkeiten ankreuzen.",
            "is_superuser": "Darf alles, auch Konten verwalten.",
            "is_active": "Ein gesperrtes Konto kann sich nicht anmelden, und seine Token gelten nicht.",
        }

    def clean(self) -> dict[str, Any] | None:
        stays = self.cleaned_data.get("is_superuser") and self.cleaned_data.get("is_active")
        if (
            not stays
            and not User.objects.filter(is_superuser=True, is_active=True).exclude(pk=self.instance.pk).exists()
        ):
            raise forms.ValidationError("Das ist der letzte Administrator. Ernennen Sie zuerst einen anderen.")
        return super().clean()


class TokenForm(forms.ModelForm):
    class Meta:
        model = ApiToken
        fields = ["name"]


def _page(request: HttpRequest, account: User, **context: Any) -> HttpResponse:
    tokens = account.tokens.order_by("pk") if account.pk else []
    defaults = {"account": account, "form": AccountForm(instance=account), "token_form": TokenForm(), "tokens": tokens}
    return render(request, "accounts/account.html", defaults | context)


def _with_link(request: HttpRequest, account: User) -> HttpResponse:
    if not account.is_active:
        messages.warning(request, "Solange das Konto gesperrt ist, gibt es keinen Anmeldelink.")
        return _page(request, account)
    link = links.public_url(request, links.issue(account))
    return _page(request, account, link=link, only_here=links.is_local(link))


@for_administrators
def accounts(request: HttpRequest) -> HttpResponse:
    return render(request, "accounts/accounts.html", {"accounts": User.objects.order_by("username")})


@never_cache
@for_administrators
def account(request: HttpRequest, user_id: int | None = None) -> HttpResponse:
    user = get_object_or_404(User, pk=user_id) if user_id else User(ausbilder=True)
    form = AccountForm(request.POST or None, instance=user)
    if not form.is_valid():
        return _page(request, user, form=form)
    if not user_id:
        user.set_unusable_password()
        return _with_link(request, form.save())
    messages.success(request, f"Das Konto „{form.save().username}“ ist gespeichert.")
    return redirect("accounts")


@never_cache
@require_POST
@for_administrators
def new_link(request: HttpRequest, user_id: int) -> HttpResponse:
    return _with_link(request, get_object_or_404(User, pk=user_id))


@never_cache
@require_POST
@for_administrators
def new_token(request: HttpRequest, user_id: int) -> HttpResponse:
    user, secret = get_object_or_404(User, pk=user_id), new_secret()
    form = TokenForm(request.POST, instance=ApiToken(user=user, digest=digest(secret)))
    if not form.is_valid():
        return _page(request, user, token_form=form)
    form.save()
    return _page(request, user, secret=secret)


@require_POST
@for_administrators
def revoke_token(request: HttpRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(ApiToken, pk=token_id)
    token.delete()
    messages.success(request, f"Das Token „{token.name}“ gilt nicht mehr.")
    return redirect("account", token.user_id)
