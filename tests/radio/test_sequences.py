"""Every status sequence that the MF, NO and BY guidelines tabulate.

A digit is a key of the unit. `J` is the ILS taking the Sprechwunsch, `E` its abort. Words are what is said or entered.
Steps before `|` set the scene. `=3+` expects status 3 on an Einsatz, `=1` status 1 and dispatchable, `=6-` neither.
`!` expects an urgent Sprechwunsch, `?` a normal one.
"""

import pytest

from radio.sprechwunsch import queue
from tests.support.procedures import BIRKSTADT, HEIM, LOHFELD, SEG_KTW, Procedures
from tests.support.region import LF_A, NEF, RTW_B, TLF_A

MF = {
    "1a dispatched": (LF_A, "alarm | 3 =3+"),
    "1b not dispatched": (TLF_A, "alarm 3 =2 | 0 ! J book 3 =3+"),
    "1c by voice": (LF_A, "alarm | 0 ! J order readback =2+ 3 =3+"),
    "1c by voice, not dispatched": (TLF_A, "alarm | 0 ! J book order readback 3 =3+"),
    "2 on scene": (LF_A, "alarm 3 | 4 =4+"),
    "3 Lagemeldung": (LF_A, "alarm 3 4 | 5 ? J lage =4+"),
    "4 urgent Lagemeldung": (LF_A, "alarm 3 4 | 0 ! J lage =4+"),
    "5 free": (LF_A, "alarm 3 4 | 5 ? J lage 1 =1 2 =2"),
    "6 not ready": (LF_A, "alarm 3 4 | 5 J lage 6 =6+ 5 J =6+ 2 =2"),
    "7 out of service": (LF_A, "| 5 J reason 6 =6-"),
    "8 back in service": (LF_A, "reason | 5 J =6- 2 =2"),
    "9 leaving the area": (LF_A, "alarm 3 | 5 J leave away =3+"),
    "10 in another area and back": (LF_A, "1 | 5 J leave 5 J =1- 5 J return =1"),
    "11 Bewegungsfahrt outside": (LF_A, "| 5 J outside 6 =6- 5 J 2 =2"),
}
NO = {
    "3.1 taking an order": (SEG_KTW, "alarm | 5 ? J order =2+"),
    "3.1 taking an urgent order": (SEG_KTW, "alarm | 0 ! J order readback =2+"),
    "3.2 turning out": (SEG_KTW, "alarm | 3 =3+"),
    "3.3 on scene": (SEG_KTW, "alarm 3 | 4 =4+"),
    "3.4 Lagemeldung": (SEG_KTW, "alarm 3 4 | 5 ? J lage 0 ! J lage =4+"),
    "3.5 Nachforderung": (SEG_KTW, "alarm 3 4 | 5 ? J more 0 ! J more =4+"),
    "3.6 with patient": (SEG_KTW, "alarm 3 4 | 7 5 ? J destination =7+"),
    "3.7 at the destination": (SEG_KTW, "alarm 3 4 7 | 8 =8+"),
    "3.8 free on scene": (SEG_KTW, "alarm 3 4 | 1 =1"),
    "3.9 free at the destination": (SEG_KTW, "alarm 3 4 7 8 | 1 5 J name =1"),
    "3.11 not ready": (SEG_KTW, "alarm 3 4 | 5 J 6 =6+"),
    "3.12 abort": (SEG_KTW, "alarm 3 | E =3+ 1 =1"),
    "3.13 Bewegungsfahrt inside": (SEG_KTW, "| 5 J inside 3 =3- 1 =1"),
    "3.13 Bewegungsfahrt outside": (SEG_KTW, "| 5 J outside 3 =3- 6 =6-"),
    "3.13 with the talk not entered": (SEG_KTW, "| 5 J 3 =3- 1 =1"),
    "3.15 to a neighbour": (SEG_KTW, "1 | 5 J leave =1 9 away 5 J =1-"),
    "3.16 back home": (SEG_KTW, "1 leave 9 | 5 J =1- 5 J return =1"),
    "3.18 at the station": (SEG_KTW, "alarm 3 4 1 | 2 =2"),
}
BY = {
    "4.1 shift start": (RTW_B, "off | 1 =1 5 J shift 2 =2"),
    "4.1 shift start with a job": (RTW_B, "off | 1 5 J shift alarm 3 =3+"),
    "4.2 taking an order": (RTW_B, "alarm | 5 ? J order readback 3 =3+"),
    "4.3 on scene": (RTW_B, "alarm 3 | 4 =4+"),
    "4.4 Lagemeldung": (RTW_B, "alarm 3 4 | 5 ? J lage =4+"),
    "4.5 Nachforderung": (RTW_B, "alarm 3 4 | 5 ? J more =4+"),
    "4.6 with patient": (RTW_B, "alarm 3 4 | 7 =7+"),
    "4.6 with Ortstaste": (RTW_B, "alarm 3 4 | 7 ortstaste =7+"),
    "4.7 at the destination": (RTW_B, "alarm 3 4 7 | 8 =8+"),
    "4.8 free": (RTW_B, "alarm 3 4 7 8 | 1 =1"),
    "4.8 conditionally ready": (RTW_B, "alarm 3 4 | 5 J 1 conditional =1"),
    "4.8 not ready, then 2": (RTW_B, "alarm 3 4 | 5 J 6 =6+ 2 =2"),
    "4.8 not ready, then 1": (RTW_B, "alarm 3 4 | 5 J 6 =6+ 1 =1"),
    "4.10 out of service": (RTW_B, "| 5 J reason 6 =6-"),
    "4.11 leaving the area": (RTW_B, "1 | 5 J leave away =1-"),
    "4.12 back with 1": (RTW_B, "1 leave | 5 J return 1 =1"),
    "4.12 back with 3": (RTW_B, "1 leave | 5 J return 3 =3-"),
    "4.12 back with 7": (RTW_B, "alarm 3 4 7 leave | 5 J return 7 =7+"),
    "4.14 Abrufplatz": (RTW_B, "cover | 5 J 3 =3 4 =4- 1 =1"),
    "4.14 Wachbesetzung": (RTW_B, "staff | 5 J 3 =3 4 2 =2"),
    "4.15 urgent Sprechwunsch": (RTW_B, "| 9 ! =2"),
    "4.17 NEF": (NEF, "alarm 3 4 | 7 =7+ 8 =8+"),
    "4.18 abort": (RTW_B, "alarm 3 | E =3+ 1 =1"),
}
SEQUENCES = [
    pytest.param(regelwerk, funk, unit, steps, id=f"{short} {name}")
    for short, regelwerk, funk, table in [
        ("MF", "mittelfranken-sued", "digital", MF),
        ("NO", "nordoberpfalz", "digital", NO),
        ("BY", "bayern", "fms", BY),
    ]
    for name, (unit, steps) in table.items()
]
STICHWORT = {LF_A: "B 2", TLF_A: "B 2", SEG_KTW: "SON SEG", RTW_B: "RD 1", NEF: "RD 2"}
ABOUT_THE_UNIT = {
    "J": ("funk.accept", {}),
    "E": ("funk.abort", {}),
    "order": ("funk.order", {}),
    "readback": ("funk.readback", {}),
    "reason": ("abmeldung.unit", {"grund": "Werkstatt", "weg": "funk"}),
    "leave": ("nachbar.leave", {"leitstelle": "Nachbarleitstelle Nord"}),
    "return": ("nachbar.return", {}),
    "inside": ("fahrt.start", {}),
    "outside": ("fahrt.start", {"ausserhalb": True}),
    "destination": ("patient.destination", {"krankenhaus": BIRKSTADT}),
    "ortstaste": ("patient.ortstaste", {"code": "02"}),
    "name": ("patient.name", {"name": "Erika Muster"}),
    "off": ("dienst.end", {}),
    "shift": ("dienst.start", {}),
    "conditional": ("dienst.conditional", {"grund": "Reinigung"}),
    "cover": ("gebiet.cover", {"dienststelle": "RW Lohfeld"}),
    "staff": ("gebiet.cover", {"dienststelle": "RW Lohfeld", "wachbesetzung": True}),
}
ABOUT_THE_EINSATZ = {
    "book": ("einsatz.book", {}),
    "lage": ("einsatz.lagemeldung", {"text": "Lage wie gemeldet"}),
    "more": ("einsatz.lagemeldung", {"text": "Ein Verletzter mehr", "bedarf": {"RTW": 1}}),
}


