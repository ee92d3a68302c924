import datetime
import io
import zipfile

import openpyxl
import pytest

from common.errors import Invalid, TooLarge
from tests.support.district import district
from tests.support.region import LF_A, TLF_A, TSF_E
from upkeep.changes import find
from upkeep.rights import Scope
from upkeep.tables import exporting, sheets
from upkeep.tables.importing import plan_import
from upkeep.tables.spec import TABLES

REGION = district()
NEW = "Florian Aubach 40/1"
CLEAN = f"Funkrufname,Dienststelle,Typ,Personal,Löschwasser,GPS\n{NEW},FF Aubach,HLF 20,6,1800,ja\n"


def plan(content, table="einsatzmittel", region=REGION, **options):
    return plan_import(region, TABLES[table], content.encode() if isinstance(content, str) else content, **options)


def imported(content, table="einsatzmittel", key=NEW, **options):
    planned = plan(content, table, **options)
    assert planned.faults == []
    return find(planned.result, table, key)


def workbook(*rows, merged=()):
    book, out = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Deckblatt"])
    sheet = book.create_sheet("Fahrzeuge")
    for row in rows:
        sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(out)
    return out.getvalue()


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("table", TABLES)
def test_an_export_imports_unchanged(table, suffix):
    planned = plan(exporting.as_file(REGION, TABLES[table], suffix), table, missing="delete")
    assert (planned.faults, planned.edits, planned.notes) == ([], [], [])
    assert planned.unchanged == len(getattr(REGION, table, REGION.zonen)) > 0


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_exports_rebuild_the_region_from_nothing(suffix):
    first = REGION.zonen[0].model_copy(update={"bereichsfolge": ()})
    rebuilt = type(REGION)(name=REGION.name, zonen=(first,))
    for name in dict.fromkeys(["geraete", "typen", "zonen", *TABLES]):
        rebuilt = plan(exporting.as_file(REGION, TABLES[name], suffix), name, rebuilt).result
    assert rebuilt.model_dump() == REGION.model_dump()


def test_every_field_of_the_schema_has_a_column():
    for table in TABLES.values():
        assert {column.field for column in table.columns} == table.model.model_fields.keys() - {"bereichsfolge"}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.replace(",", ";").encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        "sep=;\nFahrzeuge 2026;;\n;;\n" + CLEAN.replace(",", ";").replace("\n", "\n\n;;;\n") + "Summe;;;6;1800",
        CLEAN.upper(),
        "Rufname;Standort;Feuerwehr;Fahrzeug;Fahrzeugtyp;Stärke;Wasser;GPS\n;-;-\n"
        f"{NEW};Ost;Aubach;MAN;HLF 20;6;1800;j",
        "Nr.;gps;Wasser (l);Art;Feuerwehr;Rufname;Stärke\n1;x;1.800 l;hlf20;Aubach;FL Aubach 40/1;1/5",
        "Funkrufname;Typ;Besatzung;Tank;GPS\nFl. Aubach 40 / 1;HLF 20/16;1/5/6;1800,00;WAHR",
        workbook(["Liste"], [], CLEAN.split("\n")[0].split(","), [NEW, "FF Aubach", "HLF 20", 6.0, 1800, True]),
    ],
    ids=["cp1252", "utf16", "bom", "title", "upper", "rival columns", "office", "sparse", "xlsx"],
)
def test_a_file_as_offices_save_it_reads_like_a_clean_one(content):
    unit = imported(content, key=plan(content).edits[0].key)
    assert unit.funkrufname.title() == NEW
    assert unit.model_copy(update={"funkrufname": NEW}) == imported(CLEAN)


def test_equipment_that_is_not_stated_comes_from_the_type():
    unit = imported(f"Funkrufname;Typ;Löschwasser;PA;Rettungssatz\n{NEW};HLF 10;1200;;0")
    assert unit.dienststelle == "FF Aubach"
    assert unit.liefert == {
        **{"Personal": 9, "Löschwasser": 1200, "Pressluftatmer": 4},
        **{"Wärmebildkamera": 1, "Beleuchtungssatz": 1},
    }


def test_a_feuerwehr_answers_to_the_place_in_its_call_signs():
    region = type(REGION).model_validate_json(REGION.model_dump_json().replace("FF Aubach", "FF Aubach am See"))
    assert imported(CLEAN, region=region).dienststelle == "FF Aubach am See"


