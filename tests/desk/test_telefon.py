from html.parser import HTMLParser

from django.http import QueryDict
from django.template.loader import render_to_string

from desk.telefon import form_context
from exercises.commands import parse
from exercises.forms import read_command
from regions.generator import builtin_region
from rules.files import shipped
from scenarios import headless
from scenarios.dispatcher.model import ModelDispatcher
from scenarios.files import shipped_texts
from tests.support.scenarios import scenario


class Submitted(HTMLParser):
    """What a browser would send for an untouched form."""

    def __init__(self, html):
        super().__init__()
        self.pairs, self.open, self.picked = [], None, None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.picked = given.get("data-heard-value", self.picked)
        if tag == "input" and (given.get("type") != "checkbox" or "checked" in given):
            value = given.get("value") or ""
            if given.get("type") == "hidden" and self.picked:
                value, self.picked = self.picked, None
            self.pairs.append([given["name"], value])
        elif tag in ("select", "textarea"):
            self.open = tag
            self.pairs.append([given["name"], None if tag == "select" else ""])
        elif tag == "option" and self.open == "select" and (self.pairs[-1][1] is None or "selected" in given):
            self.pairs[-1][1] = given["value"]

    def handle_data(self, text):
        if self.open == "textarea":
            self.pairs[-1][1] += text

    def handle_endtag(self, tag):
        self.open = None if tag == self.open else self.open


def test_confirming_a_filled_form_enters_exactly_what_was_heard():
    kinds = set()

    class ByForm(ModelDispatcher):
        def enter_heard(self, formulare):
            for formular in formulare:
                context = form_context(self.world, formular) | {"seat": {"pk": 1}}
                form = QueryDict(mutable=True)
                for name, value in Submitted(render_to_string("desk/dialogs/gehoert.html", context)).pairs:
                    form.appendlist(name, value or "")
                form["type"] = formular.payload["type"]
                assert read_command(form, self.role) == parse(formular.payload)
                kinds.add(formular.payload["type"])
                yield from super().enter_heard((formular,))

    duties = "flaechenlage entwarnung gebietsabsicherung abmeldung uebung sicherheitswache"
    calls = scenario("\n".join(f"- {{zeit: {n}:00, anliegen: {art}}}" for n, art in enumerate(duties.split())))
    names = "bma", "nachforderung", "pannen", "verkehrsunfall", "ohne-funk", "reanimation", "pflegeheim"
    for text in (calls, *(shipped_texts()[name] for name in names)):
        headless.play(text, builtin_region(), shipped()["mittelfranken-sued"], dispatcher=ByForm, until=2400)
    assert len(kinds) >= 15, kinds
