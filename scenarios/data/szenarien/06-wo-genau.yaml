format: ils-szenario
version: 1
titel: Wo genau?
stufe: 2
minuten: 20
uhrzeit: 15:10
beschreibung: Drei Anrufer, und keiner sagt auf Anhieb, wo er ist.
lernziele:
  - Immer die Ortschaft erfragen
  - Ortsfremde ihre Umgebung beschreiben lassen
  - Nach einem Abbruch zurückrufen
regeln: D1, A6, L1
loesung: >-
  Die Straße des ersten Anrufers gibt es in mehreren Orten. Der zweite kennt nur ein Gebäude. Beim dritten reißt die
  Verbindung ab. Wer an den falschen Ort alarmiert, hört von der Besatzung, dass dort nichts ist, und muss den Ort korrigieren.
ablauf:
  - zeit: 0:10
    vorfall: heckenbrand
  - zeit: 4:30
    vorfall: krampfanfall
  - zeit: 9:00
    vorfall:
      vorlage: radsturz
      anrufe:
        - {abbruch_nach: 1, sagt: "Hallo? Mein Akku ist gleich leer. Hier ist eine Frau mit dem Fahrrad gestürzt."}
