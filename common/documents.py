"""Content-addressed storage for regions, Karten and Regelwerke."""

import hashlib
import zlib

from common.models import Document


def store(content: bytes) -> str:
    digest = hashlib.sha256(content).hexdigest()
    if not Document.objects.filter(digest=digest).exists():
        Document.objects.bulk_create([Document(digest, zlib.compress(content, 3))], ignore_conflicts=True)
    return digest


def load(digest: str) -> bytes:
    return zlib.decompress(Document.objects.get(digest=digest).compressed)
