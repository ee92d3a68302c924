"""How often the Schlagwort search understands a dispatcher's own words: `python -m benchmarks.schlagworte`."""

import json
from collections import Counter
from pathlib import Path

from regions import catalog
from regions.schlagwort_search import Index


def main() -> None:
    """Only counts are printed: whoever sees the misses will tune on them."""
    index, counts = Index(catalog.schlagworte()), Counter[str]()
    for line in Path(__file__).with_suffix(".tsv").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            fitting, query = line.split("\t")
            right = [hit.code in fitting.split() for hit in index.search(query)[:3]]
            counts.update(queries=1, first=any(right[:1]), among_three=any(right))
    print(json.dumps(counts))


if __name__ == "__main__":
    main()
