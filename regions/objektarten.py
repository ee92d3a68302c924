"""The kinds of Objekt. Scenarios choose their places by these."""

OBJEKTARTEN = {
    "schule": "Schule",
    "kindergarten": "Kindergarten",
    "pflegeheim": "Pflegeheim",
    "krankenhaus": "Krankenhaus",
    "industrie": "Industriebetrieb",
    "bauernhof": "Bauernhof",
    "supermarkt": "Supermarkt",
    "gaststaette": "Gaststätte",
    "hotel": "Hotel",
    "kirche": "Kirche",
    "bahnhof": "Bahnhof",
    "sportplatz": "Sportplatz",
    "schwimmbad": "Schwimmbad",
    "tankstelle": "Tankstelle",
    "arztpraxis": "Arztpraxis",
    "wohnheim": "Wohnheim",
    "halle": "Halle",
}