def test_a_place_name_is_the_feuerwehr_only_in_a_row_of_the_feuerwehr():
    planned = plan("Name;Organisation;Breite;Länge\nAubach;RD;49;11\nEschau;FF;49;11", "dienststellen")
    assert [(edit.kind, edit.key) for edit in planned.edits] == [("neu", "Aubach"), ("geändert", "FF Eschau")]


def test_an_absent_column_keeps_what_is_stored():
    before = find(REGION, "einsatzmittel", LF_A)
    after = imported("Funkrufname;GPS\nfl aubach 43/1;x", key=LF_A)
    assert after == before.model_copy(update={"gps": True})


def test_a_dropped_leading_zero_comes_back():
    assert imported("Name;Schleife\nFF Aubach;6301", "dienststellen", "FF Aubach").schleife == "06301"
    school = imported("Name;PLZ;Breite\nGrundschule Aubach;1067;49,25", "objekte", "Grundschule Aubach")
    assert (school.plz, school.lat) == ("01067", 49.25)


@pytest.mark.parametrize("crew", ["01. Aug", "01.08.2026", "Aug 01", "46235", datetime.date(2026, 8, 1)])
def test_a_crew_that_excel_made_a_date_is_named_as_such(crew):
    (fault,) = plan(workbook(["Funkrufname", "Besatzung"], [LF_A, crew])).faults
    assert (fault.line, fault.column) == (2, "B (Besatzung)")
    assert "Datum" in fault.message


def test_every_error_is_listed_and_nothing_is_taken():
    planned = plan(
        "Fahrzeuge\nFunkrufname;Dienststelle;Typ;Wasser;GPS\n"
        f"{NEW};FF Aubach;HLF 20;;\n"
        "Florian Aubach 40/2;FF Aubbach;HLF 20;1,600;vielleicht\n"
        "FL Aubach 40/1;FF Aubach;HLF 20;;\n"
        "Florian Aubach 40/3;FF Aubach;;;\n"
        "Florian Aubach 40/4;FF Aubach;HLF 20;1;600;ja\n"
    )
    assert planned.result is REGION
    assert [str(fault).split(".")[0] for fault in planned.faults] == [
        "Zeile 4, Spalte B (Dienststelle): „FF Aubbach“ fehlt in der Tabelle Dienststellen",
        "Zeile 4, Spalte E (GPS): „vielleicht“ ist weder ja noch nein",
        "Zeile 4, Spalte D (Wasser): „1,600“ ist mehrdeutig: Das Komma kann Tausender oder Nachkommastellen abtrennen",
        "Zeile 5, Spalte A (Funkrufname): „Florian Aubach 40/1“ steht schon in Zeile 3",
        "Zeile 6, Spalte C (Typ): Bitte ausfüllen",
        "Zeile 7: Die Zeile hat mehr Zellen als die Überschrift",
    ]
    assert "Meinten Sie „FF Aubach“?" in planned.faults[0].message


@pytest.mark.parametrize(
    ("missing", "left"), [("keep", [TLF_A, TSF_E]), ("placeholders", [TSF_E]), ("all-placeholders", [])]
)
def test_a_placeholder_fleet_is_replaced_in_the_same_step(missing, left):
    units = [u.model_copy(update={"platzhalter": u.funkrufname in (LF_A, TLF_A, TSF_E)}) for u in REGION.einsatzmittel]
    content = f"Funkrufname;Typ\n{NEW};HLF 20\n{LF_A};LF 10"
    result = plan(content, region=REGION.replace(einsatzmittel=units), missing=missing).result
    assert [unit.funkrufname for unit in result.einsatzmittel if unit.platzhalter] == left
    assert len(result.einsatzmittel) == len(units) - 1 + len(left)


def test_an_import_does_not_delete_what_is_in_use():
    assert "Sonderplan Hochwasser" in plan(CLEAN, missing="delete").faults[0].message


def test_an_import_stays_inside_the_own_kreis():
    east = Scope(("Ostkreis",))
    assert "gehört zu „Westkreis“" in plan(CLEAN, scope=east).faults[0].message
    planned = plan(f"Funkrufname\n{TSF_E}\n{LF_A}", scope=east, missing="delete")
    assert (planned.unchanged, {edit.before.dienststelle for edit in planned.edits}) == (
        2,
        {"FF Lohfeld", "RW Lohfeld"},
    )


