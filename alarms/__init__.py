"""Alarming, confirmation timers, re-alarming, fax, Durchsage and tones."""
