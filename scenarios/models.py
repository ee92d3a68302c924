from django.conf import settings
from django.db import models


class OwnScenario(models.Model):
    """An instructor's scenario, kept as the text they wrote, comments included."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    text = models.TextField()
    revision = models.PositiveIntegerField(default=1)  # so that two editors do not overwrite each other
    offered = models.BooleanField(default=False)  # to trainees who practise alone
    changed = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.library_id

    @property
    def library_id(self) -> str:
        return f"eigen-{self.pk}"
