"""The Regelwerke: typed data, no database."""
