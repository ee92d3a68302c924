format: ils-szenario
version: 1
titel: Der Rettungswagen meldet sich nicht
stufe: 3
minuten: 20
uhrzeit: 3:40
beschreibung: Zwei Notfälle in der tiefsten Nacht. Ein Alarm ist erst erledigt, wenn das Fahrzeug rollt.
lernziele:
  - Die Zwei-Minuten-Frist des Rettungsdienstes überwachen
  - Einen Alarm wiederholen und ein Fahrzeug ersetzen
regeln: A1, A5, S8
loesung: Der erste RTW hört den zweiten Alarm. Der andere antwortet auch darauf nicht und muss ersetzt werden.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: bauchschmerz
      pannen: {art: verspaetet, wer: RTW}
  - zeit: 6:00
    vorfall:
      vorlage: unterzucker
      pannen: {art: keine_bestaetigung, wer: RTW}
