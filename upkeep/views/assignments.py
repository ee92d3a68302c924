"""An administrator says who maintains which Kreis."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect

from accounts.access import for_administrators
from accounts.models import User
from upkeep.models import Assignment
from upkeep.views.pages import Page, region_page


@for_administrators
@region_page
def assignments(page: Page) -> HttpResponse:
    people = User.objects.filter(kreisbrandinspektion=True, is_superuser=False).order_by("username")
    stored = Assignment.objects.filter(region=page.region, user__in=people)
    held = set(stored.values_list("user", "kreis"))
    kreise = ["", *sorted({*page.data.kreise, *(kreis for _, kreis in held)} - {""})]
    if page.request.method == "POST":
        with transaction.atomic():
            stored.delete()
            Assignment.objects.bulk_create(
                Assignment(user=person, region=page.region, kreis=kreis)
                for person in people
                for kreis in kreise
                if kreis in page.request.POST.getlist(f"person-{person.pk}")
            )
        messages.success(page.request, "Die Zuständigkeiten sind gespeichert.")
        return redirect(page.url("upkeep-assignments"))
    rows = [(person, [(kreis, (person.pk, kreis) in held) for kreis in kreise]) for person in people]
    return page.render("assignments", "zustaendigkeiten", kreise=kreise, rows=rows)
