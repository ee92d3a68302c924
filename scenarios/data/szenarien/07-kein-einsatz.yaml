format: ils-szenario
version: 1
titel: Nicht jeder Anruf ist ein Einsatz
stufe: 2
minuten: 15
uhrzeit: 19:30
beschreibung: Ein Abend mit vielen Anrufen. Schicken Sie nur dorthin jemanden, wo jemand gebraucht wird.
lernziele:
  - Einen stummen Anruf zurückrufen
  - An den Bereitschaftsdienst verweisen
  - Den Notfall zwischen den Bagatellen nicht überhören
regeln: D1
loesung: Den Hosentaschenanruf zurückrufen, Erkältung und Zahnweh an die 116 117 verweisen. Der Schlaganfall bekommt sofort einen RTW.
ablauf:
  - {zeit: 0:10, vorfall: hosentasche}
  - {zeit: 2:00, vorfall: erkaeltung}
  - {zeit: 4:00, vorfall: verwaehlt}
  - {zeit: 5:00, vorfall: schlaganfall}
  - {zeit: 8:00, vorfall: zahnweh}
