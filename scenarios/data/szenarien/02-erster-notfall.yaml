format: ils-szenario
version: 1
titel: Der erste Notruf
stufe: 1
minuten: 10
uhrzeit: 11:20
beschreibung: Die 112 klingelt. Finden Sie heraus, wo Hilfe gebraucht wird und wie dringend.
lernziele:
  - Zuerst den Ort, dann das Geschehen erfragen
  - Bewusstsein und Atmung immer abfragen
  - Zwischen RD 1 und RD 2 unterscheiden
regeln: D1, A1, A2, S9, L5
loesung: Die Patientin ist wach und atmet normal, die Schmerzen sind erträglich. Ein RTW genügt (RD 1 Trauma).
ablauf:
  - zeit: 0:10
    vorfall: sturz_wohnung