def test_a_bereichsfolge_follows_its_ranks_and_leaves_other_zones_alone():
    result = plan("Zone;Rang;Dienststelle\naubach;10;FF Aubach\nAubach;2.;Eschau", "bereichsfolgen").result
    assert result.zone["Aubach"].bereichsfolge == ("FF Eschau", "FF Aubach")
    assert result.zonen[1:] == REGION.zonen[1:]


def test_a_new_dienststelle_is_placed_by_address_and_joins_the_bereichsfolgen():
    result = plan("Name;Organisation;Adresse\nWF Schule;Werkfeuerwehr;Grundschule Aubach", "dienststellen").result
    assert result.dienststelle["WF Schule"].point == REGION.objekte[0].point
    assert result.zone["Birkstadt"].bereichsfolge[:3] == ("FF Birkstadt", "WF Schule", "FF Aubach")


@pytest.mark.parametrize("text", ["=1+1", "+49 1", "-x", "@SUMME(A1)", "'=schon geschützt"])
def test_exported_text_is_no_formula_and_comes_back(text):
    region, table = REGION.replace(geraete=[{"name": text}]), TABLES["geraete"]
    as_csv, as_xlsx = (exporting.as_file(region, table, suffix) for suffix in ("csv", "xlsx"))
    assert as_csv.decode().splitlines()[1] == f"'{text};"
    assert openpyxl.load_workbook(io.BytesIO(as_xlsx)).active["A2"].data_type == "s"
    assert [plan(content, "geraete").edits[0].key for content in (as_csv, as_xlsx)] == [text, text]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "leer"),
        (b"\xd0\xcf\x11\xe0", "alte Excel-Format"),
        (b"PK\x03\x04 halb", "beschädigt"),
        (b"%PDF-1.7", "keine Tabelle"),
        (b"Name;Ort\na;b", "fehlt die Überschrift „Funkrufname“"),
        ("Funkrufname;Löschwasser\n".encode() + b"\xff", "Umlaute zerstört"),
        (b"Funkrufname;Typ;typ\n", "meinen dasselbe"),
        (b'Funkrufname;Typ\n"offen;LF 10\nx;y\n', "Zeile 2: Ein Anführungszeichen"),
        (workbook(["Funkrufname", "Wasser"], [LF_A, "=2*800"]), "Formeln ohne berechnetes Ergebnis"),
    ],
    ids=range(9),
)
def test_an_unreadable_file_is_refused_with_its_cause(content, cause):
    with pytest.raises(Invalid, match=cause):
        plan(content)


def test_files_past_the_limits_are_refused(monkeypatch):
    monkeypatch.setattr(sheets, "MAX_UNPACKED", 1000)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 1001)
    for content in (b"x" * (sheets.MAX_BYTES + 1), b"x\n" * (sheets.MAX_ROWS + 100), packed.getvalue()):
        with pytest.raises(TooLarge, match="höchstens"):
            plan(content)


def test_a_list_as_a_feuerwehr_keeps_it():
    ladder = "Florian Aubach 30/1"
    content = f"Funkrufname;Typ;Besatzung\n{ladder};DLA(K) 23/12;1/2\n{NEW};HLF 20;1/5\nGesamt: 2 Fahrzeuge;;\n"
    planned = plan(content)
    units = [find(planned.result, "einsatzmittel", name) for name in (ladder, NEW)]
    assert [(unit.typ, unit.liefert.get("Personal")) for unit in units] == [("DLK", None), ("HLF 20", 6)]
    assert any("nur bei Löschfahrzeugen zum Personal" in note for note in planned.notes)
    assert imported(content.replace("1/2", "3"), key=ladder).liefert == {"Personal": 3}


def test_a_dienststelle_that_is_missing_is_offered_once():
    rows = "Florian Neudorf 44/1;FF Neudorf;TSF\nFlorian Neudorf 11/1;FF Neudorf;MZF\n" + f"{NEW};Aubach;HLF 20"
    assert list(plan(f"Funkrufname;Dienststelle;Typ\n{rows}").new_stations) == ["FF Neudorf"]


