format: ils-szenario
version: 1
titel: Gebietsabsicherung
stufe: 4
minuten: 25
uhrzeit: 14:00
beschreibung: Mehrere Notfälle in derselben Gegend leeren eine Rettungswache. Der nächste kommt bestimmt.
lernziele:
  - Eine leere Wache absichern
  - Die Statusfolge der Absicherung kennen
  - Die Absicherung wieder beenden
regeln: S11, D1
loesung: Auf den Anruf des Schichtführers hin das genannte Fahrzeug zur Absicherung schicken. Es bleibt disponierbar und steht für den nächsten Notfall günstig.
ablauf:
  - zeit: 0:10
    vorfall: {vorlage: sturz_dach, name: erster}
  - zeit: 3:00
    vorfall: {vorlage: blutdruck, name: zweiter, ort: {nahe: erster}}
  - wenn: zweiter ausgerueckt
    zeit: 1:00
    anliegen: gebietsabsicherung
  - zeit: 18:00
    vorfall: {vorlage: herzrasen, ort: {nahe: erster}}
  - zeit: 26:00
    vorfall: {vorlage: kollaps_supermarkt, ort: {art: supermarkt, nahe: erster}}
