format: ils-szenario
version: 1
titel: Ein Tag voller Pannen
stufe: 4
minuten: 30
uhrzeit: 11:00
beschreibung: Heute läuft nichts nach Plan. Hören Sie genau hin, was die Besatzungen melden.
lernziele:
  - Ein ausgefallenes Fahrzeug sofort ersetzen
  - Einen Notruf über Funk vor allem anderen annehmen
regeln: A12, S7, S8, S16, D5
loesung: Der RTW bleibt liegen und wird ersetzt. Die Ortswehr kann nicht ausrücken. Auf den Notruf von der Einsatzstelle hin geht ein weiterer RTW hinaus.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: sturz_pflegeheim
      pannen: {art: defekt, wer: RTW}
  - zeit: 5:00
    vorfall:
      vorlage: garagenbrand
      ort: wohnhaus_dorf
      pannen: {art: kann_nicht, wer: feuerwehr}
  - wenn: garagenbrand eingetroffen
    zeit: 9:00
    panne: {art: notruf, bei: garagenbrand, wer: feuerwehr}
