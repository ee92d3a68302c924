from django.db import models


class Document(models.Model):
    """Immutable bytes under their SHA-256, so that a frozen copy costs one reference."""

    digest = models.CharField(primary_key=True, max_length=64)
    compressed = models.BinaryField()

    def __str__(self) -> str:
        return self.digest
