"""The pages under /daten/."""
