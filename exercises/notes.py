"""An instructor's private notes, pinned to a moment."""

from typing import Annotated

from pydantic import Field

from common.validation import RequiredText
from exercises.actors import INSTRUCTORS
from exercises.commands import Command, Result
from exercises.entries import Art
from exercises.world import World

NOTIZ = Art("notiz", "Notiz des Ausbilders: {text}", free=("text",), hidden=True)


class Pin(Command):
    command = "notiz.pin"
    label = "Private Notiz"
    explanation = "Nur Ausbilder sehen sie: in der Regie und an dieser Stelle der Wiedergabe."
    roles = INSTRUCTORS
    menus = ("allgemein",)
    after_end = True
    text: Annotated[RequiredText, Field(title="Notiz")]

    def run(self, world: World) -> Result:
        world.log(NOTIZ, text=self.text)
        return {"meldung": f"Notiz zu {world.moment():%H:%M:%S} Uhr gespeichert."}
