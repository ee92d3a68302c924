version: 1
gruppe: Krankentransport
vorlagen:
  einweisung:
    titel: Einweisung durch den Hausarzt
    gewicht: 6
    schlagwort: R9010
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, typ: profi, wer: frau, sagt: "Grüß Gott, hier ist die Hausarztpraxis. Ich möchte einen Krankentransport bestellen."}
    antworten:
      was: Eine Einweisung nach dem Hausbesuch. Der Patient hat ein offenes Bein, das nicht heilt. Es eilt nicht.
      ziel: Ins Krankenhaus, <ziel>. Er ist dort angemeldet.
      transportart: Im Tragestuhl. Der Transportschein liegt auf dem Küchentisch.
      alter: 78 Jahre.
    lage: {dauer: 8 min}
    patienten: {wer: mann, diagnose: Einweisung}
  einweisung_praxis:
    titel: Einweisung aus der Praxis
    gewicht: 3
    ort: arztpraxis
    schlagwort: R9010
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, typ: profi, sagt: "Wir hätten einen Krankentransport, die Patientin sitzt bei uns im Wartezimmer."}
    antworten:
      was: Einweisung zur Abklärung einer Blutarmut. Sie ist stabil.
      ziel: <ziel>, Innere Medizin.
      transportart: Sitzend.
      alter: 81.
    lage: {dauer: 6 min}
    patienten: {wer: frau, diagnose: Einweisung}
  heimfahrt:
    titel: Entlassung nach Hause
    gewicht: 5
    ort: krankenhaus
    schlagwort: R9012
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, typ: profi, sagt: "Station 3, Chirurgie. Wir haben eine Entlassung und bräuchten einen Krankentransport."}
    antworten:
      was: Eine Heimfahrt nach Hüftoperation.
      ziel: Nach Hause, <ziel>.
      transportart: Liegend, und dort in den ersten Stock.
      zugang: Station 3, Zimmer 312.
      alter: 83.
    lage: {dauer: 8 min}
    patienten: {wer: frau, diagnose: Heimfahrt, ziel: wohnung}
  verlegung:
    titel: Verlegung
    gewicht: 3
    ort: krankenhaus
    schlagwort: R9011
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, typ: profi, sagt: "Hier ist die Innere. Ich möchte eine Verlegung anmelden."}
    antworten:
      was: Ein stabiler Patient zur Weiterbehandlung. Er braucht keine Überwachung und keinen Arzt.
      ziel: <ziel>.
      transportart: Liegend.
      alter: 72.
    lage: {dauer: 9 min}
    patienten: {wer: mann, diagnose: Verlegung}
  dialyse:
    titel: Fahrt zur Dialyse
    gewicht: 4
    ort: wohnhaus, pflegeheim
    schlagwort: R9016
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, sagt: "Grüß Gott, es geht um die Fahrt zur Dialyse."}
    antworten:
      was: Der übliche Krankentransport, dreimal die Woche. Der Fahrdienst hat für heute abgesagt.
      ziel: <ziel>, Dialysestation.
      transportart: Im Tragestuhl.
      alter: 69.
    lage: {dauer: 6 min}
    patienten: {diagnose: Dialyse}
  ambulanzfahrt:
    titel: Katheterwechsel
    gewicht: 3
    ort: pflegeheim
    schlagwort: R9013
    fragen: ort, ziel, transportart
    anrufe:
      - {leitung: service, typ: profi, sagt: "Das Pflegeheim. Ein Bewohner braucht einen Krankentransport in die Ambulanz."}
    antworten:
      was: Zum Katheterwechsel. Es geht ihm gut.
      ziel: <ziel>, urologische Ambulanz.
      transportart: Liegend.
      alter: 87.
    lage: {dauer: 7 min}
    patienten: {wer: mann, diagnose: Ambulanzfahrt}
  infektfahrt:
    titel: Krankentransport mit Keim
    gewicht: 2
    ort: pflegeheim
    schlagwort: R9010
    fragen: ort, ziel, transportart, infekt
    anrufe:
      - {leitung: service, typ: profi, sagt: "Wir bräuchten einen Krankentransport, der Hausarzt hat eine Einweisung geschrieben."}
    antworten:
      was: Eine Wunde am Fuß muss versorgt werden.
      ziel: <ziel>.
      transportart: Liegend.
      infekt: Gut, dass Sie fragen. Sie hat MRSA in der Wunde.
      alter: 90.
    lage: {dauer: 9 min}
    patienten: {wer: frau, diagnose: Einweisung mit MRSA}
  verkappter_notfall:
    titel: Als Krankentransport bestellter Notfall
    schlagwort: R3010
    fragen: ort, was
    anrufe:
      - {leitung: service, wer: frau, sagt: "Ich wollte nur einen Krankentransport für meinen Mann bestellen, wenn es keine Umstände macht."}
    antworten:
      was: Er hat seit einer Stunde so ein Drücken auf der Brust und ist kaltschweißig. Er will kein Blaulicht.
      schmerzen: Es zieht bis in den Kiefer.
      atmung: Ein bisschen schwer.
      ziel: Ins nächste Krankenhaus halt.
      transportart: Laufen traut er sich nicht.
      alter: 72.
    patienten: {wer: mann, diagnose: Herzinfarkt, arztbegleitung: ja}
