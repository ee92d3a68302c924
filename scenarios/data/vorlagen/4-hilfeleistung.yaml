version: 1
gruppe: Technische Hilfe
vorlagen:
  vu_pkw:
    titel: Pkw im Graben
    gewicht: 3
    ort: landstrasse
    schlagwort: T2726
    auch: R6001, T2810
    fragen: ort, anzahl, eingeklemmt
    hinweise: abstand
    anrufe:
      - {sagt: "Vor mir hat es einen Unfall gegeben, ein Auto liegt im Graben."}
    antworten:
      was: Der Pkw ist in der Kurve von der Straße abgekommen.
      eingeklemmt: Die Fahrerin ist selbst ausgestiegen.
      verletzung: Sie hält sich den Nacken.
      schmerzen: Ein bisschen am Nacken.
      fahrzeuge: Nur der eine Pkw.
      gefahren: Vorne tropft etwas heraus.
    lage: {text: Ein Pkw im Graben. Eine Leichtverletzte. Wir sichern ab und binden Betriebsstoffe., abschluss: Pkw ist abgeschleppt und die Straße wieder frei.}
    patienten: {wer: frau, diagnose: Schleudertrauma}
  vu_eingeklemmt:
    titel: Pkw gegen Baum, Fahrer eingeklemmt
    ort: landstrasse
    schlagwort: T2911
    fragen: ort, anzahl, eingeklemmt
    hinweise: abstand
    anrufe:
      - {typ: aufgeregt, sagt: "Ein schwerer Unfall! Ein Auto ist gegen einen Baum gefahren!"}
    antworten:
      was: Der Pkw ist frontal an den Baum geprallt, vorne ist alles zusammengeschoben.
      eingeklemmt: Der Fahrer ist mit den Beinen eingeklemmt, die Tür geht nicht auf.
      bewusstsein: Er stöhnt, aber er antwortet.
      verletzung: Er blutet im Gesicht.
      schmerzen: An den Beinen, sehr stark.
      fahrzeuge: Ein Pkw.
    lage: {text: Eine Person im Fußraum eingeklemmt. Technische Rettung läuft., dauer: 30 min, abschluss: Person befreit. Unfallstelle an die Polizei übergeben.}
    patienten: {wer: mann, diagnose: Polytrauma, arztbegleitung: ja, fach: Schockraum}
  vu_autobahn:
    titel: Auffahrunfall am Stauende
    ort: autobahn
    schlagwort: T3010
    auch: T2911, T3011
    fragen: ort, anzahl, eingeklemmt, fahrzeuge
    hinweise: abstand
    anrufe:
      - {typ: ortsfremd, sagt: "Auf der Autobahn hat es gekracht, ein schwerer Unfall direkt vor mir!"}
      - {nach: 0:40, typ: zeuge, sagt: "Auf der Gegenfahrbahn der Autobahn ist ein Unfall passiert."}
      - {nach: 1:50, leitung: polizei, typ: profi, sagt: "Polizei. Habt ihr den Unfall auf der Autobahn schon? <adresse>."}
    antworten:
      was: Einer ist ungebremst ins Stauende gefahren.
      fahrzeuge: Drei Pkw, ineinandergeschoben.
      anzahl: Drei Verletzte.
      eingeklemmt: Im mittleren Wagen sind zwei eingeklemmt.
      bewusstsein: Die zwei reden, aber nur leise.
      verletzung: Die Beifahrerin blutet am Kopf.
      schmerzen: Sie schreien nicht, aber es geht ihnen schlecht.
      gefahren: Es läuft Flüssigkeit aus, Rauch sehe ich keinen.
      abstand: Wir stehen hinter der Leitplanke, das Warndreieck steht.
    lage: {text: Drei Pkw. Zwei Personen eingeklemmt und eine leicht verletzt. Vollsperrung., dauer: 35 min, abschluss: Alle befreit. Übergabe an Polizei und Autobahnmeisterei.}
    patienten:
      - {diagnose: Polytrauma, arztbegleitung: ja, fach: Schockraum}
      - {diagnose: Oberschenkelbruch}
      - {diagnose: Prellungen, transport: nein}
  vu_kreuzung:
    titel: Zusammenstoß auf der Kreuzung
    gewicht: 2
    ort: kreuzung
    schlagwort: T2810
    auch: T2726, R6001
    fragen: ort, anzahl, eingeklemmt
    anrufe:
      - {sagt: "Hier sind zwei Autos zusammengestoßen."}
    antworten:
      was: Einer hat dem anderen die Vorfahrt genommen.
      fahrzeuge: Zwei Pkw.
      eingeklemmt: Es sind alle ausgestiegen.
      verletzung: Ein Mann hat Nasenbluten vom Airbag.
      gefahren: Es läuft Öl aus.
    lage: {text: Zwei Pkw und ein Leichtverletzter. Wir klemmen die Batterien ab., abschluss: Kreuzung gereinigt und frei.}
    patienten: {wer: mann, diagnose: Prellungen}
  busunfall:
    titel: Busunfall mit vielen Verletzten
    gewicht: 0
    ort: landstrasse
    schlagwort: T3111
    auch: T2912, R0440
    fragen: ort, anzahl, eingeklemmt
    hinweise: abstand
    anrufe:
      - {typ: aufgeregt, sagt: "Ein Bus ist umgekippt! Ein furchtbarer Unfall, da sind lauter Leute drin!"}
      - {nach: 0:45, typ: zeuge, sagt: "Ich sehe einen Unfall, da liegt ein Bus auf der Seite."}
      - {nach: 2:30, leitung: polizei, typ: profi, sagt: "Polizei. Uns wird ein Unfall mit einem Bus gemeldet, <adresse>."}
    antworten:
      was: Der Linienbus ist einem Auto ausgewichen und die Böschung hinunter.
      anzahl: Mindestens zwölf Verletzte.
      eingeklemmt: Der Fahrer und eine Frau sind eingeklemmt.
      fahrzeuge: Nur der Bus, voll besetzt.
      bewusstsein: Die meisten rufen um Hilfe, zwei liegen ganz still.
      verletzung: Viele bluten.
      schmerzen: Viele jammern.
    lage: {text: Linienbus auf der Seite. Zwölf Verletzte und davon zwei eingeklemmt., dauer: 45 min, abschluss: Alle Verletzten sind abtransportiert. Die Bergung übernimmt eine Fachfirma.}
    patienten:
      - {diagnose: Polytrauma, arztbegleitung: ja, anzahl: 2, fach: Schockraum}
      - {diagnose: Knochenbruch, anzahl: 4}
      - {diagnose: Schnittwunden, anzahl: 3}
      - {diagnose: Prellungen, transport: nein, anzahl: 3}
  maschinenunfall:
    titel: Hand in der Maschine
    ort: industrie
    schlagwort: T2910
    fragen: ort, eingeklemmt, bewusstsein
    anrufe:
      - {typ: profi, sagt: "Wir haben einen Arbeitsunfall in Halle 2."}
    antworten:
      was: Ein Kollege ist mit der Hand in die Walze geraten und steckt in der Maschine fest.
      eingeklemmt: Er ist bis zum Handgelenk eingeklemmt. Die Maschine ist aus.
      schmerzen: Sehr starke Schmerzen.
      verletzung: Das sieht man nicht, es blutet kaum.
      zugang: Über Tor 1, der Pförtner weiß Bescheid.
      alter: 38.
    lage: {text: Hand in einer Walze. Wir zerlegen die Maschine mit dem Betriebsschlosser., abschluss: Person befreit und an den Rettungsdienst übergeben.}
    patienten: {wer: mann, diagnose: Quetschung der Hand, arztbegleitung: ja}
  forstunfall:
    titel: Waldarbeiter unter Baum
    ort: wald
    schlagwort: T2916
    auch: T2910
    fragen: ort, eingeklemmt, bewusstsein
    hinweise: einweisen
    anrufe:
      - {typ: aufgeregt, wer: mann, abbruch_nach: 3, sagt: "Wir sind im Wald beim Holzmachen, mein Bruder liegt unter einem Stamm!"}
    antworten:
      was: Der Baum ist beim Fällen zurückgeschlagen.
      eingeklemmt: Das Bein ist eingeklemmt, allein bringe ich den Stamm nicht weg.
      schmerzen: Er hat starke Schmerzen.
      verletzung: Das Bein ist bestimmt gebrochen.
      einweisen: Ich schicke meinen Sohn vor an die Straße.
      alter: 52.
    lage: {text: Person unter einem Stamm. Wir heben ihn mit Hebekissen an., dauer: 30 min, abschluss: Person befreit und zum Rettungswagen getragen.}
    patienten: {wer: mann, diagnose: offener Unterschenkelbruch, arztbegleitung: ja}
  tueroeffnung:
    titel: Hilflose Person hinter der Tür
    gewicht: 3
    ort: wohnhaus_stadt
    schlagwort: T2410
    fragen: ort, bewusstsein
    anrufe:
      - {sagt: "Meine Nachbarin ruft in ihrer Wohnung um Hilfe, aber die Tür ist abgesperrt."}
    antworten:
      was: Sie ruft, dass sie gestürzt ist und nicht zur Tür kommt. Einen Schlüssel hat niemand.
      bewusstsein: Sie antwortet mir durch die Tür.
      zugang: Erster Stock. Die Haustür mache ich auf.
      eingeklemmt: Sie kommt nicht an die Wohnungstür.
      alter: Über achtzig.
    lage: {text: Tür ist geöffnet. Die Patientin ist beim Rettungsdienst., dauer: 12 min, abschluss: Neuer Zylinder eingebaut. Den Schlüssel hat die Polizei.}
    patienten: {wer: frau, diagnose: Sturz mit Unterkühlung}
  aufzug:
    titel: Person im Aufzug
    ort: hotel, wohnheim
    schlagwort: T1910
    fragen: ort
    anrufe:
      - {sagt: "Ich stecke im Aufzug fest, und auf den Alarmknopf meldet sich niemand."}
    antworten:
      was: Der Aufzug ist zwischen zwei Stockwerken stehen geblieben. Mir wird langsam schwindlig.
      eingeklemmt: Ich bin hier eingeschlossen, aber unverletzt.
      seit: Seit einer halben Stunde.
      patient: Das bin ich selbst.
    lage: {text: Aufzug ist geöffnet. Die Person ist wohlauf., dauer: 10 min, abschluss: Aufzug stillgelegt und an den Hausmeister übergeben.}
    patienten: {diagnose: Kreislaufschwäche, transport: nein}
  oelspur:
    titel: Ölspur
    gewicht: 3
    ort: kreuzung
    schlagwort: T2719
    fragen: ort
    anrufe:
      - {leitung: polizei, typ: profi, sagt: "Polizei, servus. Wir hätten eine Ölspur für die Feuerwehr."}
    antworten:
      was: Etwa 200 Meter, in der Kurve ist es glatt. Der Bauhof ist nicht erreichbar.
      gefahren: In den Kanal ist nichts gelaufen.
    lage: {text: 200 Meter Ölspur. Wir streuen ab., abschluss: Ölspur gebunden und Warnschilder aufgestellt.}
  baum_auf_strasse:
    titel: Baum auf der Straße
    gewicht: 2
    ort: landstrasse
    schlagwort: T2711
    auch: T3511
    fragen: ort
    anrufe:
      - {sagt: "Da liegt ein Baum quer über der Straße."}
    antworten:
      was: Eine morsche Fichte. Hineingefahren ist niemand.
      gefahren: Man sieht ihn erst spät, er liegt hinter einer Kuppe.
    lage: {text: Ein Baum über beide Fahrspuren. Die Motorsäge läuft., dauer: 12 min, abschluss: Baum beseitigt und Straße frei.}
  rohrbruch:
    titel: Wasserrohrbruch
    gewicht: 2
    schlagwort: T2722
    auch: T2721
    fragen: ort
    anrufe:
      - {sagt: "Bei uns ist ein Rohr geplatzt, das Wasser läuft schon durch die Decke."}
    antworten:
      was: Ein Rohrbruch im Bad. Der Haupthahn lässt sich nicht zudrehen.
      gefahren: Die Sicherungen habe ich herausgenommen.
    lage: {text: Wasser ist abgestellt. Wir nehmen es mit dem Sauger auf., abschluss: Wasser aufgenommen. Der Installateur kommt.}
  katze:
    titel: Katze im Kippfenster
    schlagwort: T2728
    fragen: ort
    anrufe:
      - {wer: frau, sagt: "Entschuldigen Sie, es geht nur um eine Katze, aber sie schreit so."}
    antworten:
      was: Die Katze hängt beim Nachbarn im ersten Stock im Kippfenster. Daheim ist keiner.
      eingeklemmt: Nur das Tier.
    lage: {text: Katze über die Steckleiter befreit., dauer: 8 min, abschluss: Die Melderin bringt das Tier zum Tierarzt.}
  kuh_in_grube:
    titel: Kuh in der Güllegrube
    ort: bauernhof
    schlagwort: T1710
    fragen: ort, personen
    hinweise: abstand
    anrufe:
      - {wer: mann, sagt: "Mir ist eine Kuh in die Güllegrube eingebrochen."}
    antworten:
      was: Der Spaltenboden hat nachgegeben. Sie steht bis zum Hals drin.
      personen: Hinuntergestiegen ist niemand.
      abstand: Ich weiß schon, wegen der Gase. Es geht keiner hinunter.
    lage: {text: Ein Rind in der Grube. Der Tierarzt ist da., bedarf: {Zugeinrichtung: 1}, dauer: 30 min, abschluss: Tier unverletzt gerettet.}
  gasgeruch:
    titel: Gasgeruch im Haus
    ort: wohnhaus_stadt
    schlagwort: A1013
    auch: A1312
    fragen: ort, personen
    hinweise: verlassen
    anrufe:
      - {sagt: "Bei uns im Hausflur riecht es nach Gas."}
    antworten:
      was: Der Gasgeruch kommt wohl von unten. Zischen hört man nichts.
      personen: Die Nachbarn sind in der Arbeit, sonst ist niemand da.
      gefahren: Wir haben eine Gasheizung.
      verlassen: Ich gehe hinaus und fasse keinen Schalter an.
    lage: {text: Geringe Konzentration am Zähler. Der Haupthahn ist zu., abschluss: Haus belüftet und an die Stadtwerke übergeben.}
  gasleitung:
    titel: Angebaggerte Gasleitung
    schlagwort: A1214
    auch: A1311
    fragen: ort, personen
    hinweise: abstand
    anrufe:
      - {wer: mann, sagt: "Wir haben auf der Baustelle eine Gasleitung angebaggert."}
    antworten:
      was: Das Gas strömt in der Baugrube aus, es zischt laut.
      personen: Meine Leute sind alle weg von der Grube.
      gefahren: Der Bagger ist aus.
    lage: {text: Hausanschluss abgerissen. Wir sperren fünfzig Meter ab und messen., abschluss: Die Stadtwerke haben die Leitung abgeschiebert.}
  diesel:
    titel: Auslaufender Diesel
    gewicht: 2
    ort: tankstelle
    schlagwort: A1110
    fragen: ort, gefahren
    anrufe:
      - {sagt: "Hier an der Tankstelle läuft bei einem Lastwagen Diesel aus."}
    antworten:
      was: Er hat sich am Bordstein den Tank aufgerissen.
      gefahren: Vielleicht fünfzig Liter, es läuft auf den Gully zu.
      fahrzeuge: Nur der Lastwagen.
    lage: {text: Gully ist abgedichtet. Wir pumpen den Tank um., abschluss: Kraftstoff gebunden. Die Kläranlage weiß Bescheid.}
  chlorgas:
    titel: Chlorgas im Schwimmbad
    ort: schwimmbad
    schlagwort: A1812
    auch: A1312, A1310
    fragen: ort, gefahren, anzahl
    hinweise: verlassen
    anrufe:
      - {typ: profi, sagt: "Hier ist der Schwimmmeister. Bei uns tritt Chlorgas aus."}
    antworten:
      was: Beim Flaschenwechsel im Technikraum ist ein Ventil abgerissen.
      gefahren: Eine Flasche mit 65 Kilo Chlor. Die Berieselung läuft.
      anzahl: Ein Kollege hat es eingeatmet und hustet stark.
      personen: Die Badegäste schicke ich gerade hinaus.
      atmung: Er hustet und atmet schwer.
      verlassen: Wir räumen, gegen den Wind zum Parkplatz.
    lage: {text: Chloraustritt im Technikraum. Ein Trupp im Schutzanzug dichtet ab., dauer: 40 min, abschluss: Flasche abgedichtet. Die Messungen sind unauffällig.}
    patienten: {wer: mann, diagnose: Reizgasvergiftung, arztbegleitung: ja}
