format: ils-szenario
version: 1
titel: Feuerwehren ohne Statusgeber
stufe: 3
minuten: 20
uhrzeit: 18:10
beschreibung: Nicht jede Dorfwehr hat Tasten. Was sie am Telefon oder nach einem Tonruf meldet, tragen Sie ein.
lernziele:
  - Eine telefonische Bestätigung eintragen
  - Einen Tonruf annehmen
  - Status von Hand führen
regeln: A2, A8, S13, S17, S22
loesung: Die Wehr ohne Funk ruft auf der Serviceleitung an, die mit Sprechfunk meldet sich per Tonruf. Bestätigung und jeden Status eintragen.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: rohrbruch
      ort: {art: wohnhaus_dorf, funk: ohne}
  - zeit: 5:00
    vorfall:
      vorlage: heckenbrand
      ort: {art: wohnhaus_dorf, funk: sprechfunk}
