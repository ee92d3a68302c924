"""The Einsatz: Stichworte, proposal, assignments, Lagemeldungen and patients."""
