format: ils-szenario
version: 1
titel: Ein Kind am Telefon
stufe: 2
minuten: 12
uhrzeit: 12:35
beschreibung: Die Anruferin ist sieben Jahre alt und weiß ihre Adresse nicht auswendig.
lernziele:
  - Einfache Fragen stellen und nicht lockerlassen
  - Dafür sorgen, dass die Helfer ins Haus kommen
regeln: D1, L5
loesung: Ein zweites Mal nach der Adresse oder nach der Umgebung fragen. Die Mutter ist bewusstlos und atmet, also RD 2. Das Kind soll die Tür öffnen.
ablauf:
  - zeit: 0:10
    vorfall: kind_ruft_an
