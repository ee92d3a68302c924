"""Stored exercises. JSON is kept as text, because jsonb reorders keys and the rules depend on their order."""

from django.conf import settings
from django.db import models

from common.models import Document
from exercises.actors import Actor, Role


class Klasse(models.Model):
    """Exercises that one instructor runs together: one shared control room, or a copy for each trainee."""

    name = models.CharField(max_length=200)
    kurs = models.CharField(max_length=120, default="")  # a person's progress is followed by name within one
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    getrennt = models.BooleanField(default=False)  # a copy each; only then has it a code of its own
    code = models.CharField(max_length=8, default="", db_index=True)
    code_expires = models.DateTimeField(null=True)
    szenario = models.CharField(max_length=120, default="")  # its id in the library

    def __str__(self) -> str:
        return self.name


class Exercise(models.Model):
    """The row that every command locks. Wall times are seconds since the epoch."""

    name = models.CharField(max_length=200)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    created = models.DateTimeField(auto_now_add=True)
    code = models.CharField(max_length=8, unique=True)
    code_expires = models.DateTimeField()
    klasse = models.ForeignKey(Klasse, null=True, on_delete=models.CASCADE, related_name="exercises")
    pruefung = models.BooleanField(default=False)  # an exam: no hint and no result until it is `freigegeben`
    freigegeben = models.BooleanField(default=False)
    arbeitshilfen = models.BooleanField(default=True)  # the board suggests the next question and lists duties

    region = models.ForeignKey(Document, on_delete=models.PROTECT, related_name="+")
    regelwerk = models.ForeignKey(Document, on_delete=models.PROTECT, related_name="+")
    start = models.DateTimeField()
    seed = models.BigIntegerField()
    automatik = models.BooleanField()
    simulation = models.BooleanField()

    time = models.FloatField(default=0)  # exercise time at the wall time `anchor`
    anchor = models.FloatField(default=0)
    rate = models.FloatField(default=0, db_index=True)  # 0 while paused
    due_at = models.FloatField(null=True)  # wall time of the next deadline
    alive_at = models.FloatField(default=0)  # when a command or the sweep last saw it run
    ended = models.BooleanField(default=False)

    restored = models.FloatField(default=0)  # when it last came out of a backup; copies from before that are void
    rev = models.PositiveIntegerField(default=0)  # number of the last step
    seq = models.PositiveIntegerField(default=0)  # number of the last journal entry
    head = models.CharField(max_length=64, default="")  # that entry's hash

    def __str__(self) -> str:
        return self.name

    def time_at(self, wall: float) -> float:
        return self.time + max(wall - self.anchor, 0) * self.rate


class Seat(models.Model):
    """A person's place in an exercise. The journal knows people by this id alone."""

    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="seats")
    name = models.CharField(max_length=120)
    role = models.CharField(max_length=20, choices=[(role.value, role.label) for role in Role])
    user = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    einsatzmittel = models.CharField(max_length=120, default="")
    seen_at = models.FloatField(default=0)

    def __str__(self) -> str:
        return self.name

    @property
    def actor(self) -> Actor:
        return Actor(Role(self.role), self.pk, self.einsatzmittel)


class StoredStep(models.Model):
    """The records that changed at one moment. The state is the sum of all steps."""

    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="steps", db_index=False)
    rev = models.PositiveIntegerField()
    time = models.FloatField()
    seq = models.PositiveIntegerField()
    changes = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "rev"], name="one_step_per_rev")]

    def __str__(self) -> str:
        return f"step {self.rev}"


class Snapshot(models.Model):
    """The whole state after a step, so that loading never reads more than a few hundred steps."""

    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="snapshots", db_index=False)
    rev = models.PositiveIntegerField()
    compressed = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "rev"], name="one_snapshot_per_rev")]

    def __str__(self) -> str:
        return f"snapshot {self.rev}"


class JournalEntry(models.Model):
    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="journal", db_index=False)
    seq = models.PositiveIntegerField()
    time = models.FloatField()
    art = models.CharField(max_length=40)
    role = models.CharField(max_length=20)
    seat = models.BigIntegerField(null=True)
    einsatz = models.CharField(max_length=160, default="")
    data = models.TextField()  # free text appears here as its salted digest
    texts = models.TextField(default="")  # field: [salt, text]; emptied to erase
    hash = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "seq"], name="one_entry_per_seq")]
        indexes = [models.Index(fields=["exercise", "einsatz", "seq"])]

    def __str__(self) -> str:
        return f"{self.seq} {self.art}"


class Receipt(models.Model):
    """The result of a command that came with a key, so that sending it again does nothing."""

    exercise = models.ForeignKey(Exercise, on_delete=models.CASCADE, related_name="receipts", db_index=False)
    key = models.CharField(max_length=240)
    result = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["exercise", "key"], name="one_receipt_per_key")]

    def __str__(self) -> str:
        return self.key


class Pulse(models.Model):
    """One row: when the timers were last swept."""

    at = models.FloatField()

    def __str__(self) -> str:
        return str(self.at)


class StoredRegelwerk(models.Model):
    """An instructor's own Regelwerk. Exercises freeze a copy, so changing it changes none of them."""

    slug = models.CharField(max_length=60, unique=True)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    rev = models.PositiveIntegerField(default=1)
    content = models.TextField()

    def __str__(self) -> str:
        return self.slug
