"""Simulated crews. They act through the same commands as a person on a handset, on deadlines."""
