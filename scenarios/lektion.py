"""What trainees may know of the scenario they are in, and what only instructors may."""

from dataclasses import dataclass

from exercises.records import Record


@dataclass(kw_only=True)
class Lektion(Record):
    kind = "lektion"
    szenario: str = ""  # its id in the library
    titel: str = ""
    beschreibung: str = ""
    lernziele: tuple[str, ...] = ()
    allein: bool = False  # the trainee runs the clock
    gefuehrt: bool = False
    mitteilung: str = ""
    mitteilung_um: float = 0
    fertig: float | None = None


@dataclass(kw_only=True)
class Regie(Record):
    kind = "regie"
    hidden = True
    loesung: str = ""
    fehlerquote: float = 0  # per cent of alarmed Dienststellen
    last: float = 0  # of the endless shift, in Vorfälle an hour
    schicht_bis: float | None = None
