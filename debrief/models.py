from django.conf import settings
from django.db import models

from exercises.models import Exercise, Klasse, Seat


class Massstab(models.Model):
    """Saved criteria: for one class, one exercise, or all that its owner starts from then on."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    klasse = models.ForeignKey(Klasse, null=True, on_delete=models.CASCADE, related_name="+")
    exercise = models.ForeignKey(Exercise, null=True, on_delete=models.CASCADE, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    content = models.TextField()

    def __str__(self) -> str:
        return f"Maßstab {self.pk}"


class Anmerkung(models.Model):
    """What an instructor did to a finding. One with a `bereich` is a finding of their own."""

    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="anmerkungen")
    key = models.CharField(max_length=120)
    seat = models.BigIntegerField(null=True)
    gestrichen = models.BooleanField(default=False)
    kommentar = models.TextField(default="")

    bereich = models.CharField(max_length=20, default="")
    urteil = models.CharField(max_length=10, default="")
    time = models.FloatField(default=0)
    regel = models.CharField(max_length=4, default="")
    einsatz = models.CharField(max_length=160, default="")
    text = models.TextField(default="")
    erwartet = models.TextField(default="")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "key"], name="one_anmerkung_per_finding")]

    def __str__(self) -> str:
        return self.key


class Punktestand(models.Model):
    """A person's score, kept so that a course's overview reads no journals. `stamp` says what it was made from."""

    seat = models.OneToOneField(Seat, primary_key=True, on_delete=models.CASCADE, related_name="+")
    stamp = models.CharField(max_length=64)
    punkte = models.PositiveSmallIntegerField(null=True)
    umfang = models.CharField(max_length=80, default="")

    def __str__(self) -> str:
        return str(self.punkte)


class Musterlauf(models.Model):
    """The model dispatcher's times, shared by all exercises that began alike."""

    digest = models.CharField(primary_key=True, max_length=64)
    zeiten = models.TextField()

    def __str__(self) -> str:
        return self.digest


class Wiederholung(models.Model):
    """The Kurs that a second try came from, so that whoever takes it stays the same person."""

    exercise = models.OneToOneField(Exercise, primary_key=True, on_delete=models.CASCADE, related_name="wiederholung")
    kurs = models.CharField(max_length=120)

    def __str__(self) -> str:
        return self.kurs


class Aufbewahrung(models.Model):
    """One row: how long people's data is kept."""

    tage = models.PositiveIntegerField(null=True)
    loeschen = models.BooleanField(default=False)  # or else anonymise

    def __str__(self) -> str:
        return f"{self.tage} Tage"
