"""From an OpenStreetMap file to a region that can be played."""
