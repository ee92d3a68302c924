"""The German guides of docs/anleitung, shown in the product."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe

from common.errors import NotFound

GUIDES = {"teilnehmer": "Teilnehmer", "ausbilder": "Ausbilder", "kreisbrandinspektion": "Kreisbrandinspektion"}


def guide(request: HttpRequest, name: str) -> HttpResponse:
    from markdown_it import MarkdownIt

    if name not in GUIDES:
        raise NotFound("Diese Anleitung gibt es nicht.")
    source = (settings.BASE_DIR / "docs" / "anleitung" / f"{name}.md").read_text(encoding="utf-8")
    html = MarkdownIt("js-default").render(source)
    return render(
        request, "guide.html", {"guides": GUIDES, "name": name, "title": GUIDES[name], "html": mark_safe(html)}
    )
