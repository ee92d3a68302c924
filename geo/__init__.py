"""The Karte of a region: roads, addresses, search and travel time."""
