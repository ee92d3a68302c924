from django.db import models

from common.models import Document


class Region(models.Model):
    """A name for the current version of a region document. Exercises keep the version they began with."""

    name = models.CharField(max_length=120, unique=True)
    document = models.ForeignKey(Document, on_delete=models.PROTECT, related_name="+")
    builtin = models.BooleanField(default=False)

    class Meta:
        ordering = ["-builtin", "name"]

    def __str__(self) -> str:
        return self.name
