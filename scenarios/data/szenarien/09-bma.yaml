format: ils-szenario
version: 1
titel: Brandmeldeanlage
stufe: 2
minuten: 20
uhrzeit: 6:45
beschreibung: Zwei Anlagen lösen aus. Was dahintersteckt, weiß erst die Feuerwehr vor Ort.
lernziele:
  - Eine automatische Meldung ohne Rückfrage alarmieren
  - Anfahrende Kräfte abbrechen lassen
  - Auf eine Lage auf Sicht hin das Stichwort erhöhen
regeln: D4, D7, L1, L2, S2, S12
loesung: Beide als B BMA. Die erste ist ein Täuschungsalarm. Bei der zweiten verlangt der Einsatzleiter B 4; vorgeschlagen wird nur, was dazukommt.
ablauf:
  - zeit: 0:10
    vorfall: {vorlage: bma, name: hotel, ort: hotel}
  - wenn: hotel eingetroffen
    zeit: 3:00
    vorfall: bma_echt