def test_a_new_feuerwehr_that_is_farthest_still_ranks_before_the_other_organisations():
    result = plan("Name;Organisation;Breitengrad;Längengrad\nFF Fernau;Feuerwehr;49,1;11,9", "dienststellen").result
    assert result.zone["Aubach"].bereichsfolge[3:6] == ("FF Lohfeld", "FF Fernau", "KBI West")


def test_a_merged_cell_holds_for_each_of_its_rows():
    """An Ortsteil's Feuerwehr often carries the name of its Gemeinde in its call signs."""
    signs = [f"Florian Aubach {number}/5" for number in (46, 14, 40)]
    rows = [["FF Eschau", signs[0], "TSF-W"], [None, signs[1], "MTW"], [], [None, signs[2], "HLF 20"]]
    planned = plan(workbook(["Feuerwehr", "Rufname", "Typ"], *rows, merged=["A2:A4", "B3:B4"]))
    assert [edit.after.dienststelle for edit in planned.edits] == ["FF Eschau", "FF Eschau", "FF Aubach"]
    assert any("Feuerwehr, die der Funkrufname nennt" in note for note in planned.notes)


def test_a_feuerwehr_without_vehicles_answers_to_the_short_name_of_its_place():
    home = REGION.dienststellen[0].model_copy(update={"name": "FF Zell an der Laber"})
    region = REGION.replace(dienststellen=(*REGION.dienststellen, home))
    assert imported(CLEAN.replace("FF Aubach", "FF Zell"), region=region).dienststelle == home.name


def test_a_dienststelle_that_an_import_deletes_leaves_the_bereichsfolgen():
    names = "\n".join(["Name", *REGION.dienststelle])
    larger = plan("Name;Organisation;Breite;Länge\nFF Fernau;FF;49,1;11,9", "dienststellen").result
    planned = plan(names, "dienststellen", larger, missing="delete")
    assert (planned.faults, planned.result.model_dump()) == ([], REGION.model_dump())


@pytest.mark.parametrize(("typed", "stored"), [("Gaststätte", "gaststaette"), ("SCHULE", "schule"), ("Burg", "Burg")])
def test_the_kind_of_an_objekt_is_german_in_the_table_and_known_to_scenarios(typed, stored):
    result = plan(f"Name;Art\nGrundschule Aubach;{typed}", "objekte").result
    assert result.objekte[0].art == stored
    assert exporting.grid(result, TABLES["objekte"])[1][1] == typed.title()


VERSION_1 = {
    "dienststellen": "Name Organisation Kreis Schleife Fax Breitengrad Längengrad Hauptamtlich Platzhalter",
    "einsatzmittel": "Funkrufname Dienststelle Typ Funk Kennzeichen GPS Fliegt Platzhalter Ausstattung",
    "alarmwege": "Dienststelle Name Art Schleife Personal Einsatzmittel",
    "zonen": "Name Kreis Breitengrad Längengrad",
    "bereichsfolgen": "Zone Rang Dienststelle",
    "objekte": "Name Art Straße Hausnummer PLZ Ort Breitengrad Längengrad Einsatzplan BMA Hinweis Zusatzbedarf",
    "krankenhaeuser": "Name Ort Ortstaste Breitengrad Längengrad Fachrichtungen",
    "sonderplaene": "Name Art Einsatzmittel Hinweis",
    "stichworte": "Name Art Priorität Bedarf",
    "schlagworte": "Code Kategorie Name Stichworte Priorität Zusatzbedarf Synonyme",
    "typen": "Name Bezeichnung Kennzahl Ausstattung",
    "geraete": "Name Einheit",
}


@pytest.mark.parametrize(("table", "headings"), VERSION_1.items())
def test_every_heading_of_version_1_is_still_read(table, headings):
    assert plan(headings.replace(" ", ";"), table).notes == ["Unter der Überschrift steht kein Eintrag."]


def test_a_new_feuerwehr_nearer_to_the_middle_does_not_displace_the_places_own():
    moved = plan("Name;Breite;Länge\nFF Aubach;49,11;11,5", "dienststellen").result
    result = plan("Name;Organisation;Breite;Länge\nWF Mitte;WF;49,1;11,5", "dienststellen", moved).result
    assert result.zone["Aubach"].bereichsfolge[:2] == ("FF Aubach", "WF Mitte")
