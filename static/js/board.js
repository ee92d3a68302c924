// What ties the board's panels together: the selected Einsatz, the entry form, the proposal and the tableau's filter.
// Windows of one seat share the selection and the map's clicks.
import "./einsatzliste.js";
import "./keys.js";
import "./sound.js";
import { openDialog } from "./dialog.js";
import { mentions } from "./filter.js";
import { pick } from "./picker.js";

const { seat } = document.body.dataset;
const windows = new BroadcastChannel(seat);
const byId = (id) => document.getElementById(id);
const load = (path, target) => window.htmx.ajax("GET", seat + path, { target, source: target });
let selected = "";

async function select(nummer, { focus = false, share = true } = {}) {
  const changed = nummer !== selected;
  selected = nummer;
  sessionStorage.setItem(seat, nummer);
  if (share) windows.postMessage({ einsatz: nummer });
  document.dispatchEvent(new CustomEvent("einsatz-selected", { detail: nummer }));
  const panel = byId("einsatz");
  if (!panel) return;
  if (focus) panel.focus();
  if (!changed || panel.ariaBusy) return;
  panel.ariaBusy = "true";
  try {
    for (let shown; shown !== selected; ) await load(`einsatz/?nummer=${encodeURIComponent((shown = selected))}`, panel);
  } finally {
    panel.ariaBusy = null;
  }
}

function fillOrt({ label, ...ort }) {
  const picker = document.querySelector('dialog[open] [data-picks="ort"]') ?? document.querySelector('#entry [data-picks="ort"]');
  if (picker) pick(picker, { label, value: JSON.stringify(ort) });
  return picker;
}

windows.onmessage = ({ data }) => (data.ort ? fillOrt(data.ort) : select(data.einsatz, { share: false }));
document.addEventListener("ort-chosen", ({ detail }) => fillOrt(detail) || windows.postMessage({ ort: detail }));
document.addEventListener("einsatz-chosen", ({ detail }) => select(detail));
document.addEventListener("live", filterTableau);

document.addEventListener("command-done", ({ detail }) => {
  if (detail.einsatz) select(detail.einsatz, { focus: detail.command.startsWith("einsatz.") });
  if (detail.command === "einsatz.alarm") changeSelection(null);
});

// The entry form

document.addEventListener("picked", ({ target, detail }) => {
  if (!target.closest("#entry")) return;
  if (target.dataset.picks === "schlagwort") byId("entry-stichwort").textContent = detail?.detail ?? "";
  else if (detail) load(`ortshinweise/?ort=${encodeURIComponent(detail.value)}`, byId("ortshinweise"));
  else byId("ortshinweise").replaceChildren();
});
byId("entry")?.addEventListener("reset", () => {
  for (const id of ["ortshinweise", "entry-stichwort"]) byId(id).replaceChildren();
});

// The proposal. The dispatcher's changes live in hidden fields outside the part that is fetched again.

function changeSelection(change) {
  const form = byId("alarm-form");
  if (!form) return;
  const changes = change ? JSON.parse(form.elements.aenderungen.value || "{}") : {};
  form.elements.aenderungen.value = JSON.stringify({ ...changes, ...change });
  if (!change) form.elements.grund.value = "";
  window.htmx.trigger(byId("vorschlag"), "live");
}

function showReasonIfNeeded() {
  const reason = byId("alarm-grund");
  if (reason) reason.hidden = !document.querySelector("[data-departs]") && !reason.querySelector("input").value;
}
document.addEventListener("htmx:afterSwap", showReasonIfNeeded);
document.addEventListener("command-prepare", ({ target }) => {
  if (target.id === "alarm-form") byId("alarm-grund").hidden = false; // the server may still ask for one
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("#vorschlag [name=einsatzmittel]")) changeSelection({ [target.value]: target.checked });
});

// The tableau

function filterTableau() {
  const [text, only] = [byId("tableau-text"), byId("tableau-only")];
  if (!text) return;
  for (const group of byId("tableau").children) {
    const kind = only.value === "busy" ? group.querySelector(".unit.busy") : !only.value || group.dataset.group === only.value;
    group.hidden = !kind || (text.value !== "" && !mentions(group, text.value));
  }
}
document.addEventListener("input", ({ target }) => target.id.startsWith("tableau-") && filterTableau());

document.addEventListener("click", ({ target }) => {
  const element = target.closest("[data-einsatz], [data-unit], [data-dienststelle], [data-take], [data-palette], [data-window], [data-tab]");
  if (!element) return;
  const { einsatz, unit, dienststelle, take, instead, tab } = element.dataset;
  if (einsatz) select(einsatz);
  else if (unit) openDialog(`menue/einsatzmittel/?name=${encodeURIComponent(unit)}`);
  else if (dienststelle) openDialog(`menue/dienststelle/?name=${encodeURIComponent(dienststelle)}`);
  else if (take) changeSelection({ ...(instead && { [instead]: false }), [take]: true });
  else if (tab) showTab(tab);
  else if ("palette" in element.dataset) openDialog(`befehle/?einsatz=${encodeURIComponent(selected)}`);
  else open(`${seat}?fenster=${element.dataset.window}`, seat + element.dataset.window, "width=1100,height=800");
});

function showTab(name) {
  document.querySelector(".side").dataset.shows = name;
  document.querySelectorAll("[data-tab]").forEach((tab) => tab.setAttribute("aria-pressed", tab.dataset.tab === name));
  dispatchEvent(new Event("resize"));
}

const remembered = sessionStorage.getItem(seat);
if (remembered && document.querySelector(`[data-einsatz="${CSS.escape(remembered)}"]`)) select(remembered, { share: false });
