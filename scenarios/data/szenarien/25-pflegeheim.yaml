format: ils-szenario
version: 1
titel: Brand im Pflegeheim
stufe: 5
minuten: 30
plaetze: 2
uhrzeit: 23:10
beschreibung: Ein großes Objekt, viele Kräfte, mehrere Verletzte, und der Alltag läuft daneben weiter.
lernziele:
  - Das Stichwort nach dem Objekt wählen
  - Viele Rückmeldungen geordnet aufnehmen
regeln: D1, A2, A4, L1, L3, L5
loesung: Pflegeheim heißt B 5 mit RD 4, auch wenn erst ein Zimmer brennt. Die Sichtung eintragen. Für den Notfall daneben bleibt nur ein weiter entfernter RTW.
ablauf:
  - zeit: 0:10
    vorfall: {vorlage: pflegeheimbrand, pannen: {art: verspaetet, wer: feuerwehr}}
  - zeit: 12:00
    vorfall: blutdruck
