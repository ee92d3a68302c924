format: ils-szenario
version: 1
titel: Endlose Schicht
stufe: 3
plaetze: 2
fehlerquote: 8
beschreibung: Zufällige Vorfälle aus allen Vorlagen, so lange Sie wollen. Die Last lässt sich einstellen.
lernziele:
  - Routine gewinnen
  - Ruhig bleiben, wenn mehrere Dinge zugleich kommen
loesung: Jeder Vorfall hat seine eigene Lösung. Die Last ändern Sie mit dem Befehl „Last einstellen“.
schicht:
  last: 8