@pytest.mark.parametrize(("regelwerk", "funk", "name", "steps"), SEQUENCES)
def test_a_tabulated_sequence_runs_as_its_handbook_says(regelwerk, funk, name, steps):
    play, einsatz = Procedures(regelwerk, funk=funk), None
    unit = play.unit(name)
    for step in steps.replace("|", "").split():
        if step.isdigit():
            play.press(name, int(step))
        elif step.startswith("="):
            assert (unit.status, bool(unit.einsatz), unit.disponierbar) == (int(step[1]), "+" in step, len(step) == 2)
        elif step in "!?":
            assert [(each.key, each.prio) for each in queue(play.world)] == [
                (name, "hoch" if step == "!" else "normal")
            ]
        elif step == "away":
            assert unit.bereich == "Nachbarleitstelle Nord"
        elif step == "alarm":
            einsatz = play.alarm(STICHWORT[name])
        elif step in ABOUT_THE_EINSATZ:
            play.do(ABOUT_THE_EINSATZ[step][0], einsatz=einsatz, einsatzmittel=name, **ABOUT_THE_EINSATZ[step][1])
        else:
            play.do(ABOUT_THE_UNIT[step][0], einsatzmittel=name, **ABOUT_THE_UNIT[step][1])
            assert step not in "JE" or unit.anweisung == step
        assert play.tasks() == []


@pytest.mark.parametrize(
    ("keys", "second", "times"),
    [
        pytest.param("3478", {"krankenhaus": BIRKSTADT}, [[2, 3, 4], [2, 3, 4]], id="BY 4.13.1"),
        pytest.param("347878", {"krankenhaus": LOHFELD}, [[2, 3, 4], [2, 3, 6]], id="BY 4.13.2"),
        pytest.param("34747878", {"krankenhaus": LOHFELD, "abholort": HEIM}, [[2, 3, 6], [4, 5, 8]], id="BY 4.13.3"),
        pytest.param("347478", {"krankenhaus": BIRKSTADT, "abholort": HEIM}, [[2, 3, 6], [4, 5, 6]], id="BY 4.13.4"),
    ],
)
def test_a_sammeltransport_keeps_times_per_patient(keys, second, times):
    play = Procedures("bayern")
    einsatz = play.alarm("RD 1")
    play.do("patient.add", einsatz=einsatz, krankenhaus=BIRKSTADT)
    play.do("patient.add", einsatz=einsatz, **second)
    play.do("transport.collect", einsatzmittel=RTW_B, patienten=[1, 2])
    play.press(RTW_B, 5)
    play.do("funk.accept", einsatzmittel=RTW_B)
    for key in keys:
        play.wait(1)
        play.press(RTW_B, int(key))
    assert [play.patient(1).times, play.patient(2).times] == times
