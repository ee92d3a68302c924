"""Reading scenario files, and those that ship with the product."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

from pydantic import ValidationError
from rapidfuzz import fuzz, process

from common.errors import Invalid
from common.validation import Data, german
from regions import catalog
from regions.schema import ORGANISATIONEN, RegionData
from scenarios import schema, yamlfile
from scenarios.schema import FORMAT, MOST_EVENTS, VERSION, Ereignis, Panne, Szenario, Vorlage
from scenarios.schlagworte import schlagwort_named, suggestions
from scenarios.themen import DATA, THEMEN
from scenarios.values import identifier, unknown
from scenarios.yamlfile import Lines, Path

FAULTS_SHOWN = 12
Fault = tuple[Path, str]


class Faulty(Invalid):
    """A scenario's faults, each as its line and a sentence."""

    def __init__(self, faults: list[Fault], lines: Lines) -> None:
        located = sorted({(yamlfile.line_of(lines, path), _field(path), text) for path, text in faults})
        self.faults = [(line, f"Zeile {line}{field}: {text}") for line, field, text in located[:FAULTS_SHOWN]]
        super().__init__("\n".join(text for _, text in self.faults), field="text")


def _field(path: Path) -> str:
    names = [part for part in path if isinstance(part, str) and part != "[key]"]
    return f", Feld „{names[-1][:60]}“" if names else ""


@cache
def raw_vorlagen() -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for path in sorted((DATA / "vorlagen").glob("*.yaml")):
        document, _ = yamlfile.read(path.read_text(encoding="utf-8"))
        found |= {key: {"gruppe": document["gruppe"], **raw} for key, raw in document["vorlagen"].items()}
    return found


@cache
def vorlagen() -> dict[str, Vorlage]:
    """The incident templates, by id."""
    return {key: Vorlage.model_validate({**raw, "vorlage": key}) for key, raw in raw_vorlagen().items()}


@cache
def shipped_texts() -> dict[str, str]:
    """The shipped scenarios in course order. A file's name is its place in the course, then its id."""
    paths = sorted((DATA / "szenarien").glob("*.yaml"))
    return {path.stem.partition("-")[2]: path.read_text(encoding="utf-8") for path in paths}


