format: ils-szenario
version: 1
titel: Mehr, als gemeldet war
stufe: 3
minuten: 25
uhrzeit: 13:15
beschreibung: Zwei Einsätze wachsen, während sie laufen. Und nicht jedes Fahrzeug, das ausrückt, haben Sie alarmiert.
lernziele:
  - Nach Typ und Gerät nachalarmieren
  - Ein nicht disponiertes Fahrzeug richtig behandeln
  - Eine fehlende Stärke erfragen
regeln: D5, D8, S6, L2, L3
loesung: >-
  Beim Kellerbrand wird Atemschutz nachgefordert, bei der Kuh eine Seilwinde. Das mitfahrende Fahrzeug wird je nach
  Regelwerk von selbst angehängt oder muss gebucht werden.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: kellerbrand
      ort: wohnhaus_stadt
      pannen: ohne_auftrag
  - zeit: 14:00
    vorfall:
      vorlage: kuh_in_grube
      pannen: {art: ohne_staerke, wer: feuerwehr}
