// Sends commands. A form or button with data-command="type" posts its fields; a button's come from data-fields (JSON).
// Nothing is swapped, so what was typed stays. Success fires "command-done" with the result as detail.
import { toast } from "./toast.js";

const RETRY_MS = [500, 1500, 3000];
const unanswered = new WeakMap(); // what an element sent without getting an answer, and with which key

const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

async function post(body) {
  const { seat, csrf } = document.body.dataset;
  const headers = { "X-CSRFToken": csrf, Accept: "application/json" };
  let message = "Der Server antwortet nicht. Ihre Eingabe bleibt stehen; bitte gleich noch einmal versuchen.";
  for (const delay of [0, ...RETRY_MS]) {
    if (delay) await new Promise((resume) => setTimeout(resume, delay));
    try {
      const response = await fetch(`${seat}befehl/`, { method: "POST", headers, body, signal: AbortSignal.timeout(20000) });
      const answer = await response.json();
      if (response.status < 500) return { ok: response.ok, answered: true, answer };
      message = answer.message;
    } catch {
      // Sending it again is safe: the key makes the server act once.
    }
  }
  return { ok: false, answered: false, answer: { message } };
}

function clearErrors(form) {
  form.querySelectorAll("[data-error]").forEach((slot) => (slot.textContent = ""));
  form.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
}

function showErrors(form, { message, fields }) {
  let first;
  for (const [name, text] of Object.entries(fields ?? { "": message })) {
    const own = form.querySelector(`[data-error="${CSS.escape(name)}"]`);
    const slot = own?.closest("[hidden]") ? null : own;
    const general = form.querySelector('[data-error=""]');
    if (slot ?? general) (slot ?? general).textContent = text;
    else toast(text, "danger");
    const input = name && slot?.closest(".field")?.querySelector("input:not([type=hidden]), select, textarea");
    if (input) input.setAttribute("aria-invalid", "true");
    first ||= input;
  }
  if (first) first.focus();
}

export async function send(source, fields) {
  const isForm = source instanceof HTMLFormElement;
  const body = new URLSearchParams(fields);
  body.set("type", source.dataset.command);
  const content = body.toString();
  const earlier = unanswered.get(source);
  const key = earlier?.content === content ? earlier.key : newKey();
  body.set("key", key);
  const { ok, answered, answer } = await post(body);
  answered ? unanswered.delete(source) : unanswered.set(source, { content, key });
  if (isForm) clearErrors(source);
  if (!ok) return isForm && source.isConnected ? showErrors(source, answer) : toast(answer.message, "danger");
  if (isForm && !("keep" in source.dataset)) source.reset();
  if (answer.meldung) toast(answer.meldung);
  const detail = { ...answer, command: source.dataset.command };
  (source.isConnected ? source : document).dispatchEvent(new CustomEvent("command-done", { bubbles: true, detail }));
}

// Marks an element while its command is on the way, for screen readers and for keys that wait for it.
async function whileBusy(element, work) {
  if (element.ariaBusy) return;
  element.ariaBusy = "true";
  await work().finally(() => (element.ariaBusy = null));
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.dataset.command) return;
  event.preventDefault();
  whileBusy(form, async () => {
    const waits = [];
    form.dispatchEvent(new CustomEvent("command-prepare", { bubbles: true, detail: waits }));
    await Promise.all(waits);
    await send(form, new FormData(form, event.submitter));
  });
});

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button?.closest("[data-command]")) return;
  if (event.detail > 1 && !("repeatable" in button.dataset)) return event.preventDefault(); // a double click acts once
  if (button.dataset.command) whileBusy(button, () => send(button, JSON.parse(button.dataset.fields ?? "{}")));
});

document.addEventListener("htmx:responseError", (event) => {
  try {
    toast(JSON.parse(event.detail.xhr.responseText).message, "danger");
  } catch {
    toast("Der Server konnte das gerade nicht laden.", "danger");
  }
});
