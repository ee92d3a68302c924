"""The pages under /auswertung/."""
