format: ils-szenario
version: 1
titel: Zimmerbrand
stufe: 2
minuten: 15
uhrzeit: 17:50
beschreibung: Ihr erster Gebäudebrand, mit mehreren Feuerwehren und dem Rettungsdienst.
lernziele:
  - Nach Menschen im Gebäude fragen
  - Den Anrufer in Sicherheit schicken
  - Stärke und Lagemeldungen aufnehmen
regeln: D1, D3, A2, A6, A7, S4, L1, L3, L6
loesung: Es ist niemand mehr im Haus, also B 3 mit RD 1. Der Anrufer soll das Haus verlassen. Stärke, Lage und Abschlussmeldung eintragen.
ablauf:
  - zeit: 0:10
    vorfall: zimmerbrand
