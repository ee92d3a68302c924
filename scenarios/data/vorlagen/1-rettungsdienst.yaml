version: 1
gruppe: Rettungsdienst
vorlagen:
  reanimation:
    titel: Kreislaufstillstand zu Hause
    gewicht: 2
    schlagwort: R3020
    fragen: ort, bewusstsein, atmung
    hinweise: reanimation
    anrufe:
      - {typ: panisch, wer: frau, sagt: "Mein Mann! Er ist einfach umgefallen! Bitte kommen Sie!"}
    antworten:
      was: Er wollte vom Tisch aufstehen, hat sich an die Brust gefasst und ist zusammengesackt.
      bewusstsein: Er reagiert überhaupt nicht, auch wenn ich ihn schüttle.
      atmung: Er schnappt nur ab und zu so komisch. Jetzt atmet er gar nicht mehr.
      alter: Er ist 67.
      schmerzen: Seit heute früh hat er über einen Druck auf der Brust geklagt.
      vorerkrankungen: Er hat zwei Stents und nimmt etwas für den Blutdruck.
      reanimation: Er liegt auf dem Rücken. Ich drücke … eins, zwei, drei, vier … ich mache weiter!
      seitenlage: Auf die Seite? Aber er wird ganz blau!
    lage: {text: Laufende Reanimation. Nach dem zweiten Schock wieder Kreislauf., dauer: 25 min}
    patienten: {wer: mann, diagnose: Zustand nach Reanimation, arztbegleitung: ja}
  reanimation_sportplatz:
    titel: Kreislaufstillstand beim Sport
    ort: sportplatz
    schlagwort: R3020
    fragen: ort, bewusstsein, atmung
    hinweise: reanimation
    anrufe:
      - {typ: aufgeregt, wer: mann, sagt: "Bei uns ist einer beim Training zusammengebrochen!"}
      - {nach: 0:50, typ: zeuge, sagt: "Auf dem Sportplatz ist jemand zusammengebrochen, die rufen alle um Hilfe."}
    antworten:
      was: Ohne Gegner, mitten im Laufen. Er liegt da und rührt sich nicht.
      bewusstsein: Er ist bewusstlos.
      atmung: Der Brustkorb bewegt sich nicht. Er atmet nicht.
      alter: Anfang fünfzig, Alte Herren.
      zugang: Durch das Tor neben dem Vereinsheim, wir sperren auf.
      reanimation: Zwei von uns drücken jetzt abwechselnd, einer holt den Defi aus dem Vereinsheim.
    lage: {text: Laienreanimation mit AED war erfolgreich. Patient wird stabilisiert., dauer: 22 min}
    patienten: {wer: mann, diagnose: Zustand nach Kammerflimmern, arztbegleitung: ja}
  herzinfarkt:
    titel: Brustschmerz
    gewicht: 5
    schlagwort: R3010
    fragen: ort, bewusstsein, atmung, schmerzen
    hinweise: lagerung
    anrufe:
      - {wer: frau, sagt: "Grüß Gott, meinem Mann geht es gar nicht gut."}
    antworten:
      was: Er hat so einen Druck auf der Brust und ist ganz grau und kaltschweißig.
      bewusstsein: Er ist wach, aber er hat Angst.
      atmung: Er atmet ein bisschen schneller als sonst.
      schmerzen: Sehr starke Schmerzen hinter dem Brustbein, bis in den linken Arm.
      alter: 61 Jahre.
      seit: Seit einer guten halben Stunde. Er wollte nicht, dass ich anrufe.
      vorerkrankungen: Bluthochdruck, und er raucht.
    patienten: {wer: mann, diagnose: akutes Koronarsyndrom, arztbegleitung: ja}
  herzrasen:
    titel: Herzrasen
    gewicht: 3
    schlagwort: R3000
    auch: R3010
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: frau, sagt: "Ich weiß nicht, ob ich bei Ihnen richtig bin. Mein Herz rast so."}
    antworten:
      was: Das Herzrasen hat beim Bügeln angefangen. Das Messgerät zeigt Puls 140.
      bewusstsein: Ich bin ganz klar, nur etwas zittrig.
      atmung: Luft bekomme ich gut.
      schmerzen: Weh tut nichts.
      alter: Ich bin 58.
      patient: Das bin ich selbst.
      vorerkrankungen: Vor zwei Jahren hatte ich einmal Vorhofflimmern.
    patienten: {wer: frau, diagnose: Tachyarrhythmie}
  blutdruck:
    titel: Blutdruckkrise
    gewicht: 3
    schlagwort: R3000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: mann, sagt: "Es geht um meine Mutter, ihr Blutdruck ist viel zu hoch."}
    antworten:
      was: Wir haben dreimal gemessen, 220 zu 115. Ihr ist schwindlig.
      schmerzen: Ein bisschen Kopfweh.
      alter: Sie wird 84.
      vorerkrankungen: Die Blutdrucktabletten sind ihr am Wochenende ausgegangen.
    patienten: {wer: frau, diagnose: hypertensive Entgleisung}
  synkope_kirche:
    titel: Kollaps im Gottesdienst
    gewicht: 2
    ort: kirche
    schlagwort: R3000
    auch: R1000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: mann, sagt: "Ich bin der Mesner. Bei uns ist eine ältere Dame umgekippt."}
    antworten:
      was: Beim Aufstehen ist ihr schwarz vor Augen geworden, wohl der Kreislauf.
      bewusstsein: Sie war kurz weg, jetzt ist sie wieder wach und spricht.
      alter: Um die achtzig.
      zugang: Am Seiteneingang, da sind keine Stufen.
    patienten: {wer: frau, diagnose: Synkope}
  kollaps_supermarkt:
    titel: Kreislaufschwäche an der Kasse
    gewicht: 2
    ort: supermarkt
    schlagwort: R3000
    auch: R1000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: frau, sagt: "Hier ist die Marktleitung. Einer Kundin ist an der Kasse schlecht geworden."}
    antworten:
      was: Der Kreislauf, sie ist ganz blass. Wir haben sie hingelegt.
      alter: Vielleicht 25.
    patienten: {wer: frau, diagnose: Kreislaufschwäche, transport: nein}
  atemnot:
    titel: Schwere Atemnot
    gewicht: 4
    schlagwort: R2010
    fragen: ort, bewusstsein, atmung
    hinweise: lagerung
    anrufe:
      - {typ: aufgeregt, wer: frau, sagt: "Schnell, mein Vater bekommt keine Luft!"}
    antworten:
      was: Er sitzt auf der Bettkante und ringt nach Luft, es brodelt richtig.
      bewusstsein: Er ist wach, bringt aber kaum ein Wort heraus.
      atmung: Ganz schnell und rasselnd, und er hat blaue Lippen.
      alter: 79.
      vorerkrankungen: Herzschwäche. Er nimmt Wassertabletten.
      lagerung: Ich habe ihn aufgesetzt und das Fenster aufgemacht.
    patienten: {wer: mann, diagnose: Lungenödem, arztbegleitung: ja}
  atemnot_pflegeheim:
    titel: Fieber und Kurzatmigkeit im Pflegeheim
    gewicht: 3
    ort: pflegeheim
    schlagwort: R2000
    auch: R2010
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {typ: profi, wer: frau, sagt: "Pflegeheim, Wohnbereich 2. Wir brauchen einen Rettungswagen für einen Bewohner."}
    antworten:
      was: Er hustet seit gestern, hat 39 Fieber und ist kurzatmig.
      atmung: Etwas erschwert, Sättigung 91 Prozent. Er spricht in ganzen Sätzen.
      alter: 88 Jahre.
      zugang: Haupteingang, mit dem Aufzug in den zweiten Stock.
      infekt: Der Schnelltest war negativ.
    patienten: {wer: mann, diagnose: Verdacht auf Lungenentzündung}
  asthma_schule:
    titel: Asthmaanfall in der Schule
    ort: schule
    schlagwort: R2010
    fragen: ort, bewusstsein, atmung, alter
    hinweise: lagerung
    anrufe:
      - {wer: frau, sagt: "Hier ist das Sekretariat. Eine Schülerin hat einen Asthmaanfall."}
    antworten:
      was: Nach dem Sport. Ihr Spray hilft diesmal nicht.
      atmung: Es pfeift bei jedem Atemzug, sie ringt nach Luft und kann kaum sprechen.
      alter: Sie ist 15.
      zugang: Über den Pausenhof, der Hausmeister steht am Tor.
    patienten: {wer: frau, diagnose: schwerer Asthmaanfall}
  allergie:
    titel: Wespenstich mit Atemnot
    gewicht: 2
    ort: gaststaette
    schlagwort: R2010
    auch: R0110, R3010
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {typ: aufgeregt, sagt: "Ein Gast ist von einer Wespe gestochen worden, dem geht es ganz schlecht!"}
    antworten:
      was: Er hat überall Quaddeln, und das Gesicht schwillt zu.
      atmung: Es pfeift, er bekommt kaum Luft.
      alter: Mitte vierzig.
      vorerkrankungen: Seine Frau sagt, er ist allergisch. Das Notfallset liegt daheim.
    patienten: {wer: mann, diagnose: Anaphylaxie, arztbegleitung: ja}
  schlaganfall:
    titel: Schlaganfall
    gewicht: 5
    schlagwort: R5000
    auch: R5010
    fragen: ort, bewusstsein, atmung, neuro, seit
    anrufe:
      - {wer: mann, sagt: "Meine Frau ist auf einmal so komisch."}
    antworten:
      was: Ihr ist die Tasse aus der Hand gefallen, und sie redet ganz verwaschen.
      bewusstsein: Sie ist wach und schaut mich an.
      neuro: Der rechte Mundwinkel hängt, und den Arm bekommt sie nicht hoch.
      seit: Vor zwanzig Minuten war noch alles normal.
      alter: 74.
    lage: {dauer: 12 min}
    patienten: {wer: frau, diagnose: Verdacht auf Schlaganfall, fach: Stroke Unit}
  krampfanfall:
    titel: Anhaltender Krampfanfall
    gewicht: 2
    ort: bahnhof
    schlagwort: R5010
    auch: R1010
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {typ: ortsfremd, sagt: "Hier liegt ein junger Mann am Boden und zuckt am ganzen Körper!"}
    antworten:
      was: Er hat aufgeschrien und ist umgefallen. Er krampft immer noch.
      bewusstsein: Er ist nicht ansprechbar.
      atmung: Er atmet, aber stoßweise, mit Schaum vor dem Mund.
      neuro: Arme und Beine zucken, bestimmt schon fünf Minuten.
      alter: Um die zwanzig.
      patient: Ich kenne ihn nicht.
    patienten: {wer: mann, diagnose: Krampfanfall, fach: Stroke Unit}
  unterzucker:
    titel: Bewusstlos bei Unterzucker
    gewicht: 2
    schlagwort: R1010
    fragen: ort, bewusstsein, atmung
    hinweise: seitenlage
    anrufe:
      - {wer: mann, sagt: "Ich bekomme meine Freundin nicht wach."}
    antworten:
      was: Sie liegt auf dem Sofa und ist klatschnass geschwitzt.
      bewusstsein: Sie reagiert nicht, sie stöhnt nur.
      atmung: Sie atmet gleichmäßig.
      vorerkrankungen: Sie hat Diabetes und spritzt Insulin. Gegessen hat sie heute fast nichts.
      alter: 29.
      seitenlage: Sie liegt jetzt auf der Seite und atmet weiter.
    patienten: {wer: frau, diagnose: Unterzucker, transport: nein}
  kind_ruft_an:
    titel: Ein Kind findet seine Mutter
    schlagwort: R1010
    fragen: ort, bewusstsein, atmung
    hinweise: einweisen
    anrufe:
      - {typ: kind, wer: frau, sagt: "Hallo? Meine Mama liegt in der Küche und steht nicht mehr auf."}
    antworten:
      was: Sie hat gekocht, und dann hat es gerumpelt.
      bewusstsein: Ich habe ganz laut gerufen. Sie wacht nicht auf.
      atmung: Der Bauch geht rauf und runter. Sie schnarcht ein bisschen.
      alter: Die Mama ist 36. Und ich bin sieben.
      patient: Mama. Also, <patient>.
      seitenlage: Ich probiere es. Sie ist so schwer … jetzt liegt sie auf der Seite.
      einweisen: Ich mache die Haustür auf und stelle einen Schuh rein.
      beruhigen: Okay. Ich bin schon ganz mutig.
    lage: {text: Patientin kommt langsam zu sich. Die Nachbarin kümmert sich um das Kind.}
    patienten: {wer: frau, diagnose: unklare Bewusstlosigkeit}
  sturz_wohnung:
    titel: Sturz in der Wohnung
    gewicht: 6
    schlagwort: R6000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: frau, sagt: "Grüß Gott. Meine Nachbarin ist gestürzt und kommt nicht mehr hoch."}
    antworten:
      was: Sie ist über den Teppich gestolpert und liegt im Flur.
      schmerzen: An der Hüfte. Solange sie ruhig liegt, ist es auszuhalten.
      verletzung: Blut sehe ich keines, aber das rechte Bein liegt so verdreht.
      alter: Sie ist 86.
      zugang: Erdgeschoss. Ich habe einen Schlüssel und mache auf.
    patienten: {wer: frau, diagnose: Verdacht auf Schenkelhalsbruch}
  sturz_pflegeheim:
    titel: Platzwunde im Pflegeheim
    gewicht: 4
    ort: pflegeheim
    schlagwort: R6000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {typ: profi, sagt: "Hier ist das Pflegeheim. Ein Bewohner ist aus dem Bett gestürzt."}
    antworten:
      was: Er hat eine Platzwunde an der Stirn, die genäht werden muss.
      bewusstsein: Wach, und nicht verwirrter als sonst.
      verletzung: Drei Zentimeter, wir haben sie schon verbunden.
      vorerkrankungen: Demenz, und er nimmt einen Blutverdünner.
      alter: 91.
    patienten: {wer: mann, diagnose: Kopfplatzwunde}
  sturz_dach:
    titel: Sturz vom Dach
    ort: wohnhaus_dorf
    schlagwort: R6010
    auch: R6020
    fragen: ort, bewusstsein, atmung
    hinweise: lagerung
    anrufe:
      - {typ: aufgeregt, wer: mann, sagt: "Mein Kollege ist abgestürzt! Wir brauchen sofort jemanden!"}
    antworten:
      was: Er ist vom Dach gefallen, bestimmt sechs Meter, auf das Pflaster.
      bewusstsein: Er stöhnt und ist ganz benommen.
      atmung: Er atmet flach.
      schmerzen: Am Rücken. Er sagt, er spürt die Beine nicht.
      verletzung: Er blutet am Hinterkopf.
      alter: 34.
    lage: {dauer: 22 min}
    patienten: {wer: mann, diagnose: Polytrauma, arztbegleitung: ja, fach: Schockraum}
  kreissaege:
    titel: Starke Blutung an der Kreissäge
    ort: bauernhof
    schlagwort: R6030
    auch: R6010, R6020
    fragen: ort, bewusstsein, verletzung
    hinweise: abdruecken
    anrufe:
      - {typ: panisch, wer: frau, sagt: "Der Opa ist in die Kreissäge gekommen! Alles ist voller Blut!"}
    antworten:
      was: Beim Holzschneiden, mit dem Unterarm.
      bewusstsein: Er sitzt auf dem Hackstock und redet, aber er ist kreidebleich.
      verletzung: Ein tiefer Schnitt, das Blut spritzt richtig.
      schmerzen: Er sagt, er spürt gar nichts.
      alter: 76.
      abdruecken: Ich drücke mit dem Geschirrtuch drauf, so fest ich kann. Es wird weniger.
    patienten: {wer: mann, diagnose: arterielle Blutung am Unterarm, arztbegleitung: ja}
  sportunfall:
    titel: Sportverletzung
    gewicht: 3
    ort: sportplatz
    schlagwort: R6000
    fragen: ort, bewusstsein
    anrufe:
      - {wer: mann, sagt: "Servus, wir bräuchten einen Sanka. Ein Spieler ist umgeknickt."}
    antworten:
      was: Im Zweikampf. Der Knöchel ist sofort dick geworden.
      schmerzen: Auftreten kann er nicht, aber im Sitzen geht es.
      verletzung: Nur geschwollen, offen ist nichts.
      kuehlen: Eis ist schon drauf.
      alter: 23.
    lage: {dauer: 10 min}
    patienten: {wer: mann, diagnose: Verdacht auf Sprunggelenksbruch}
  radsturz:
    titel: Gestürzte Radfahrerin
    gewicht: 3
    ort: kreuzung
    schlagwort: R6001
    auch: R6000
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {sagt: "Hier ist eine Frau mit dem Fahrrad gestürzt."}
    antworten:
      was: Sie ist am Bordstein hängen geblieben. Sie hatte einen Helm auf.
      verletzung: Schürfwunden, und sie hält sich die Schulter.
      schmerzen: Die Schulter tut ihr weh, es ist aber auszuhalten.
      fahrzeuge: Nur das Fahrrad.
      alter: Etwa sechzig.
      patient: Ich kenne sie nicht.
    patienten: {wer: frau, diagnose: Verdacht auf Schlüsselbeinbruch}
  fussgaenger:
    titel: Fußgänger angefahren
    ort: kreuzung
    schlagwort: R6011
    auch: R6010
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {typ: aufgeregt, sagt: "Da ist gerade ein Fußgänger angefahren worden!"}
      - {nach: 0:40, typ: zeuge, sagt: "Vor meinem Fenster ist ein Fußgänger angefahren worden."}
    antworten:
      was: Er ist über die Motorhaube geflogen und liegt auf der Straße.
      bewusstsein: Er reagiert nicht.
      atmung: Er atmet, das sehe ich.
      verletzung: Er blutet am Kopf.
      fahrzeuge: Ein Pkw. Die Fahrerin ist ausgestiegen, ihr fehlt nichts.
      patient: Keine Ahnung, wer das ist.
    patienten: {wer: mann, diagnose: Schädel-Hirn-Trauma, arztbegleitung: ja, fach: Schockraum}
  bauchschmerz:
    titel: Bauchschmerzen
    gewicht: 4
    schlagwort: R4000
    fragen: ort, bewusstsein, schmerzen
    anrufe:
      - {wer: frau, sagt: "Mein Sohn hat seit Stunden Bauchschmerzen, und es wird nicht besser."}
    antworten:
      was: Er hat zweimal erbrochen und liegt mit angezogenen Beinen da.
      schmerzen: Rechts unten. Fünf von zehn, sagt er.
      seit: Seit ungefähr sechs Stunden.
      alter: Er ist 19.
    patienten: {wer: mann, diagnose: Verdacht auf Blinddarmentzündung}
  kolik:
    titel: Nierenkolik
    gewicht: 2
    ort: hotel
    schlagwort: R4010
    fragen: ort, bewusstsein, schmerzen
    anrufe:
      - {sagt: "Hier ist die Rezeption. Ein Gast krümmt sich vor Schmerzen."}
    antworten:
      was: Es kommt in Wellen, von der Seite bis in die Leiste.
      schmerzen: Unerträglich, zehn von zehn. Man hört ihn bis auf den Gang.
      zugang: Zimmer 14 im ersten Stock, ich bringe Ihre Leute hin.
      alter: Um die fünfzig.
    patienten: {wer: mann, diagnose: Nierenkolik}
  geburt:
    titel: Geburt zu Hause
    schlagwort: R0112
    fragen: ort, was
    anrufe:
      - {typ: aufgeregt, wer: mann, sagt: "Das Baby kommt! Wir schaffen es nicht mehr in die Klinik!"}
    antworten:
      was: Die Fruchtblase ist geplatzt, die Wehen kommen jede Minute, und sie muss pressen.
      atmung: Sie veratmet die Wehen.
      schmerzen: Es sind Presswehen, was glauben Sie denn!
      vorerkrankungen: 39. Woche, das dritte Kind. Bisher war alles in Ordnung.
      alter: Meine Frau ist 33.
    lage: {text: Das Kind ist da. Mutter und Tochter sind wohlauf., dauer: 28 min}
    patienten: {wer: frau, diagnose: Hausgeburt, arztbegleitung: ja, fach: Geburtshilfe}
  fieberkrampf:
    titel: Fieberkrampf beim Kleinkind
    gewicht: 2
    schlagwort: R7010
    auch: R5010
    fragen: ort, bewusstsein, atmung, alter
    anrufe:
      - {typ: panisch, wer: frau, sagt: "Mein Kleiner! Er verdreht die Augen und zuckt!"}
    antworten:
      was: Er hat seit Mittag hohes Fieber, und jetzt krampft er.
      bewusstsein: Er reagiert nicht auf mich.
      atmung: Er atmet, aber ganz unregelmäßig.
      alter: Er ist zwei Jahre alt.
      neuro: Das Zucken lässt gerade nach.
    patienten: {wer: mann, diagnose: Fieberkrampf, fach: Kinderheilkunde}
  kind_gestuerzt:
    titel: Sturz im Kindergarten
    gewicht: 2
    ort: kindergarten
    schlagwort: R7001
    auch: R6000
    fragen: ort, bewusstsein, alter
    anrufe:
      - {wer: frau, sagt: "Hier ist der Kindergarten. Ein Mädchen ist von der Schaukel gefallen."}
    antworten:
      was: Sie hat sich mit der Hand abgestützt, und der Unterarm ist geschwollen.
      bewusstsein: Sie hat sofort geweint und sitzt jetzt bei der Kollegin auf dem Schoß.
      verletzung: Nur der Arm. Am Kopf ist nichts.
      schmerzen: Wenn sie den Arm stillhält, geht es.
      alter: Fünf Jahre.
    patienten: {wer: frau, diagnose: Verdacht auf Unterarmbruch, fach: Kinderheilkunde}
  verbruehung:
    titel: Verbrühung in der Küche
    ort: gaststaette
    schlagwort: R6000
    auch: R6020
    fragen: ort, verletzung
    hinweise: kuehlen
    anrufe:
      - {sagt: "Unser Koch hat sich verbrüht."}
    antworten:
      was: Der Topf mit dem Nudelwasser ist ihm über die Hand gekippt.
      verletzung: Der Handrücken ist rot und wirft Blasen. Sonst hat er nichts abbekommen.
      schmerzen: Es zieht ordentlich, aber er hält es aus.
      kuehlen: Er hält die Hand jetzt unter den Hahn.
      alter: 41.
    patienten: {wer: mann, diagnose: Verbrühung zweiten Grades}
  alkohol:
    titel: Betrunkene Person
    gewicht: 3
    ort: bahnhof, gaststaette
    schlagwort: R0101
    auch: R1000, R0100
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {leitung: polizei, typ: profi, sagt: "Die Polizei, grüß Gott. Wir bräuchten einen Rettungswagen für einen Betrunkenen."}
    antworten:
      was: Stark alkoholisiert, 2,6 Promille. Er kann nicht mehr stehen. Die Streife ist bei ihm.
      bewusstsein: Er ist ansprechbar und lallt.
      gefahren: Er ist friedlich.
      alter: 45 Jahre.
    patienten: {wer: mann, diagnose: Alkoholvergiftung}
  tabletten:
    titel: Tablettenvergiftung
    schlagwort: R0111
    auch: R1010, R5110
    fragen: ort, bewusstsein, atmung
    hinweise: seitenlage
    anrufe:
      - {typ: aufgeregt, wer: frau, sagt: "Ich glaube, meine Schwester hat Tabletten geschluckt."}
    antworten:
      was: Neben dem Bett liegen leere Packungen von ihren Schlaftabletten.
      bewusstsein: Sie ist nicht wach zu bekommen.
      atmung: Sie atmet langsam, aber regelmäßig.
      seit: Vor drei Stunden haben wir noch telefoniert.
      alter: 44.
    patienten: {wer: frau, diagnose: Medikamentenvergiftung, arztbegleitung: ja}
  panikattacke:
    titel: Panikattacke
    gewicht: 2
    ort: wohnheim
    schlagwort: R5100
    auch: R2000, R0100
    fragen: ort, bewusstsein, atmung
    anrufe:
      - {wer: frau, sagt: "Meine Mitbewohnerin ist völlig außer sich."}
    antworten:
      was: Sie hat eine Panikattacke, wegen der Prüfung morgen. Sie weint und zittert.
      atmung: Sie atmet sehr schnell, und die Finger kribbeln.
      alter: 21.
    patienten: {wer: frau, diagnose: Hyperventilation, transport: nein}
  hausnotruf:
    titel: Hausnotruf
    gewicht: 3
    schlagwort: R0300
    auch: R6000, R0100
    fragen: ort
    anrufe:
      - {leitung: service, typ: profi, sagt: "Die Hausnotrufzentrale. Wir haben einen aktiven Alarm bei einer Teilnehmerin."}
    antworten:
      was: Sie hat den Knopf gedrückt und sagt, ihr sei nicht gut.
      zugang: Unser Schlüsseldienst ist unterwegs und vor Ihnen da.
      alter: Laut Akte 89 Jahre.
    patienten: {wer: frau, diagnose: Flüssigkeitsmangel}
  messerstich:
    titel: Stichverletzung
    ort: gaststaette
    schlagwort: R0230
    auch: R6010, R6030
    fragen: ort, bewusstsein, gefahren
    anrufe:
      - {leitung: polizei, typ: profi, sagt: "Polizei. Wir haben nach einem Streit einen Mann mit Stichverletzung."}
    antworten:
      was: Ein Messerstich in den Oberbauch. Die Kollegen drücken die Wunde ab.
      verletzung: Eine Einstichstelle, mäßige Blutung.
      gefahren: Der Täter ist festgenommen, die Örtlichkeit ist sicher.
      alter: Etwa dreißig.
    patienten: {wer: mann, diagnose: Stichverletzung im Bauch, arztbegleitung: ja, fach: Schockraum}
  badeunfall:
    titel: Schwimmer untergegangen
    ort: gewaesser
    schlagwort: R8210
    auch: T3312
    fragen: ort, anzahl
    hinweise: abstand
    anrufe:
      - {typ: aufgeregt, sagt: "Da ist jemand im Wasser untergegangen!"}
    antworten:
      was: Ein Schwimmer hat gewinkt und ist dann untergegangen, zwanzig Meter vom Ufer.
      bewusstsein: Das kann ich nicht sehen, er ist unter Wasser.
      atmung: Das kann ich nicht sehen, er ist unter Wasser.
      abstand: Ich bleibe am Ufer und merke mir die Stelle.
    lage: {text: Person ist aus dem Wasser gerettet und wird versorgt., dauer: 25 min}
    patienten: {wer: mann, diagnose: Beinahe-Ertrinken, arztbegleitung: ja}
  wanderer:
    titel: Verletzte Wanderin im Steilhang
    ort: wald
    schlagwort: R8110
    auch: R6000, T2731
    fragen: ort, bewusstsein, zugang
    anrufe:
      - {wer: mann, abbruch_nach: 2, sagt: "Hallo? Der Empfang ist schlecht. Meine Frau ist beim Wandern gestürzt."}
    antworten:
      was: Sie ist vom Steig abgerutscht und kann nicht mehr auftreten.
      zugang: Mit dem Auto kommt man nicht her, das ist steiles, unwegsames Gelände.
      schmerzen: Am Knöchel, aber es ist auszuhalten.
      verletzung: Der Knöchel ist dick.
      alter: 56.
    lage: {text: Patientin wird mit der Gebirgstrage zum Forstweg gebracht., dauer: 30 min}
    patienten: {wer: frau, diagnose: Verdacht auf Sprunggelenksbruch}
