// Keeps the page in step with its exercise. A push is only a hint: after any gap the page fetches its state again.
// An element with data-live="topic …" gets the htmx trigger "live" when one of its topics changes ("*": on any change).
// Scripts can listen for the document event "live", whose detail.topics is null after a full catch-up.
import { setClock, tick } from "./clock.js";
import { patch, replaceAll } from "./lists.js";

const HEARTBEAT_MS = 5000;
const SILENCE_MS = 12000;
const REFETCH_GAP_MS = 300;
const { dataset } = document.body;
const banner = document.getElementById("connection");
const unloaded = new Set(); // parts whose fetch never reached the server
const throttled = new WeakMap();

let rev = Number(dataset.rev);
let socket;
let restored;
let heard = 0;
let backlog = null; // pushes that arrive during a catch-up

function show(message) {
  banner.hidden = !message;
  banner.textContent = message;
}

function refetch(element) {
  if (throttled.has(element)) return throttled.set(element, true);
  throttled.set(element, false);
  window.htmx.trigger(element, "live");
  setTimeout(() => {
    const again = throttled.get(element);
    throttled.delete(element);
    if (again && element.isConnected) refetch(element);
  }, REFETCH_GAP_MS);
}

function announce(topics, push = {}) {
  for (const element of document.querySelectorAll("[data-live]")) {
    const wanted = element.dataset.live.split(" ").map(decodeURIComponent);
    if (!topics || wanted.some((topic) => topic === "*" || topics.includes(topic))) refetch(element);
  }
  document.dispatchEvent(new CustomEvent("live", { detail: { ...push, topics } }));
  tick();
}

function apply(push) {
  if (backlog) return backlog.push(push);
  if (push.rev <= rev) return;
  if (push.prev !== rev) return catchUp();
  rev = push.rev;
  setClock(push.time, push.rate);
  replaceAll(push.lists ?? {});
  patch(push.patches ?? []);
  announce(push.topics, push);
}

async function catchUp() {
  if (backlog) return;
  backlog = [];
  try {
    const response = await fetch(`${dataset.seat}stand/${dataset.audience}/`, { signal: AbortSignal.timeout(SILENCE_MS) });
    const state = await response.json();
    if (!response.ok) throw new Error(state.message);
    rev = state.rev;
    setClock(state.time, state.rate);
    replaceAll(state.lists);
    announce(null);
    const waiting = backlog;
    backlog = null;
    waiting.forEach(apply);
  } catch {
    backlog = null;
    drop();
  }
}

function heartbeat(beat) {
  if ((restored ??= beat.restored) !== beat.restored) return location.reload(); // a backup took the exercise's place
  const first = dataset.connected !== "true";
  dataset.connected = "true";
  for (const part of unloaded) if (part.isConnected) window.htmx.ajax("GET", part.getAttribute("hx-get"), { source: part, target: part });
  unloaded.clear();
  const stalled = !beat.timers && document.querySelector("[data-warn-timers]");
  show(stalled ? "Kein Prozess führt die Fristen aus. Bitte Celery-Worker und Beat prüfen." : "");
  if (beat.rev === rev) setClock(beat.time, beat.rate);
  else if (first) catchUp();
  else setTimeout(() => rev < beat.rev && catchUp(), 1000); // its push may still be on the way
}

function connect() {
  const address = `${location.origin.replace("http", "ws")}/ws${dataset.seat}${dataset.audience}/`;
  socket = new WebSocket(address);
  heard = performance.now();
  socket.onclose = drop;
  socket.onmessage = (event) => {
    heard = performance.now();
    const message = JSON.parse(event.data);
    message.heartbeat ? heartbeat(message) : apply(message);
  };
}

function drop() {
  if (!socket) return;
  socket.onclose = socket.onmessage = null;
  socket.close();
  socket = null;
  dataset.connected = "false";
  show("Keine Verbindung zum Server. Die Anzeige ist veraltet; sie holt von selbst wieder auf.");
  setTimeout(connect, 1000 + Math.random() * 1000);
}

// A dead connection often stays open, so silence counts as a drop. A throttled background tab is not silence.
let lastBeat = performance.now();
setInterval(() => {
  const slept = performance.now() - lastBeat > 2 * HEARTBEAT_MS;
  lastBeat = performance.now();
  if (slept) heard = lastBeat;
  if (lastBeat - heard > SILENCE_MS) drop();
  else if (socket?.readyState === WebSocket.OPEN) socket.send("");
}, HEARTBEAT_MS);
addEventListener("offline", drop);
addEventListener("pagehide", () => socket && (socket.onclose = null));
addEventListener("pageshow", (event) => event.persisted && drop());

document.addEventListener("htmx:sendError", ({ target }) => target.matches("[hx-get]") && unloaded.add(target));

// What changed between rendering a fetched fragment and showing it would otherwise be missed.
document.addEventListener("htmx:beforeRequest", (event) => (event.detail.xhr.revAtStart = rev));
document.addEventListener("htmx:afterSettle", (event) => {
  if (event.detail.xhr?.revAtStart < rev) event.target.querySelectorAll?.("[data-live]").forEach(refetch);
});
connect();
