"""Join codes: redeeming them, and making guessing pointless."""

import segno
from django.core.signing import Signer
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from common.errors import Forbidden, NotFound
from common.throttle import Allowance
from exercises.models import Exercise, Klasse
from exercises.seats import remembered

PER_BROWSER = Allowance("code-browser", 10, 120, "Zu viele falsche Codes. Bitte warten Sie zwei Minuten.")
PER_ADDRESS = Allowance(
    "code-address", 200, 120, "Aus diesem Netz kamen zu viele falsche Codes. Scannen Sie den QR-Code des Ausbilders."
)


def _proof(code: str) -> str:
    return Signer(salt="invitation").signature(code)[:16]


def invitation(code: str) -> str:
    """The query string of a link that cannot be guessed, and so is never throttled."""
    return f"code={code}&einladung={_proof(code)}"


def qr_image(address: str) -> str:
    return segno.make(address).svg_data_uri(scale=6, light="#fff")


def redeem(request: HttpRequest, typed: str) -> Exercise | Klasse:
    """A whole classroom shares one address, so that limit is wide, and spares whoever has shown a right code."""
    code = "".join(filter(str.isalnum, typed)).upper()
    browser, address = request.META.get("CSRF_COOKIE", ""), request.META.get("REMOTE_ADDR", "")
    if not constant_time_compare(request.GET.get("einladung", ""), _proof(code)):
        if remembered(request.session):
            browser = request.session.session_key
        else:
            PER_ADDRESS.check(address)
        PER_BROWSER.check(browser)
    found = Exercise.objects.filter(code=code).first() or Klasse.objects.filter(code=code, getrennt=True).first()
    if found is None:
        PER_BROWSER.note(browser)
        PER_ADDRESS.note(address)
        raise NotFound("Diesen Code gibt es nicht. Er steht oben auf dem Bildschirm des Ausbilders.", field="code")
    ended = found.ended if isinstance(found, Exercise) else not found.exercises.filter(ended=False).exists()
    if ended or not found.code_expires or found.code_expires < timezone.now():
        raise Forbidden("Dieser Code gilt nicht mehr. Bitten Sie den Ausbilder um einen neuen.", field="code")
    return found
