"""From an OpenStreetMap file to a Karte."""
