// The console watches many exercises, so it asks for their summary instead of holding a socket to each.
import "./commands.js";
import "./dialog.js";
import "./keys.js";
import "./picker.js";
import { narrow } from "./filter.js";

const INTERVAL_MS = 2000;
let pressed = false;

// Replaces a part, keeping the focus and anything half typed. Never between a press and its click.
function replace(part, fresh) {
  if (pressed || !fresh || part.innerHTML === fresh.innerHTML) return;
  const focused = part.contains(document.activeElement) && document.activeElement;
  const forms = [...part.querySelectorAll("form:has(input[id])")];
  part.replaceChildren(...fresh.childNodes);
  for (const form of forms) document.getElementById(form.querySelector("input[id]").id)?.form.replaceWith(form);
  if (focused?.id) document.getElementById(focused.id)?.focus({ preventScroll: true });
}

async function refresh() {
  const response = await fetch(`${document.body.dataset.seat}stand/`, { signal: AbortSignal.timeout(10000) }).catch(() => null);
  const answered = response?.ok && !response.redirected;
  document.getElementById("connection").hidden = answered;
  if (!answered) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  document.querySelectorAll("[data-polled]").forEach((part) => replace(part, fresh.getElementById(part.id)));
}

async function watch() {
  if (!document.hidden) await refresh().catch(() => null);
  setTimeout(watch, INTERVAL_MS);
}

document.addEventListener("pointerdown", () => (pressed = true));
// A context menu swallows the release.
for (const end of ["pointerup", "pointercancel", "contextmenu"]) document.addEventListener(end, () => setTimeout(() => (pressed = false)));
document.addEventListener("command-done", refresh);
document.getElementById("template-filter").addEventListener("input", ({ target }) => {
  narrow(document.getElementById("templates").children, target.value);
});
setTimeout(watch, INTERVAL_MS);
