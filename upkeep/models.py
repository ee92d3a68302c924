from django.conf import settings
from django.db import models

from regions.models import Region


class Assignment(models.Model):
    """Lets a member of a Kreisbrandinspektion maintain one Kreis of a region. An empty `kreis` means all of it."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    region = models.ForeignKey(Region, on_delete=models.CASCADE, related_name="+")
    kreis = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "region", "kreis"], name="one_assignment")]

    def __str__(self) -> str:
        return self.kreis or "ganze Region"


class Revision(models.Model):
    """One saving: an edit with what followed from it, or an import (V5)."""

    region = models.ForeignKey(Region, on_delete=models.CASCADE, related_name="+")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    by_command = models.BooleanField(default=False)
    time = models.DateTimeField(auto_now_add=True)
    occasion = models.CharField(max_length=300)

    def __str__(self) -> str:
        return self.occasion

    @property
    def who(self) -> str:
        return self.user.username if self.user else "Kommandozeile" if self.by_command else "gelöschtes Konto"


class RecordChange(models.Model):
    """A record before and after a revision. `before` is null for a new one, `after` for a deleted one."""

    revision = models.ForeignKey(Revision, on_delete=models.CASCADE, related_name="changes")
    table = models.CharField(max_length=30)
    key = models.CharField(max_length=250, db_index=True)
    kreis = models.CharField(max_length=200, blank=True)  # empty for what the whole region shares
    before = models.JSONField(null=True)
    after = models.JSONField(null=True)

    def __str__(self) -> str:
        return self.key


class Upload(models.Model):
    """A table between its preview and its import."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    region = models.ForeignKey(Region, on_delete=models.CASCADE, related_name="+")
    table = models.CharField(max_length=30)
    filename = models.CharField(max_length=200)
    content = models.BinaryField()
    time = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.filename
