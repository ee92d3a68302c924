"""The Kreisbrandinspektion's pages: editing, checking, importing and exporting master data."""
