"""Scenario files, callers, simulated crews and the model dispatcher."""
