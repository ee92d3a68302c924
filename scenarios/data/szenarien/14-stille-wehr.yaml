format: ils-szenario
version: 1
titel: Die stille Wehr
stufe: 3
minuten: 20
uhrzeit: 10:30
beschreibung: Ein Werktagvormittag auf dem Land. Behalten Sie die Fristen im Auge. Am lehrreichsten ohne Automatik.
lernziele:
  - Eine ausbleibende Bestätigung bemerken
  - Über Funk ansprechen und nachalarmieren
regeln: A1, A2, A3, A4, S8
loesung: >-
  Die Ortswehr bestätigt nicht. Nach Ablauf der Frist einmal ansprechen, nach einer weiteren Minute nach Bereichsfolge
  ersetzen. Hat schon eine andere Wehr bestätigt, erst nach Rücksprache.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: gartenhuette
      ort: wohnhaus_dorf
      pannen: {art: keine_bestaetigung, wer: feuerwehr}
