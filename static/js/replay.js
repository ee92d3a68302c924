// The replay. The clock runs here; the server is asked for a new frame only when the next stored step has passed.
import { now, setClock, tick, timeOfDay } from "./clock.js";
import { replaceAll } from "./lists.js";
import { getJson, mountMap } from "./map.js";

const FRAME_MS = 250;
const { dataset } = document.body;
const end = Number(dataset.end);
const [position, play, caption, warning] = ["position", "play", "caption", "connection"].map((id) => document.getElementById(id));
let speed = 1;
let playing = false;
let frame = null;
let fetching = false;
let selected = dataset.einsatz;
let map;

const time = () => Math.min(now(), end);

function go(to, run = playing) {
  const target = Math.min(Math.max(to, 0), end);
  playing = run && target < end;
  play.textContent = playing ? "Anhalten" : "Abspielen";
  setClock(target, playing ? speed : 0);
  follow();
}

function select(nummer, reveal) {
  selected = nummer;
  for (const row of document.querySelectorAll("#einsaetze [data-einsatz]")) row.ariaCurrent = String(row.dataset.einsatz === nummer);
  map?.select(nummer, { reveal });
}

async function follow() {
  const at = time();
  position.value = at;
  position.ariaValueText = timeOfDay(at);
  if (fetching || (frame && frame.time <= at && at < (frame.next ?? Infinity))) return;
  fetching = true;
  try {
    frame = await getJson(`${dataset.state}?t=${at}`);
    replaceAll(frame.lists);
    map?.show(frame.lage);
    select(selected, false);
    tick();
    dataset.shown = frame.time;
    warning.hidden = true;
  } catch {
    Object.assign(warning, { hidden: false, textContent: "Die Wiedergabe lässt sich gerade nicht laden. Die Anzeige ist veraltet." });
    await new Promise((resume) => setTimeout(resume, 3000));
  }
  fetching = false;
}

const toggle = () => go(!playing && time() >= end ? 0 : time(), !playing);
play.addEventListener("click", toggle);
position.addEventListener("input", () => go(Number(position.value)));
document.getElementById("again").addEventListener("submit", ({ target }) => (target.elements.t.value = time()));

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  const data = button?.dataset ?? {};
  if (data.step) go(time() + Number(data.step));
  if (data.speed) {
    const at = time();
    speed = Number(data.speed);
    for (const each of document.querySelectorAll("[data-speed]")) each.ariaPressed = String(each === button);
    go(at);
  }
  if (data.at) {
    caption.textContent = button.title;
    go(Number(data.at), false);
  }
  if (data.einsatz) select(data.einsatz, true);
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -10, ArrowRight: 10 }[event.key];
  if (event.altKey || event.ctrlKey || event.target.closest(".map")) return;
  if (step) go(time() + step * (event.shiftKey ? 6 : 1));
  else if (event.key === " " && !event.target.closest("button, a, [type=checkbox]")) toggle();
  else return;
  event.preventDefault();
});

for (const mark of document.querySelectorAll("[data-at]")) mark.style.left = `${(100 * mark.dataset.at) / (end || 1)}%`;
setInterval(() => (playing && now() >= end ? go(end, false) : follow()), FRAME_MS);
await follow();
map = await mountMap(document.querySelector("[data-map]"), { now: time, onEinsatz: (nummer) => select(nummer, false) });
if (frame) map.show(frame.lage);
select(selected, Boolean(selected));
