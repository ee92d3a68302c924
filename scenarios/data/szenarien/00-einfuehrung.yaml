format: ils-szenario
version: 1
titel: Die ersten fünf Minuten
stufe: 1
minuten: 5
gefuehrt: ja
uhrzeit: 10:15
beschreibung: Ein Notruf vom Klingeln bis zum Abschluss. Oben am Bildschirm steht jeweils, was als Nächstes zu tun ist.
lernziele:
  - Einen Anruf annehmen und abfragen
  - Einen Einsatz anlegen und alarmieren
  - Einen Sprechwunsch annehmen und den Einsatz abschließen
regeln: D1, S4, L1, L6
loesung: Ort und Geschehen erfragen, den Containerbrand als B 1 anlegen, den Vorschlag alarmieren, die Meldungen eintragen, abschließen.
ablauf:
  - zeit: 0:05
    vorfall:
      vorlage: muelltonne
      ort: {art: supermarkt, funk: digital}
      lage: {dauer: 3 min}
