format: ils-szenario
version: 1
titel: Wohnungsbrand in der Nacht
stufe: 3
minuten: 20
uhrzeit: 2:20
beschreibung: Nachts dauert alles länger, und nicht jedes Fahrzeug ist voll besetzt.
lernziele:
  - Das Stichwort nach der Gefahr für Menschen wählen
  - Eine zu geringe Stärke ausgleichen
regeln: D1, A1, A2, L1, L3, S9
loesung: Der Nachbar ist noch in der Wohnung, also B 3 Person mit RD 2. Ein Löschfahrzeug meldet nur 1/2; danach zeigt der Vorschlag, was fehlt.
ablauf:
  - zeit: 0:10
    vorfall:
      vorlage: zimmerbrand_person
      anrufe:
        - {typ: aufgeregt, sagt: "Bei meinem Nachbarn brennt es!"}
        - {nach: 1:40, typ: zeuge, sagt: "Gegenüber brennt es in einer Wohnung, da kommen Flammen aus dem Fenster."}
      pannen: unterbesetzt
