format: ils-szenario
version: 1
titel: Gefahrstoffe
stufe: 4
minuten: 25
uhrzeit: 9:40
beschreibung: Was austritt und wie viel davon, entscheidet über das Stichwort und über Ihren Rat an den Anrufer.
lernziele:
  - Nach Stoff, Menge und Betroffenen fragen
  - Sicherheitshinweise geben
regeln: D1, L1, L3
loesung: Der Gasgeruch ist ABC 1, der Anrufer verlässt das Haus. Der Chloraustritt mit einem Verletzten ist ABC THL Chemie mit RD 2.
ablauf:
  - {zeit: 0:10, vorfall: gasgeruch}
  - {zeit: 7:00, vorfall: chlorgas}
