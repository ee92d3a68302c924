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


class OsmImport(models.Model):
    """An OpenStreetMap import that was started in the browser."""

    STATES = {"waiting": "wartet", "running": "läuft", "done": "fertig", "failed": "gescheitert"}

    order = models.JSONField()
    filename = models.CharField(max_length=200)
    state = models.CharField(max_length=10, choices=STATES, default="waiting")
    percent = models.PositiveSmallIntegerField(default=0)
    step = models.CharField(max_length=120, default="Der Import wartet auf seinen Start")
    updated = models.DateTimeField()
    error = models.TextField(default="")
    result = models.JSONField(default=dict)
    region = models.ForeignKey(Region, null=True, on_delete=models.SET_NULL, related_name="+")

    def __str__(self) -> str:
        return self.filename


class OsmImportPart(models.Model):
    """A piece of the uploaded file, kept until its import has ended."""

    job = models.ForeignKey(OsmImport, on_delete=models.CASCADE, related_name="+")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"part of import {self.job_id}"
