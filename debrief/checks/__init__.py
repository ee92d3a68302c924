"""The checks. Each takes the evidence and yields findings, good and bad."""
