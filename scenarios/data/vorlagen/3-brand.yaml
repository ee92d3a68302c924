version: 1
gruppe: Brand
vorlagen:
  zimmerbrand:
    titel: Zimmerbrand
    gewicht: 2
    schlagwort: B1123
    fragen: ort, brand, personen
    hinweise: verlassen
    anrufe:
      - {typ: aufgeregt, sagt: "Bei uns brennt es! Kommen Sie schnell!"}
    antworten:
      was: Im Wohnzimmer brennt das Sofa, eine Kerze ist umgefallen.
      brand: Die Flammen gehen schon in die Vorhänge, das Zimmer ist voller Rauch.
      personen: Außer mir ist niemand im Haus, und ich stehe an der Haustür.
      gebaeude: Ein Einfamilienhaus mit zwei Stockwerken.
      verlassen: Ich habe die Zimmertür zugemacht und gehe in den Garten.
    lage:
      text: Zimmer im Erdgeschoss in Vollbrand, keine Personen im Haus. Ein Trupp unter Atemschutz geht vor.
      abschluss: Feuer aus, Haus belüftet. Einsatzstelle an die Polizei übergeben.
  zimmerbrand_person:
    titel: Wohnungsbrand mit vermisster Person
    ort: wohnhaus_stadt
    schlagwort: B1124
    fragen: ort, brand, personen
    hinweise: verlassen
    anrufe:
      - {typ: aufgeregt, sagt: "Bei meinem Nachbarn brennt es!"}
      - {nach: 0:45, typ: zeuge, sagt: "Gegenüber brennt es in einer Wohnung, da kommen Flammen aus dem Fenster."}
    antworten:
      was: Aus seiner Wohnung kommt schwarzer Rauch, und der Rauchmelder pfeift.
      brand: Am Küchenfenster sieht man Flammen.
      personen: Der alte Herr muss noch drin sein. Sein Rollator steht vor der Tür.
      anzahl: Er wohnt allein.
      gebaeude: Ein Mehrfamilienhaus, sechs Parteien.
      zugang: Zweiter Stock links.
      bewusstsein: Er macht nicht auf, mehr weiß ich nicht.
      atmung: Ich komme ja nicht zu ihm hinein.
      verlassen: Ich klingle bei den anderen, und dann gehen wir hinunter.
    lage:
      text: Küchenbrand im zweiten Obergeschoss. Eine Person gerettet und an den Rettungsdienst übergeben.
      abschluss: Feuer aus, Wohnung unbewohnbar. Übergabe an die Polizei.
    patienten: {wer: mann, diagnose: Rauchgasvergiftung, arztbegleitung: ja}
  essen_auf_herd:
    titel: Angebranntes Essen
    gewicht: 2
    ort: wohnhaus_stadt
    schlagwort: B1119
    auch: B1123
    fragen: ort, brand, personen
    anrufe:
      - {sagt: "Bei uns im Treppenhaus ist Rauch."}
    antworten:
      was: Es qualmt unter einer Wohnungstür durch und riecht angebrannt.
      brand: Flammen sehe ich keine, nur hellen Rauch.
      personen: Die Mieterin steht neben mir. In der Wohnung ist niemand.
      gebaeude: Ein Mietshaus mit drei Etagen.
    lage: {text: Angebranntes Essen. Topf ist im Freien. Weitere Kräfte sind nicht nötig., entwarnung: ja, abschluss: Wohnung belüftet und an die Mieterin übergeben.}
  kellerbrand:
    titel: Kellerbrand
    schlagwort: B1116
    fragen: ort, brand, personen, gefahren
    hinweise: verlassen
    anrufe:
      - {sagt: "Aus unserem Keller kommt dicker Rauch."}
    antworten:
      was: Ich glaube, im Keller brennt der Wäschetrockner.
      brand: Schwarzer Qualm, man sieht die Kellertreppe nicht mehr.
      personen: Wir sind zu dritt und schon alle draußen.
      gefahren: Nebenan im Heizraum stehen die Öltanks.
    lage:
      text: Trockner und Regale brennen, starke Verrauchung.
      bedarf: {Pressluftatmer: 8}
      abschluss: Feuer aus, Keller entraucht. Die Öltanks sind unbeschädigt.
  dachstuhlbrand:
    titel: Dachstuhlbrand
    ort: wohnhaus_dorf
    schlagwort: B1111
    auch: B1127
    fragen: ort, brand, personen
    anrufe:
      - {typ: aufgeregt, sagt: "Beim Nachbarn brennt das Dach!"}
      - {nach: 0:30, typ: zeuge, sagt: "Ich sehe Flammen auf einem Dach."}
    antworten:
      was: Der Dachstuhl brennt, neben dem Kamin.
      brand: Die Flammen schlagen zwischen den Ziegeln durch.
      personen: Die Familie steht vollzählig auf der Straße.
      gefahren: Auf der Südseite ist eine Photovoltaikanlage.
    lage:
      text: Dachstuhl brennt auf halber Länge. Keine Personen im Haus. Innenangriff läuft.
      bedarf: {DLK: 1}
      dauer: 40 min
      abschluss: Feuer aus, Dach geöffnet und kontrolliert. Übergabe an den Eigentümer.
  kaminbrand:
    titel: Kaminbrand
    gewicht: 2
    ort: wohnhaus_dorf
    schlagwort: B1115
    fragen: ort, brand
    anrufe:
      - {wer: mann, sagt: "Grüß Gott, ich glaube, bei mir brennt der Kamin."}
    antworten:
      was: Im Kamin faucht es, und oben fliegen Funken heraus.
      brand: Nur oben am Schornstein. Im Haus ist kein Rauch.
      personen: In Gefahr ist niemand.
    lage: {text: Rußbrand im Kamin. Wir lassen ihn kontrolliert ausbrennen., abschluss: Kamin ausgebrannt und an den Kaminkehrer übergeben.}
  garagenbrand:
    titel: Garagenbrand
    schlagwort: B1114
    fragen: ort, brand, personen, gefahren
    hinweise: abstand
    anrufe:
      - {typ: aufgeregt, wer: mann, sagt: "Meine Garage brennt!"}
    antworten:
      was: Der Akku vom Elektrorad hat beim Laden geknallt.
      brand: Die Werkbank und die Reifen stehen in Flammen.
      personen: Es ist niemand drin.
      gefahren: Hinten steht die Gasflasche vom Grill.
    lage: {text: Garage in Vollbrand. Gasflasche geborgen. Das Wohnhaus können wir halten., abschluss: Feuer aus. Das Wohnhaus ist unbeschädigt.}
  scheunenbrand:
    titel: Scheunenbrand
    ort: bauernhof
    schlagwort: B1412
    auch: B1410, B1413
    fragen: ort, brand, personen
    anrufe:
      - {typ: aufgeregt, wer: frau, sagt: "Der Stadel brennt! Der ganze Stadel!"}
      - {nach: 0:25, typ: zeuge, sagt: "Da brennt eine Scheune, man sieht die Flammen von Weitem."}
    antworten:
      was: Die Scheune mit dem Heu brennt lichterloh.
      brand: Die Flammen schlagen aus dem Dach, der Wind drückt sie zum Stall.
      personen: Menschen sind keine drin. Mein Mann treibt gerade die Kühe hinaus.
      gebaeude: Eine Holzscheune, der Stall steht fünf Meter daneben.
      gefahren: An der Wand steht der Dieseltank.
    lage:
      text: Scheune in Vollbrand, Riegelstellung zum Stall. Das Löschwasser wird knapp.
      bedarf: {Druckschlaucheinheit: 1}
      dauer: 50 min
      abschluss: Feuer aus, Stall gehalten. Der Landwirt stellt die Brandwache.
  muelltonne:
    titel: Brennender Container
    gewicht: 3
    ort: supermarkt, schule
    schlagwort: B1014
    fragen: ort, brand
    anrufe:
      - {sagt: "Hier brennt ein Papiercontainer."}
    antworten:
      was: Da hat wohl jemand eine Zigarette in den Container geworfen.
      brand: Nur der Container. Er steht frei auf dem Parkplatz.
    lage: {text: Ein Container brennt. Ein Rohr ist im Einsatz., dauer: 10 min, abschluss: Container abgelöscht.}
  heckenbrand:
    titel: Heckenbrand
    gewicht: 2
    ort: doppelte_strasse
    schlagwort: B1012
    auch: B1024, B1015
    fragen: ort, brand
    anrufe:
      - {wer: mann, sagt: "Mir ist beim Unkrautabflammen die Hecke angegangen."}
    antworten:
      was: Die Thujahecke brennt, auf drei oder vier Metern.
      brand: Nur die Hecke. Bis zum Haus sind es zehn Meter.
    lage: {text: Fünf Meter Hecke brennen. Schnellangriff ist vorgenommen., dauer: 10 min, abschluss: Hecke abgelöscht und gewässert.}
  gartenhuette:
    titel: Gartenhütte brennt
    schlagwort: B1020
    fragen: ort, brand, personen
    anrufe:
      - {sagt: "Im Garten nebenan brennt die Gartenhütte."}
    antworten:
      was: Die haben heiße Asche auf den Kompost geschüttet, und jetzt brennt die Hütte.
      brand: Die Rückwand steht in Flammen. Die Hütte steht frei.
      personen: Da ist niemand drin.
    lage: {text: Gartenhütte in Vollbrand. Keine Ausbreitungsgefahr., abschluss: Feuer aus. Glutnester sind abgelöscht.}
  pkw_brand:
    titel: Pkw-Brand
    gewicht: 2
    ort: landstrasse
    schlagwort: B1510
    fragen: ort, personen
    hinweise: abstand
    anrufe:
      - {typ: ortsfremd, sagt: "Mein Auto brennt! Ich bin gerade noch rechts rangefahren."}
    antworten:
      was: Erst hat es gequalmt, und jetzt brennt der Motor.
      brand: Unter der Motorhaube schlagen Flammen heraus.
      personen: Ich war allein und bin ausgestiegen.
      fahrzeuge: Nur mein Pkw, ein Benziner.
    lage: {text: Pkw in Vollbrand. Die Straße ist gesperrt., dauer: 16 min, abschluss: Pkw abgelöscht und an den Abschleppdienst übergeben.}
  lkw_brand_autobahn:
    titel: Lkw-Brand auf der Autobahn
    ort: autobahn
    schlagwort: B1516
    auch: B1519
    fragen: ort, personen, gefahren
    hinweise: abstand
    anrufe:
      - {wer: mann, sagt: "Mein Lkw brennt, ich stehe auf der Autobahn auf dem Standstreifen."}
      - {nach: 0:35, typ: zeuge, sagt: "Ich bin gerade auf der Autobahn an einem brennenden Lkw vorbeigefahren."}
    antworten:
      was: Die Bremse am Auflieger ist heiß gelaufen.
      brand: Zwei Reifen brennen, es greift auf die Plane über.
      personen: Ich bin draußen, sonst ist niemand dabei.
      gefahren: Geladen habe ich Papierrollen, kein Gefahrgut.
      fahrzeuge: Ein Sattelzug.
    lage: {text: Auflieger brennt. Auf der Autobahn gibt es keine Hydranten., bedarf: {Löschwasser: 4000}, abschluss: Feuer aus. Übergabe an die Autobahnmeisterei.}
  maehdrescher:
    titel: Brennender Traktor
    ort: landstrasse
    schlagwort: B1414
    fragen: ort, brand, personen
    anrufe:
      - {wer: mann, sagt: "Mein Traktor brennt, auf dem Acker gleich neben der Straße."}
    antworten:
      was: Ein Hydraulikschlauch ist geplatzt.
      brand: Motor und Kabine brennen. Der Acker ist gepflügt, da greift nichts über.
      personen: Ich bin abgesprungen, mir fehlt nichts.
      fahrzeuge: Nur der Traktor.
    lage: {text: Traktor in Vollbrand. Schaumangriff läuft., abschluss: Traktor abgelöscht. Das Wasserwirtschaftsamt ist verständigt.}
  waldbrand:
    titel: Bodenfeuer im Wald
    ort: wald
    schlagwort: B1013
    auch: B1023
    fragen: ort, brand
    anrufe:
      - {sagt: "Ich bin mit dem Hund unterwegs, und hier brennt es im Wald."}
    antworten:
      was: Das Unterholz brennt, neben einer alten Feuerstelle.
      brand: Vielleicht zwanzig mal zwanzig Meter, die Flammen sind kniehoch.
      einweisen: Ich warte vorne am Waldweg.
    lage: {text: 500 Quadratmeter Waldboden brennen. Keine Wasserentnahme in der Nähe., bedarf: {Löschwasser: 3000}, dauer: 30 min, abschluss: Feuer aus. Der Förster kontrolliert am Abend.}
  bma:
    titel: Brandmeldeanlage, Täuschungsalarm
    gewicht: 4
    ort: industrie, supermarkt, hotel
    schlagwort: B1710
    anrufe:
      - {leitung: bma}
    lage: {text: Ein Melder hat durch Wasserdampf ausgelöst. Kein Feuer. Weitere Kräfte können abbrechen., entwarnung: ja, abschluss: Anlage zurückgestellt und an den Betreiber übergeben.}
  bma_echt:
    titel: Brandmeldeanlage, bestätigtes Feuer
    ort: industrie
    schlagwort: B1710
    anrufe:
      - {leitung: bma}
    lage:
      text: Bestätigtes Feuer in der Produktion, die Halle ist verraucht. Alle Mitarbeiter sind am Sammelplatz.
      schlagwort: B1314
      dauer: 40 min
      abschluss: Feuer aus, Halle entraucht. Übergabe an Betreiber und Polizei.
  rauchmelder:
    titel: Rauchwarnmelder piepst
    gewicht: 2
    ort: wohnhaus_stadt
    schlagwort: B1715
    fragen: ort, brand, personen
    anrufe:
      - {sagt: "In der Wohnung über mir piepst seit einer Viertelstunde der Rauchmelder."}
    antworten:
      was: Ich habe geklingelt, es macht keiner auf.
      brand: Man sieht keinen Rauch und riecht nichts.
      personen: Die sind im Urlaub, da ist niemand.
    lage: {text: Wohnung über die Leiter kontrolliert. Kein Feuer. Der Melder ist defekt., entwarnung: ja, abschluss: Wohnung an die Polizei übergeben.}
  pflegeheimbrand:
    titel: Brand im Pflegeheim
    gewicht: 0
    ort: pflegeheim
    schlagwort: B1210
    fragen: ort, brand, personen
    anrufe:
      - {typ: profi, wer: frau, sagt: "Hier ist die Nachtwache im Pflegeheim. Bei uns brennt ein Bewohnerzimmer!"}
    antworten:
      was: Ein Bett brennt, der Flur im ersten Stock ist verraucht.
      brand: Offene Flammen im Zimmer, die Tür habe ich zugezogen.
      personen: Auf dem Flur sind noch zwölf Bewohner drin, die meisten bettlägerig.
      anzahl: Vier haben Rauch eingeatmet.
      gebaeude: Drei Stockwerke, sechzig Bewohner.
      verlassen: Wir schieben sie hinter die Brandschutztür.
    lage: {text: Zimmerbrand im ersten Obergeschoss. Der Wohnbereich wird geräumt. Vier Verletzte., dauer: 45 min, abschluss: Feuer aus. Die Bewohner sind im Haus verlegt.}
    patienten: {diagnose: Rauchgasvergiftung, anzahl: 4}
