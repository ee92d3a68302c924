"""Backing up and restoring everything, in either mode."""
