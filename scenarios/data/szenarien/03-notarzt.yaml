format: ils-szenario
version: 1
titel: Notarzt oder nicht?
stufe: 1
minuten: 20
uhrzeit: 16:05
beschreibung: Drei Anrufe nacheinander. Nicht jeder klingt so ernst, wie er ist.
lernziele:
  - Die Notarztindikation erkennen
  - Auch eine Bestellung auf der Serviceleitung abfragen
regeln: D1, D4, S9, L5
loesung: >-
  Der Brustschmerz braucht den Notarzt, die Sportverletzung nicht. Der vermeintliche Krankentransport ist ein
  Herzinfarkt. Wer dort nicht nach dem Grund fragt, schickt einen KTW und bekommt eine Nachforderung.
ablauf:
  - zeit: 0:10
    vorfall: herzinfarkt
  - zeit: 4:00
    vorfall: sportunfall
  - zeit: 8:00
    vorfall: verkappter_notfall
