format: ils-szenario
version: 1
titel: Abmeldungen und Übungen
stufe: 4
minuten: 20
uhrzeit: 18:30
beschreibung: Auf der Serviceleitung kommt viel Verwaltung. Was Sie jetzt eintragen, brauchen Sie später.
lernziele:
  - Abmeldung, Sicherheitswache und Übung eintragen
  - Einen Anruf vom Übungsort richtig einordnen
  - Mit einem abgemeldeten Fahrzeug disponieren
regeln: D3, D9, S14, V1, V2, A11
loesung: >-
  Alle drei Meldungen eintragen. Der Rauch an der Schule ist die angemeldete Nebelmaschine; Flammen sieht niemand.
  Beim Kaminbrand fehlt das abgemeldete Fahrzeug im Vorschlag.
ablauf:
  - zeit: 0:10
    anliegen: {art: abmeldung, bei: kamin, dauer: 2 h}
  - zeit: 2:00
    anliegen: {art: uebung, bei: nebel, dauer: 2 h}
  - zeit: 4:00
    anliegen: {art: sicherheitswache, dauer: 3 h}
  - zeit: 10:00
    vorfall:
      name: nebel
      titel: Nebelmaschine der Übung
      ort: schule
      fragen: ort, brand
      anrufe:
        - {sagt: "Ich weiß nicht, ob das etwas ist. An der Schule kommt weißer Rauch aus einem Fenster."}
      antworten:
        was: Heller Rauch, der nach nichts riecht. Davor steht schon ein Feuerwehrauto, und die Leute lachen.
        brand: Flammen sehe ich keine. Einer trägt gerade eine Nebelmaschine hinein.
        personen: Nur die von der Feuerwehr.
  - zeit: 13:00
    vorfall: {vorlage: kaminbrand, name: kamin}
