format: ils-szenario
version: 1
titel: Ein Krankentransport
stufe: 1
minuten: 10
uhrzeit: 9:10
beschreibung: Ein ruhiger Vormittag, ein Anruf auf der Serviceleitung. Verfolgen Sie das Fahrzeug durch alle Status.
lernziele:
  - Abholort, Ziel und Transportart erfragen
  - Die Statusfolge 3, 4, 7, 8, 1, 2 lesen
  - Den Patientennamen eintragen und abschließen
regeln: D1, A8, S1, S9, L5, L6
loesung: Abholort, Ziel und Transportart erfragen. RD KTP, ein KTW, kein Notarzt. Den Namen eintragen, sobald die Besatzung ihn meldet.
ablauf:
  - zeit: 0:10
    vorfall: einweisung
