format: ils-szenario
version: 1
titel: Unfall auf der Landstraße
stufe: 3
minuten: 15
uhrzeit: 7:25
beschreibung: Feuerwehr und Rettungsdienst arbeiten an einer Einsatzstelle ohne Hausnummer.
lernziele:
  - Nach Einklemmung und Zahl der Verletzten fragen
  - Den Anrufer an seinen Eigenschutz erinnern
  - Einen vergessenen Status nachtragen
regeln: D1, S9, S13, L1
loesung: Eine Person ist eingeklemmt, also THL 3 mit RD 2. Ein Feuerwehrfahrzeug vergisst die 4; sie wird von Hand eingetragen.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: vu_eingeklemmt
      pannen: {art: status_vergessen, wer: feuerwehr}
