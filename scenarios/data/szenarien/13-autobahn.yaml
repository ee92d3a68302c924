format: ils-szenario
version: 1
titel: Unfall auf der Autobahn
stufe: 3
minuten: 25
plaetze: 2
uhrzeit: 16:40
beschreibung: Auf der Autobahn zählen Kilometer und Fahrtrichtung. Wer auf der falschen Seite ankommt, kommt nicht an.
lernziele:
  - Kilometer und Fahrtrichtung ermitteln
  - Mehrere Verletzte richtig einstufen
  - Meldungen von Zeugen und Polizei zuordnen
regeln: D1, D5, S4, S9, L1, L5
loesung: Der Anrufer liest das Kilometerschild vor, wenn man ihn nach der Umgebung fragt. Drei Pkw, zwei Eingeklemmte, also THL 4 mit RD 3.
ablauf:
  - zeit: 0:10
    vorfall: vu_autobahn
