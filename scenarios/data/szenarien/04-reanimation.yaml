format: ils-szenario
version: 1
titel: Reanimation
stufe: 2
minuten: 12
uhrzeit: 18:40
beschreibung: Eine Anruferin in Panik. Jede Minute zählt, und Sie sind der erste Helfer.
lernziele:
  - Eine panische Anruferin führen
  - Den Kreislaufstillstand erkennen
  - Erst alarmieren, dann zur Herzdruckmassage anleiten
regeln: D1, A1, S7, S9, S21
loesung: >-
  Beruhigen, Ort samt Ortschaft sichern, Bewusstsein und Atmung erfragen. Schnappatmung ist keine normale Atmung.
  RD 2 Reanimation mit Ersthelfern alarmieren und sofort die Telefonreanimation beginnen.
ablauf:
  - zeit: 0:10
    vorfall: {vorlage: reanimation, ort: wohnhaus_dorf}
