"""One-time links, which stand in for a first password."""

from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils import timezone

from accounts.models import LoginLink, User, digest, new_secret

LIFETIME = timedelta(hours=24)


def issue(user: User) -> str:
    """The path of a new link. It replaces any earlier one."""
    secret = new_secret()
    LoginLink.objects.update_or_create(
        user=user, defaults={"digest": digest(secret), "expires": timezone.now() + LIFETIME}
    )
    return reverse("login-link", args=[secret])


def absolute(path: str, fallback: str) -> str:
    """A path under the server's own name, if it has one."""
    names = settings.HOSTS
    return (f"https://{names[0]}" if settings.TLS and names else fallback) + path


def is_local(address: str) -> bool:
    """Whether only this computer can open it."""
    return address.partition("//")[2].startswith(("127.", "localhost", "[::1]"))


def public_url(request: HttpRequest, path: str) -> str:
    """The address that others in the room can open, even if the one who asks works on loopback."""
    address = request.build_absolute_uri(path)
    return settings.CLASSROOM_URL + path if settings.CLASSROOM_URL and is_local(address) else address


def redeem(secret: str) -> User | None:
    link = LoginLink.objects.filter(digest=digest(secret), expires__gt=timezone.now(), user__is_active=True).first()
    # Of two requests at once, only the one that deletes the row gets in.
    return link.user if link and LoginLink.objects.filter(pk=link.pk).delete()[0] else None


def administrator_without_password() -> User | None:
    """The first administrator, created if need be, for as long as no administrator can log in."""
    administrators = list(User.objects.filter(is_superuser=True, is_active=True).order_by("pk"))
    if any(user.has_usable_password() for user in administrators):
        return None
    if administrators:
        return administrators[0]
    name = "admin" if not User.objects.filter(username="admin").exists() else f"admin-{new_secret()[:6]}"
    return User.objects.create_superuser(name, password=None)
