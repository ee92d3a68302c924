version: 1
gruppe: Unwetter
vorlagen:
  sturm_baum:
    titel: Sturm, Baum auf der Fahrbahn
    gewicht: 0
    ort: kreuzung, landstrasse
    schlagwort: T3511
    auch: T2711, T3516
    fragen: ort
    anrufe:
      - {sagt: "Der Sturm hat einen Baum auf die Straße geworfen."}
    antworten:
      was: Der Baum liegt quer über der Fahrbahn, darunter ist niemand.
    lage: {text: Ein Baum auf der Fahrbahn., dauer: 8 min, abschluss: Baum zersägt und Straße frei.}
  sturm_ast:
    titel: Sturm, Ast droht zu fallen
    gewicht: 0
    schlagwort: T3510
    auch: T2718
    fragen: ort
    anrufe:
      - {wer: frau, sagt: "Bei dem Sturm ist ein großer Ast angebrochen, der droht auf den Gehweg zu fallen."}
    antworten:
      was: Der Ast hängt nur noch an der Rinde.
    lage: {text: Ein Ast hängt über dem Gehweg., dauer: 7 min, abschluss: Ast entfernt.}
  sturm_baum_auf_haus:
    titel: Sturm, Baum auf dem Haus
    gewicht: 0
    schlagwort: T3513
    auch: T2717
    fragen: ort, personen
    anrufe:
      - {typ: aufgeregt, sagt: "Uns ist im Sturm die Birke auf das Haus gefallen!"}
    antworten:
      was: Der Baum liegt auf dem Dach, ein paar Ziegel sind kaputt.
      personen: Uns ist nichts passiert.
    lage: {text: Ein Baum liegt auf dem Dach., dauer: 14 min, abschluss: Baum abgetragen und Dach abgeplant.}
  sturm_baum_auf_auto:
    titel: Sturm, Baum auf geparktem Auto
    gewicht: 0
    schlagwort: T3515
    auch: T2710
    fragen: ort, personen
    anrufe:
      - {wer: mann, sagt: "Der Sturm hat einen Baum auf mein Auto geworfen."}
    antworten:
      was: Es stand geparkt vor dem Haus.
      personen: Im Wagen war niemand.
    lage: {text: Ein Baum auf einem leeren Pkw., dauer: 9 min, abschluss: Baum entfernt.}
  sturm_dach:
    titel: Sturm, Dach abgedeckt
    gewicht: 0
    schlagwort: T3518
    auch: T2717, T3517
    fragen: ort
    anrufe:
      - {sagt: "Der Sturm hat uns das halbe Dach abgedeckt, es regnet herein."}
    antworten:
      was: Auf der Wetterseite fehlen bestimmt fünfzig Ziegel.
    lage: {text: Zehn Quadratmeter Dach sind offen., dauer: 14 min, abschluss: Dach mit einer Plane gesichert.}
  unwetter_keller:
    titel: Starkregen, Keller unter Wasser
    gewicht: 0
    schlagwort: T3522
    auch: T2721
    fragen: ort
    anrufe:
      - {sagt: "Bei dem Unwetter ist uns der Keller vollgelaufen."}
    antworten:
      was: Das Wasser steht dreißig Zentimeter hoch im Keller.
      gefahren: Der Strom ist abgestellt, und wir heizen mit Holz.
    lage: {text: Dreißig Zentimeter Wasser im Keller., dauer: 12 min, abschluss: Keller ausgepumpt.}
  unwetter_keller_dorf:
    titel: Starkregen, Wasser durch den Lichtschacht
    gewicht: 0
    ort: doppelte_strasse
    schlagwort: T3522
    auch: T2721
    fragen: ort
    anrufe:
      - {wer: frau, sagt: "Grüß Gott, bei uns drückt der Starkregen das Wasser in den Keller."}
    antworten:
      was: Es kommt durch den Lichtschacht. Mit Eimern kommen wir nicht mehr nach.
    lage: {text: Zehn Zentimeter Wasser im Keller., dauer: 10 min, abschluss: Wasser abgesaugt und Lichtschacht mit Sandsäcken gesichert.}
  unwetter_strasse:
    titel: Starkregen, Straße überflutet
    gewicht: 0
    ort: kreuzung
    schlagwort: T3520
    auch: T2720
    fragen: ort
    anrufe:
      - {leitung: polizei, typ: profi, sagt: "Polizei. Nach dem Starkregen ist eine Straße überflutet."}
    antworten:
      was: Die Gullys sind verstopft, das Wasser steht knietief. Fahrzeuge stecken keine fest.
    lage: {text: Die Fahrbahn steht unter Wasser., dauer: 8 min, abschluss: Einläufe geöffnet. Das Wasser ist abgelaufen.}
  sturm_bauzaun:
    titel: Sturm, Bauzaun umgeweht
    gewicht: 0
    schlagwort: T3519
    auch: T2718
    fragen: ort
    anrufe:
      - {sagt: "Der Sturm hat einen Bauzaun auf die Straße geweht."}
    antworten:
      was: Sechs Felder liegen halb auf der Fahrbahn.
    lage: {text: Ein Bauzaun liegt auf der Fahrbahn., dauer: 6 min, abschluss: Bauzaun gesichert.}
