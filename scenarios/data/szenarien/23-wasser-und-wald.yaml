format: ils-szenario
version: 1
titel: Abseits der Straße
stufe: 4
minuten: 25
uhrzeit: 15:30
beschreibung: Ein Sommertag am Wasser und im Wald. Adressen gibt es dort nicht, dafür Funklöcher.
lernziele:
  - Wasserwacht und Bergwacht einbinden
  - Nach der Zugänglichkeit fragen
regeln: D1, A1, L1
loesung: Der Schwimmer ist RD Wassernot 3. Die Wanderin liegt in unwegsamem Gelände; das erfährt nur, wer nach dem Zugang fragt und nach dem Abbruch zurückruft.
ablauf:
  - {zeit: 0:10, vorfall: badeunfall}
  - {zeit: 6:00, vorfall: wanderer}
