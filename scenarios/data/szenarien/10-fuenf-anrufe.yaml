format: ils-szenario
version: 1
titel: Das Telefon steht nicht still
stufe: 3
minuten: 20
plaetze: 2
uhrzeit: 21:15
beschreibung: Ein Feuer, das man weit sieht, und ein Anruf nach dem anderen. Hören Sie bei jedem hin.
lernziele:
  - Weitere Anrufe dem laufenden Einsatz zuordnen
  - Den einen Anruf erkennen, der nicht dazugehört
  - Eine Nachforderung umsetzen
regeln: D1, D5, L1, L2
loesung: Fünf Anrufe gelten der Scheune und werden ein Einsatz. Die Atemnot dazwischen ist ein eigener. Die Feuerwehr fordert eine Schlauchleitung nach.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: scheunenbrand
      anrufe:
        - {typ: aufgeregt, wer: frau, sagt: "Der Stadel brennt! Der ganze Stadel!"}
        - {nach: 0:50, typ: zeuge, sagt: "Da brennt eine Scheune, man sieht die Flammen von Weitem."}
        - {nach: 1:30, typ: zeuge, sagt: "Wissen Sie schon, dass es bei uns im Ort brennt?"}
        - {nach: 2:10, typ: zeuge, sagt: "Ich fahre gerade vorbei, da brennt ein Bauernhof."}
        - {nach: 4:20, leitung: polizei, typ: profi, sagt: "Polizei. Uns wird ein Brand gemeldet, <adresse>. Seid ihr schon dran?"}
  - zeit: 3:00
    vorfall: atemnot
