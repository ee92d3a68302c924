"""Reading, comparing and writing German text."""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Mapping

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_ALPHANUMERIC = re.compile(r"[^a-z0-9]+")


def _not_quite_utf8(raw: bytes) -> str:
    """UTF-8 with a few stray bytes keeps its umlauts. Anything else is cp1252."""
    text = raw.decode("utf-8-sig", errors="surrogateescape")
    if 2 * len(_STRAY_BYTE.findall(text)) >= sum(not character.isascii() for character in text):
        return raw.decode("cp1252", errors="replace")
    return _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", errors="replace"), text)


def decode(raw: bytes) -> str:
    """Decode a file as offices save it. Detectors mistake short cp1252 files for cp1250, so the order is fixed."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = raw.decode("utf-16", errors="replace")
    elif b"\x00" in raw[:4]:
        text = raw.decode("utf-16-be" if raw[0] == 0 else "utf-16-le", errors="replace")
    else:
        try:
            text = raw.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = _not_quite_utf8(raw)
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def fold(text: str) -> str:
    """Lower-case ASCII words, for comparing what people type."""
    spelled_out = unicodedata.normalize("NFC", text).casefold().translate(_UMLAUTS)
    plain = "".join(c for c in unicodedata.normalize("NFKD", spelled_out) if not unicodedata.combining(c))
    return _NOT_ALPHANUMERIC.sub(" ", plain).strip()


def enumerate_german(items: Iterable[str]) -> str:
    *most, last = list(items) or [""]
    return f"{', '.join(most)} und {last}" if most else last


def amounts(bedarf: Mapping[str, int]) -> str:
    return ", ".join(f"{name} {amount}" for name, amount in bedarf.items())


def how_far(metres: float) -> str:
    return f"{metres:.0f} m" if metres < 1000 else f"{metres / 1000:.1f} km".replace(".", ",")


def minutes(seconds: float) -> str:
    """A duration as `m:ss min`."""
    whole = round(seconds)
    return f"{whole // 60}:{whole % 60:02d} min"
