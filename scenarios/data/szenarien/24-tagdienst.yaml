format: ils-szenario
version: 1
titel: Eine Stunde Tagdienst
stufe: 4
minuten: 60
plaetze: 2
uhrzeit: 8:00
fehlerquote: 10
beschreibung: Transporte, Notfälle und Kleinigkeiten durcheinander, wie an einem gewöhnlichen Vormittag.
lernziele:
  - Nach Dringlichkeit arbeiten, nicht nach Reihenfolge
  - Den Überblick über viele offene Einsätze behalten
regeln: D1, A1, S4, S5, S9, L5, L6
loesung: Die 112 geht vor der Serviceleitung, der dringende Sprechwunsch vor dem normalen. Erledigte Einsätze zügig abschließen.
ablauf:
  - zeit: 0:10
    serie: {vorlagen: "einweisung, heimfahrt, verlegung, dialyse, ambulanzfahrt, infektfahrt", anzahl: 5, dauer: 50 min}
  - zeit: 3:00
    serie: {vorlagen: "herzinfarkt, schlaganfall, sturz_wohnung, kolik, hausnotruf, kind_gestuerzt", anzahl: 4, dauer: 50 min}
  - {zeit: 17:00, vorfall: oelspur}
  - {zeit: 29:00, vorfall: rezept}
  - {zeit: 38:00, vorfall: tueroeffnung}
