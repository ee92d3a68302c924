format: ils-szenario
version: 1
titel: Sammeltransport
stufe: 3
minuten: 15
uhrzeit: 7:00
beschreibung: Die Krankentransporte des Morgens. Mit etwas Planung reicht ein Fahrzeug für zwei Patienten.
lernziele:
  - Mehrere Patienten mit ihrem Ziel erfassen
  - Einen Sammeltransport zusammenstellen
regeln: S9, S10, L5
loesung: >-
  Für das Pflegeheim einen KTW alarmieren, beide Patienten mit Ziel erfassen und am Fahrzeug „Sammeltransport“ wählen.
  Sonst fordert die Besatzung einen zweiten KTW nach.
ablauf:
  - zeit: 0:10
    vorfall:
      titel: Zwei Bewohner zur Dialyse
      ort: pflegeheim
      schlagwort: R9016
      fragen: ort, ziel, transportart
      anrufe:
        - {leitung: service, typ: profi, sagt: "Guten Morgen, das Pflegeheim. Wir haben heute zwei Bewohner zur Dialyse."}
      antworten:
        was: Beide haben denselben Termin und können zusammen fahren.
        ziel: <ziel>, Dialysestation.
        transportart: Beide sitzend.
      lage: {dauer: 8 min}
      patienten: {diagnose: Dialyse, anzahl: 2}
  - zeit: 5:00
    vorfall: heimfahrt
