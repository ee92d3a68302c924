version: 1
gruppe: Kein Einsatz
vorlagen:
  hosentasche:
    titel: Anruf aus der Hosentasche
    gewicht: 4
    anrufe:
      - {typ: hosentasche}
  erkaeltung:
    titel: Erkältung nach Praxisschluss
    gewicht: 3
    fragen: was
    hinweise: bereitschaftsdienst
    anrufe:
      - {sagt: "Mein Hausarzt hat schon zu. Können Sie mir jemanden schicken?"}
    antworten:
      was: Ich bin seit drei Tagen erkältet und bräuchte eine Krankschreibung.
      bewusstsein: Ich bin ganz klar.
      atmung: Die Nase ist zu, sonst ist alles normal.
      schmerzen: Ein bisschen Halsweh.
      alter: Ich bin 31.
  rezept:
    titel: Rezept ausgegangen
    gewicht: 2
    fragen: was
    hinweise: bereitschaftsdienst
    anrufe:
      - {wer: frau, sagt: "Entschuldigen Sie die Störung, ich hätte nur eine Frage."}
    antworten:
      was: Meine Schilddrüsentabletten sind aus. Wo bekomme ich denn jetzt ein Rezept? Mir fehlt sonst nichts.
      bewusstsein: Mir geht es gut.
      atmung: Ganz normal.
      schmerzen: Weh tut mir nichts.
  zahnweh:
    titel: Zahnschmerzen
    fragen: was
    hinweise: bereitschaftsdienst
    anrufe:
      - {wer: mann, sagt: "Welcher Zahnarzt hat denn heute Notdienst?"}
    antworten:
      was: Mir ist eine Füllung herausgefallen. Ich will nur wissen, zu welchem Zahnarzt ich fahren kann.
      schmerzen: Es zieht, wenn ich etwas Kaltes trinke.
  verwaehlt:
    titel: Verwählt
    gewicht: 2
    anrufe:
      - {sagt: "Oh, der Notruf? Da habe ich mich verwählt, entschuldigen Sie."}
    antworten:
      notfall: Es ist wirklich alles in Ordnung, kein Notfall.
      was: Gar nichts. Ich habe mich verwählt.
