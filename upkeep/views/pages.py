"""What every page of one region shares: rights, links and the side menu."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header

from accounts.access import View, for_maintainers, user_of
from common.errors import Forbidden
from common.text import fold
from regions import store
from regions.models import Region
from regions.schema import RegionData
from upkeep import saving
from upkeep.changes import Edit
from upkeep.rights import Scope, scope_of
from upkeep.tables.spec import TABLES, Table


@dataclass
class Page:
    request: HttpRequest
    region: Region
    data: RegionData
    scope: Scope

    def url(self, view: str, /, *args: str, **query: str) -> str:
        return reverse(view, args=[self.region.pk, *args], query=query)

    def record_url(self, table: str, key: str) -> str:
        if table == "bereichsfolgen":
            return self.url("upkeep-bereichsfolge", name=key)
        return self.url("upkeep-record", table, name=key)

    def require_may_add(self, table: Table) -> None:
        if not self.scope.may_add(table.name):
            raise Forbidden(f"{table.title} gelten für die ganze Region. Ihnen ist nur ein Teil davon zugewiesen.")

    def render(self, template: str, section: str, status: int = 200, **context: Any) -> HttpResponse:
        shared = {"region": self.region, "data": self.data, "scope": self.scope, "tables": TABLES.values()}
        return render(self.request, f"upkeep/{template}.html", shared | {"section": section} | context, status=status)

    def save(self, result: RegionData, occasion: str, then: str, rename: Edit | None = None) -> HttpResponse:
        if result.model_dump() == self.data.model_dump():
            messages.info(self.request, "Es wurde nichts geändert.")
        else:
            saving.save(self.region, result, user_of(self.request), occasion, rename)
            messages.success(self.request, f"{occasion}. Das gilt für alle Übungen, die Sie von jetzt an anlegen.")
        return redirect(then)


def region_page(view: Callable[..., HttpResponse]) -> View:
    @for_maintainers
    @wraps(view)
    def opened(request: HttpRequest, region: int, **arguments: str) -> HttpResponse:
        row = get_object_or_404(Region, pk=region)
        return view(Page(request, row, store.data_of(row), scope_of(user_of(request), row)), **arguments)

    return opened


def download(content: bytes, content_type: str, name: str, suffix: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{fold(name).replace(' ', '-') or 'region'}.{suffix}")
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})