def _laid_over(template: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    merged = {**template, **own}
    for field in ("antworten", "lage"):
        below, above = (each.get(field, {}) for each in (template, own))
        if field == "lage":
            below, above = ({"text": each} if isinstance(each, str) else each for each in (below, above))
        if isinstance(above, dict):
            merged[field] = {**below, **above}
    return merged


def _fill_in_templates(document: dict[str, Any]) -> Iterator[Fault]:
    events = document.get("ablauf")
    for index, event in enumerate(events if isinstance(events, list) else []):
        own = event.get("vorfall") if isinstance(event, dict) else None
        own = {"vorlage": own} if isinstance(own, str) and own else own
        if isinstance(own, dict) and isinstance(name := identifier(own.get("vorlage")), str):
            if name in raw_vorlagen():
                events[index] = {**event, "vorfall": _laid_over(raw_vorlagen()[name], own)}  # type: ignore[index]
            else:
                yield ("ablauf", index, "vorfall", "vorlage"), unknown("Die Vorlage", name, raw_vorlagen())


def _without_blanks(value: Any) -> Any:
    """A field left empty counts as left out."""
    if isinstance(value, dict):
        return {key: _without_blanks(each) for key, each in value.items() if each != "" or key == "schlagwort"}
    return [_without_blanks(each) for each in value] if isinstance(value, list) else value


@cache
def _field_names() -> list[str]:
    models = (each for each in vars(schema).values() if isinstance(each, type) and issubclass(each, Data))
    return sorted({name for model in models for name in model.model_fields})


def _advice(error: Mapping[str, Any]) -> str:
    """An unknown field is nearly always misspelt or wrongly indented."""
    if error["type"] != "extra_forbidden":
        return ""
    name = str(error["loc"][-1])[:60]
    if name in _field_names() or name in THEMEN:
        return " Es gehört an eine andere Stelle. Prüfen Sie die Einrückung."
    close = process.extractOne(name, _field_names(), scorer=fuzz.ratio, score_cutoff=75)
    return f" Meinen Sie „{close[0]}“?" if close else ""


@lru_cache(maxsize=64)
def _parsed(text: str) -> tuple[Szenario, Lines]:
    document, lines = yamlfile.read(text)
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise Faulty([(("format",), f"Ein Szenario beginnt mit der Zeile „format: {FORMAT}“.")], lines)
    if document.get("version") != str(VERSION):
        raise Faulty([(("version",), f"Dieses Programm liest Szenarien mit „version: {VERSION}“.")], lines)
    document = _without_blanks(document)
    if faults := list(_fill_in_templates(document)):
        raise Faulty(faults, lines)
    try:
        return Szenario.model_validate(document), lines
    except ValidationError as failure:
        errors = failure.errors()
    # A list whose only item is faulty is also reported as too short, which would mislead.
    around = {error["loc"][:length] for error in errors for length in range(len(error["loc"]))}
    raise Faulty(
        [(error["loc"], german(error) + _advice(error)) for error in errors if error["loc"] not in around], lines
    )


def read_scenario(text: str, region: RegionData | None = None, *, check: bool = True) -> Szenario:
    """Raises a `Refusal` that names line and field. With a `region`, its own Schlagworte and types are known too.

    Without `check`, the names that it refers to are not looked up.
    """
    szenario, lines = _parsed(text)
    if check and (faults := list(_faults(szenario, region))):
        raise Faulty(faults, lines)
    return szenario


def name_of(vorfall: Vorlage) -> str:
    """What other events call it."""
    return vorfall.name or vorfall.vorlage


def _faults(szenario: Szenario, region: RegionData | None) -> Iterator[Fault]:
    if not szenario.ablauf and not szenario.schicht:
        yield ("ablauf",), "Ein Szenario braucht einen Ablauf oder eine Schicht."
    if sum(each.serie.anzahl if each.serie else 1 for each in szenario.ablauf) > MOST_EVENTS:
        yield ("ablauf",), f"Erlaubt sind höchstens {MOST_EVENTS} Ereignisse, Serien mitgezählt."
    everyone = [name_of(vorfall) for vorfall in szenario.vorfaelle if name_of(vorfall)]
    earlier: list[str] = []
    for index, event in enumerate(szenario.ablauf):
        for path, name in _references(event):
            known = everyone if path[0] == "anliegen" else earlier
            if name and name not in known:
                late = "Dieser Vorfall muss weiter oben im Ablauf stehen."
                yield ("ablauf", index, *path), late if name in everyone else unknown("Den Vorfall", name, known)
        for name in event.serie.vorlagen if event.serie else ():
            if name not in vorlagen():
                yield ("ablauf", index, "serie", "vorlagen"), unknown("Die Vorlage", name, vorlagen())
        if event.panne:
            yield from ((("ablauf", index, "panne", "wer"), text) for text in _panne_faults(event.panne, region))
        if event.anliegen and event.anliegen.typ and event.anliegen.typ not in _things(region):
            yield ("ablauf", index, "anliegen", "typ"), unknown("Den Typ", event.anliegen.typ, _things(region))
        if vorfall := event.vorfall:
            if vorfall.name and vorfall.name in earlier:
                yield ("ablauf", index, "vorfall", "name"), "Diesen Namen hat schon ein anderer Vorfall."
            earlier.append(name_of(vorfall))
            yield from ((("ablauf", index, "vorfall", *path), text) for path, text in vorfall_faults(vorfall, region))


def _references(event: Ereignis) -> Iterator[tuple[Path, str]]:
    if event.wenn:
        yield ("wenn",), event.wenn.vorfall
    if event.anruf:
        yield ("anruf", "zu"), event.anruf.zu
    if event.panne:
        yield ("panne", "bei"), event.panne.bei
    if event.serie:
        yield ("serie", "nahe"), event.serie.nahe
    if event.anliegen:
        yield ("anliegen", "bei"), event.anliegen.bei
    if event.vorfall:
        yield ("vorfall", "ort", "nahe"), event.vorfall.ort.nahe
        yield ("vorfall", "ort", "wie"), event.vorfall.ort.wie


def _things(region: RegionData | None) -> list[str]:
    shipped = [*(typ.name for typ in catalog.typen()), *(geraet.name for geraet in catalog.geraete())]
    return list(dict.fromkeys([*shipped, *(region.bedarfsarten if region else ())]))


def _panne_faults(panne: Panne, region: RegionData | None) -> Iterator[str]:
    if panne.wer and identifier(panne.wer) not in ORGANISATIONEN and panne.wer not in _things(region):
        yield unknown("Die Organisation oder den Typ", panne.wer, [*ORGANISATIONEN, *_things(region)])


def vorfall_faults(vorfall: Vorlage, region: RegionData | None = None) -> Iterator[Fault]:
    named: list[tuple[Path, str]] = [
        (("schlagwort",), vorfall.schlagwort),
        (("lage", "schlagwort"), vorfall.lage.schlagwort),
    ]
    for path, name in [*named, *((("auch",), each) for each in vorfall.auch)]:
        if name and schlagwort_named(name, region) is None:
            examples = suggestions(name) or "B1123"
            yield path, f"Das Schlagwort „{name[:60]}“ gibt es nicht. Nennen Sie seine Nummer, etwa {examples}."
    for name in vorfall.lage.bedarf:
        if name not in _things(region):
            yield ("lage", "bedarf", name), unknown("Den Typ oder das Gerät", name, _things(region))
    for index, panne in enumerate(vorfall.pannen):
        yield from ((("pannen", index, "wer"), text) for text in _panne_faults(panne, region))
    first = vorfall.anrufe[0]
    if not first.sagt and first.typ != "hosentasche" and first.leitung != "bma":
        yield ("anrufe", 0, "sagt"), "Was sagt der erste Anrufer, wenn der Disponent abhebt?"
