"""Writes small OpenStreetMap files. Positions are metres east and north of a point in Bavaria."""

from xml.sax.saxutils import quoteattr

import osmium

from geo.plane import Plane

PLANE = Plane((49.2, 11.9))


def at(x, y):
    return PLANE.points((x, y))[0]


def _tags(tags):
    return "".join(f"<tag k={quoteattr(k.replace('__', ':'))} v={quoteattr(v)}/>" for k, v in tags.items())


class Osm:
    """In a tag's name, two underscores stand for a colon."""

    def __init__(self):
        self.nodes, self.ways, self.relations, self.corners = [], [], [], {}

    def node(self, x, y, **tags):
        lat, lon = at(x, y)
        self.nodes.append(f'<node id="{len(self.nodes) + 1}" lat="{lat}" lon="{lon}">{_tags(tags)}</node>')
        return len(self.nodes)

    def way(self, *points, **tags):
        """Ways that share a point share its node. None is a node that the file lacks."""
        for point in filter(None, points):
            self.corners[point] = self.corners.get(point) or self.node(*point)
        refs = "".join(f'<nd ref="{self.corners.get(point, 999_999)}"/>' for point in points)
        self.ways.append(f'<way id="{len(self.ways) + 1}">{refs}{_tags(tags)}</way>')
        return len(self.ways)

    def relation(self, *ways, **tags):
        members = "".join(f'<member type="way" ref="{way}" role="outer"/>' for way in ways)
        self.relations.append(f'<relation id="{len(self.relations) + 1}">{members}{_tags(tags)}</relation>')

    def house(self, x, y, street, number, city="", **tags):
        self.node(x, y, addr__street=street, addr__housenumber=number, addr__city=city, **tags)

    def write(self, path):
        """As XML or PBF, by the path's ending."""
        xml = f'<?xml version="1.0"?><osm version="0.6">{"".join(self.nodes + self.ways + self.relations)}</osm>'
        if path.suffix != ".pbf":
            path.write_text(xml, encoding="utf-8")
            return path
        with osmium.SimpleWriter(str(path)) as writer:
            for element in osmium.FileProcessor(osmium.io.FileBuffer(xml.encode(), "osm")):
                writer.add(element)
        return path


def district():
    """The town Au an der Laber and, 4 km east, the village Zell, with the flaws of real extracts."""
    osm = Osm()
    osm.node(0, 0, place="town", name="Au an der Laber")
    osm.node(4000, 0, place="village", name="Zell")
    osm.way((-300, 0), (0, 0), (400, 0), highway="secondary", name="Hauptstraße", ref="St2999")
    osm.way((400, 0), (2000, 300), (3700, 0), highway="secondary", ref="St2999")
    osm.way((3700, 0), (4000, 0), (4300, 0), None, (9000, 0), highway="secondary", name="Hauptstraße")
    osm.way((0, 300), (0, 0), highway="residential", name="Kirchgasse", oneway="-1")
    osm.way((0, 300), (400, 300), (400, 0), highway="residential", name="Am Ring")
    for number, city in enumerate(("Au a.d.Laber", "Au a. d. Laber", "Au an der Laber"), 1):
        osm.house(60 * number, 15, "Hauptstraße", str(number), city, addr__postcode="09999")
    osm.house(62, 18, "Hauptstraße", "1", "Au a.d.Laber")
    osm.house(15, 100, "Kirchgasse", "2;4", "Au a.d.Laber")
    osm.house(4100, 15, "Hauptstraße", "1", "Zell")
    osm.node(4200, 15, addr__housenumber="7")
    osm.node(-100, 20, amenity="fire_station")
    osm.way((-110, 30), (-90, 30), (-90, 50), (-110, 30), amenity="fire_station", name="Freiwillige Feuerwehr Au")
    osm.node(4000, 210, amenity="fire_station", name="Feuerwehrgerätehaus")
    osm.node(100, 8, emergency="fire_hydrant")
    osm.house(200, 315, "Am Ring", "9", "Au a.d.Laber", amenity="school", name="Grundschule <b>Au</b>")
    halves = osm.way((420, 100), (480, 100), (480, 160)), osm.way((420, 100), (420, 160), (480, 160))
    osm.relation(*halves, type="multipolygon", amenity="hospital", name="Kreisklinik Au")
    osm.way((1500, 500), (2500, 500), None, (2500, 900), (1500, 500), landuse="forest", name="Hochholz")
    border = osm.way((-900, -900), (2100, -900), (2100, 900), (-900, 900), (-900, -900))
    osm.relation(border, type="boundary", boundary="administrative", admin_level="8", name="Au an der Laber")
    osm.relation(border, 777, type="boundary", boundary="administrative", admin_level="6", name="Landkreis Laber")
    return osm
