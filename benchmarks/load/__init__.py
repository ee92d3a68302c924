"""The load benchmark: `python -m benchmarks.load`. docs/figures.md describes its method."""
