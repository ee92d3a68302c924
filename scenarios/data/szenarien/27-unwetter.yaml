format: ils-szenario
version: 1
titel: Unwetter
stufe: 5
minuten: 75
plaetze: 4
uhrzeit: 17:00
beschreibung: Eine Gewitterfront zieht über den Landkreis, sechzig Anrufe in einer Stunde. Für mehrere Plätze und die KEZ.
lernziele:
  - Auf Flächenlage umschalten
  - Nicht zeitkritische Einsätze an die KEZ abgeben
  - Zeitkritische Einsätze aus der Masse heraushören
regeln: D10, L1, S4, S5
loesung: >-
  Auf Anordnung des Kreisbrandrats die Flächenlage ausrufen. Danach wird jede Wehr nur zu ihrem ersten Einsatz
  alarmiert, der Rest geht an die KEZ. Dachstuhlbrand, Unfall und Brustschmerz laufen wie immer.
ablauf:
  - zeit: 0:05
    mitteilung: Amtliche Unwetterwarnung vor schwerem Gewitter mit Orkanböen und Starkregen, gültig bis 19 Uhr.
  - zeit: 0:40
    vorfall: {vorlage: sturm_dach, name: westen, ort: wohnhaus_dorf}
  - zeit: 1:30
    serie: {vorlagen: "sturm_baum, sturm_ast, sturm_bauzaun", anzahl: 4, dauer: 5 min, nahe: westen}
  - zeit: 5:00
    anliegen: flaechenlage
  - zeit: 7:00
    serie:
      vorlagen: sturm_baum, sturm_ast, sturm_baum_auf_haus, sturm_baum_auf_auto, sturm_dach, sturm_bauzaun
      anzahl: 22
      dauer: 25 min
      nahe: westen
  - {zeit: 16:00, vorfall: vu_pkw}
  - zeit: 25:00
    vorfall: {vorlage: unwetter_keller, name: stadt, ort: wohnhaus_stadt}
  - zeit: 26:00
    serie:
      vorlagen: unwetter_keller, unwetter_keller_dorf, unwetter_strasse, sturm_baum
      anzahl: 28
      dauer: 32 min
      nahe: stadt
  - zeit: 31:00
    vorfall:
      vorlage: dachstuhlbrand
      antworten: {was: Der Blitz hat eingeschlagen. Der Dachstuhl brennt.}
  - {zeit: 44:00, vorfall: herzinfarkt}
  - zeit: 70:00
    anliegen: entwarnung
