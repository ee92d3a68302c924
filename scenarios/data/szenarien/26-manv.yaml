format: ils-szenario
version: 1
titel: Massenanfall von Verletzten
stufe: 5
minuten: 40
plaetze: 2
uhrzeit: 13:20
beschreibung: Mehr Verletzte als Rettungswagen in der Nähe. Die erste Einstufung entscheidet über die nächste Stunde.
lernziele:
  - Die Zahl der Verletzten schätzen lassen
  - Das Sichtungsergebnis eintragen
  - Patienten und Ziele nachhalten
regeln: D1, D4, D11, S4, S9, L1, L5
loesung: Bus mit Eingeklemmten und zwölf Verletzten, also THL 5 mit RD MANV 10 – 15. Die weiteren Anrufe zuordnen, die Sichtung und jeden Namen eintragen.
ablauf:
  - zeit: 0:10
    vorfall: busunfall
