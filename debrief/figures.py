"""Figures as plain shapes, drawn as SVG for the page and by reportlab for the PDF."""

from dataclasses import dataclass, field
from html import escape
from typing import Any, NamedTuple

from django.utils.safestring import SafeString, mark_safe

from common.pdf import printable

FONT_SIZE = 12
# On paper. The page takes its colours for the same tones from debrief.css.
INKS = {
    "text": "#141a21", "muted": "#4e5a68", "grid": "#dde2e8", "ring": "#cdd4dd", "call": "#4e5a68", "paper": "#ffffff",
    "s0": "#9fe0ae", "s3": "#ffd23f", "s4": "#c9302c", "s6": "#5d6773", "s7": "#7b45b8", "s8": "#8fd0f5",
    "rest": "#dde2e8", "dark": "#141a21", "light": "#ffffff", "danger": "#b3171d", "warn": "#b26b00", "ok": "#2a7a43",
}  # fmt: skip


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    tone: str
    title: str = ""


class Line(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    tone: str = "grid"
    width: float = 1


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    tone: str
    title: str = ""
    href: str = ""


class Label(NamedTuple):
    x: float
    y: float  # of its middle
    text: str
    tone: str = "text"
    anchor: str = "start"


Shape = Box | Line | Dot | Label


def _element(shape: Shape) -> str:
    tone = f'class="tone-{shape.tone}"'
    if isinstance(shape, Line):
        ends = f'x1="{shape.x1:.1f}" y1="{shape.y1:.1f}" x2="{shape.x2:.1f}" y2="{shape.y2:.1f}"'
        return f'<line {tone} {ends} stroke-width="{shape.width:g}"/>'
    if isinstance(shape, Label):
        where = f'x="{shape.x:.1f}" y="{shape.y + 4:.1f}" text-anchor="{shape.anchor}"'
        return f"<text {tone} {where}>{escape(shape.text)}</text>"
    title = f"<title>{escape(shape.title)}</title>" if shape.title else ""
    if isinstance(shape, Box):
        size = f'width="{shape.width:.1f}" height="{shape.height:.1f}"'
        return f'<rect {tone} x="{shape.x:.1f}" y="{shape.y:.1f}" {size}>{title}</rect>'
    circle = f'<circle {tone} cx="{shape.x:.1f}" cy="{shape.y:.1f}" r="{shape.radius:g}">{title}</circle>'
    return f'<a href="{escape(shape.href)}" aria-label="{escape(shape.title)}">{circle}</a>' if shape.href else circle


@dataclass
class Figure:
    width: float
    height: float
    description: str
    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes

    @property
    def svg(self) -> SafeString:
        frame = f'viewBox="0 0 {self.width:.0f} {self.height:.0f}" role="group" aria-label="{escape(self.description)}"'
        return mark_safe(
            f'<svg class="figure" {frame} font-size="{FONT_SIZE}">{"".join(map(_element, self.shapes))}</svg>'
        )

    def drawing(self, width: float, tallest: float) -> Any:
        from reportlab.graphics import shapes
        from reportlab.lib.colors import HexColor

        scale = min(width / self.width, tallest / self.height)
        drawing, top = shapes.Drawing(self.width * scale, self.height * scale), self.height
        drawing.scale(scale, scale)
        for each in self.shapes:
            ink = HexColor(INKS[each.tone])
            filled: dict[str, Any] = {"fillColor": ink, "strokeColor": None}
            if isinstance(each, Line):
                drawing.add(
                    shapes.Line(each.x1, top - each.y1, each.x2, top - each.y2, strokeColor=ink, strokeWidth=each.width)
                )
            elif isinstance(each, Box):
                drawing.add(shapes.Rect(each.x, top - each.y - each.height, each.width, each.height, **filled))
            elif isinstance(each, Dot):
                drawing.add(shapes.Circle(each.x, top - each.y, each.radius, **filled))
            else:
                font: dict[str, Any] = {"fontName": "Helvetica", "fontSize": FONT_SIZE, "textAnchor": each.anchor}
                drawing.add(shapes.String(each.x, top - each.y - 4, printable(each.text), fillColor=ink, **font))
        return drawing
