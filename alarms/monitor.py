"""The Alarmmonitor of a Dienststelle, and the sound of an alarm."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from alarms import tones
from alarms.records import Aussendung
from exercises import door
from exercises.models import Seat
from exercises.seats import at_any_seat
from exercises.views import live_context
from incidents.einsatz import Einsatz, active
from regions.schema import ORGANISATIONEN, RegionData
from units.fleet import by_dienststelle, find_dienststelle, find_unit

LOOPS_HEARD = 4
FAXES_LISTED = 20


def _reached(aussendung: Aussendung, name: str) -> bool:
    return name in aussendung.fax_an or any(each.dienststelle == name for each in aussendung.ausloesungen)


def _by_organisation(region: RegionData) -> list[tuple[str, list[str]]]:
    return [
        (label, names)
        for organisation, label in ORGANISATIONEN.items()
        if (names := sorted(each.name for each in region.dienststellen if each.organisation == organisation))
    ]


@at_any_seat
def monitor(request: HttpRequest, seat: Seat, template: str = "alarms/monitor.html") -> HttpResponse:
    name = request.GET.get("dienststelle", "")
    with door.reading(seat.exercise_id) as (exercise, world):
        context = live_context(seat, exercise, world)
        if not name:
            return render(request, "alarms/monitors.html", context | {"groups": _by_organisation(world.region)})
        dienststelle = find_dienststelle(world, name)
        received = [each for each in reversed(world.all(Aussendung)) if _reached(each, name)]
        running = [(each, e) for each in received if (e := world.get(Einsatz, each.einsatz)) and e.offen]
        shown, einsatz = running[0] if running else (None, None)
        context |= {
            "dienststelle": dienststelle,
            "latest": received[0] if received else None,
            "shown": shown,
            "einsatz": einsatz,
            "units": by_dienststelle(world)[name],
            "others": [
                find_unit(world, each.einsatzmittel)
                for each in (active(world, einsatz) if einsatz else [])
                if each.dienststelle != name
            ],
            "faxes": [each for each in received if name in each.fax_an][:FAXES_LISTED],
        }
        return render(request, template, context)


@at_any_seat
def sound(request: HttpRequest, seat: Seat, number: int) -> HttpResponse:
    """One Dienststelle's loops in full, or the first loops of all in short."""
    with door.reading(seat.exercise_id) as (_, world):
        aussendung = world.require(Aussendung, number, "Diese Alarmierung gibt es nicht.")
    name = request.GET.get("dienststelle", "")
    loops = [each for each in aussendung.ausloesungen if each.schleife and name in ("", each.dienststelle)]
    parts = tones.segments(loops[:LOOPS_HEARD], probe=aussendung.anlass == "probe", short=not name)
    return HttpResponse(tones.wav(parts), content_type="audio/wav")
