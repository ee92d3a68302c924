import hashlib
import secrets

from django.contrib.auth.models import AbstractUser
from django.db import models


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def new_secret() -> str:
    return secrets.token_urlsafe(32)


class User(AbstractUser):
    """`is_superuser` makes an administrator, who has both roles everywhere."""

    ausbilder = models.BooleanField("Ausbilder", default=False)
    kreisbrandinspektion = models.BooleanField("Kreisbrandinspektion", default=False)

    @property
    def may_instruct(self) -> bool:
        return self.is_superuser or self.ausbilder

    @property
    def may_maintain(self) -> bool:
        return self.is_superuser or self.kreisbrandinspektion


class LoginLink(models.Model):
    """Logs its user in once."""

    user = models.OneToOneField(User, on_delete=models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64, unique=True)
    expires = models.DateTimeField()

    def __str__(self) -> str:
        return f"link for {self.user}"


class ApiToken(models.Model):
    """Acts with its user's rights."""

    user = models.ForeignKey(User, on_delete=models.CASCADE, related_name="tokens")
    name = models.CharField("Verwendungszweck", max_length=120)
    digest = models.CharField(max_length=64, unique=True)
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name
