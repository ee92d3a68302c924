// The telephone: the question field, speaking the answers, and handing the caller on to the entry form.
import { send } from "./commands.js";
import { narrow } from "./filter.js";
import { markOption } from "./picker.js";
import { speak } from "./sound.js";

const RING_AGAIN_MS = 6000;
const byId = (id) => document.getElementById(id);
const [form, input, list] = ["frage", "frage-text", "fragen"].map(byId);
const { seat } = document.body.dataset;
const filled = {}; // what this script last put into the entry form
let heard = null; // the call and the number of its lines that were shown last
let queue = Promise.resolve();
let selected = "";

// The question field

const offered = () => [...list.children].filter((option) => !option.hidden);
const marked = () => list.querySelector("[aria-selected=true]");
const mark = (option) => markOption({ input, list }, option);

function showList(open) {
  narrow(list.children, input.value);
  list.hidden = !open || !offered().length;
  input.setAttribute("aria-expanded", !list.hidden);
  mark(null);
}

const refresh = () => window.htmx.ajax("GET", byId("anruf").getAttribute("hx-get"), { target: byId("anruf"), source: form, swap: "outerHTML" });

// Questions go out one after the other, so that a quick second Enter asks the next standard question.
function ask(text) {
  input.value = "";
  showList(false);
  queue = queue.then(async () => {
    const question = text || byId("anruf").dataset.suggestion;
    if (!question) return;
    let done = false;
    form.addEventListener("command-done", () => (done = true), { once: true });
    await send(form, { text: question });
    if (!done && text && !input.value) input.value = text;
    await refresh();
  }).catch(() => {});
}

input.addEventListener("input", () => showList(Boolean(input.value)));
input.addEventListener("blur", () => showList(false));
input.addEventListener("keydown", (event) => {
  const step = !event.altKey && { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    if (list.hidden) showList(true);
    const options = offered();
    mark(marked() ? options[options.indexOf(marked()) + step] : options.at(step > 0 ? 0 : -1));
  } else if (event.key === "Enter" && !event.ctrlKey) ask(marked()?.dataset.text ?? input.value.trim());
  else if (event.key === "Escape" && !list.hidden) showList(false);
  else return;
  event.preventDefault();
});
list.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  const option = event.target.closest("[role=option]");
  if (option) ask(option.dataset.text);
});

// The call

function fillEntry({ name = "", number = "" }) {
  for (const [id, value] of [["entry-anrufer", name], ["entry-rufnummer", number]]) {
    const field = byId(id);
    const ours = !field.value || field.value === filled[id];
    if (ours && (value || !byId("entry-ort").value)) field.value = filled[id] = value;
  }
}

function offerAttaching() {
  const button = byId("anruf-attach");
  if (!button) return;
  button.hidden = !selected || byId("anruf").querySelector("[data-einsatz]")?.dataset.einsatz === selected;
  button.dataset.fields = JSON.stringify({ einsatz: selected });
}

function showCall() {
  const { dataset } = byId("anruf");
  const lines = [...(byId("anruf-zeilen")?.children ?? [])];
  form.hidden = !("connected" in dataset);
  input.placeholder = dataset.suggestion || "Frage oder Hinweis";
  const fresh = heard && heard.call === dataset.call ? lines.slice(heard.lines) : lines.slice(-1);
  if (heard) fresh.filter((line) => !line.matches(".own")).forEach((line) => speak(line.textContent.replace(/\(.*?\)/g, "")));
  heard = { call: dataset.call, lines: lines.length };
  if (lines.length) byId("anruf-zeilen").scrollTop = byId("anruf-zeilen").scrollHeight;
  fillEntry(dataset);
  offerAttaching();
}

// What a crew has just said on the radio.
let lastSaid = "";
function speakRadio(talk) {
  const said = [...talk.querySelectorAll(".said:not(.own)")].at(-1)?.textContent ?? "";
  if (said && said !== lastSaid) speak(said);
  lastSaid = said;
}

document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id === "anruf") showCall();
  else if (target.id === "gespraech") speakRadio(target);
});
document.addEventListener("einsatz-selected", ({ detail }) => {
  selected = detail;
  offerAttaching();
});
document.addEventListener("command-done", ({ target, detail }) => {
  if (["anruf.end", "anruf.hold"].includes(detail.command) && target.closest?.("#anruf")) form.hidden = true; // F2 is for the next call
  if (!detail.anruf || !["anruf.accept", "anruf.call_back"].includes(detail.command)) return;
  form.hidden = false;
  setTimeout(() => input.focus());
  queue = queue.then(refresh).catch(() => {});
});
byId("entry").addEventListener("reset", () => setTimeout(() => byId("anruf").dataset.call && refresh()));
selected = sessionStorage.getItem(seat) ?? "";

// A telephone goes on ringing.
setInterval(() => {
  const ringing = document.querySelector("#anrufe > [data-signal]:not(.gone)");
  const running = document.querySelector("#uhr") && !document.querySelector("#uhr .tag.warn, #uhr .tag.danger");
  if (ringing && running && form.hidden) document.dispatchEvent(new CustomEvent("signal", { detail: ringing.dataset.signal }));
}, RING_AGAIN_MS);
