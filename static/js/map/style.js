// How the map looks. Colours come from the --map-* properties in map.css.
const COLOURS = `land wiese wald siedlung gewerbe sport wasser house street street-edge minor main main-edge trunk autobahn
  autobahn-edge rail text text-soft text-water text-wood halo symbol in-time close late`.split(/\s+/);

export const AREAS = ["wiese", "siedlung", "wald", "gewerbe", "sport", "wasser"];

// From the bottom up: colour, edge, and width in pixels at zoom 11, 14 and 17.
export const ROADS = {
  zufahrt: ["street", "street-edge", [0, 0.8, 4.5]],
  wohnstrasse: ["street", "street-edge", [0.3, 1.8, 9]],
  nebenstrasse: ["street", "street-edge", [0.7, 2.6, 10]],
  kreisstrasse: ["street", "street-edge", [1, 3.4, 12]],
  rampe: ["autobahn", "autobahn-edge", [0.6, 2.2, 8]],
  staatsstrasse: ["main", "main-edge", [1.6, 4.2, 13]],
  bundesstrasse: ["trunk", "main-edge", [2.2, 5, 14]],
  autobahn: ["autobahn", "autobahn-edge", [2.8, 4.4, 15]],
};
export const WATERS = { bach: [0.5, 1.3, 3.5], fluss: [2.4, 7, 34] };

export function widthAt([far, middle, near], zoom) {
  const [from, to, start] = zoom < 14 ? [Math.max(far, 0.2), middle, 11] : [middle, near, 14];
  return from * (to / from) ** ((Math.max(zoom, 9) - start) / 3);
}

export const font = (size, weight = 400, slant = "") => `${slant} ${weight} ${size}px system-ui, "Segoe UI", Roboto, "Liberation Sans", sans-serif`;

// A canvas cannot read light-dark(), so an element resolves each colour. The result follows the theme.
export function watchPalette(element, changed) {
  const palette = {};
  function read() {
    const probe = element.appendChild(document.createElement("i"));
    for (const name of COLOURS) {
      probe.style.color = `var(--map-${name})`;
      palette[name] = getComputedStyle(probe).color;
    }
    probe.remove();
  }
  const refresh = () => (read(), changed());
  read();
  new MutationObserver(refresh).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", refresh);
  return palette;
}
