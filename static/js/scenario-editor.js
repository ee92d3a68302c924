// The scenario editor: line numbers, checking while typing, building blocks and the test run.
import { toast } from "./toast.js";

const CHECK_AFTER_MS = 500;
const byId = (id) => document.getElementById(id);
const [form, text, gutter] = ["editor", "text", "gutter"].map(byId);
let saved = "unsaved" in form.dataset ? null : text.value;
let timer;
let checks = 0;

async function post(url) {
  try {
    const response = await fetch(url, { method: "POST", body: new FormData(form), headers: { Accept: "application/json" } });
    if (response.redirected) toast("Sie sind nicht mehr angemeldet. Melden Sie sich in einem zweiten Fenster an.", "danger");
    else if (response.ok) return await response.text();
    else toast((await response.json()).message, "danger");
  } catch {
    toast("Der Server antwortet nicht. Ihr Text bleibt stehen.", "danger");
  }
  return null;
}

function number() {
  const faulty = new Set([...document.querySelectorAll("[data-line]")].map((fault) => Number(fault.dataset.line)));
  const numbers = text.value.split("\n").map((_, index) => {
    const label = `${index + 1}\n`;
    return faulty.has(index + 1) ? Object.assign(document.createElement("mark"), { textContent: label }) : label;
  });
  gutter.replaceChildren(...numbers);
  gutter.scrollTop = text.scrollTop;
}

async function check() {
  const mine = ++checks;
  const html = await post(form.dataset.check);
  if (html !== null && mine === checks) byId("findings").innerHTML = html;
  number();
}

function goTo(line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  text.scrollTop = (line - 6) * parseFloat(getComputedStyle(text).lineHeight);
}

text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
text.addEventListener("input", () => {
  number();
  clearTimeout(timer);
  timer = setTimeout(check, CHECK_AFTER_MS);
});
text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  const line = text.value.slice(0, text.selectionStart).split("\n").at(-1);
  const indent = " ".repeat(line.match(/^ *(- (?=\w+:))?/)[0].length + (line.trimEnd().endsWith(":") ? 2 : 0));
  // Unlike setting the value, this keeps the browser's undo history.
  if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
});
byId("findings").addEventListener("click", ({ target }) => target.dataset.line && goTo(Number(target.dataset.line)));
form.elements.region.addEventListener("change", check);

byId("append").addEventListener("click", async () => {
  const before = text.value;
  const longer = await post(form.dataset.snippet);
  if (longer === null || text.value !== before) return;
  text.focus();
  text.select();
  if (!document.execCommand("insertText", false, longer)) text.value = longer;
  const old = before.trimEnd().split("\n");
  goTo(longer.split("\n").findIndex((line, index) => line !== old[index]) + 1);
  for (const id of ["ort", "typ", "pannen"]) byId(id).value = ""; // they were meant for that Vorfall
  check();
});
byId("zeit").addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault(); // it would save instead
  byId("append").click();
});

byId("test").addEventListener("click", async ({ target }) => {
  target.disabled = true;
  byId("probelauf").textContent = "Der Musterdisponent spielt …";
  byId("probelauf").innerHTML = (await post(form.dataset.test)) ?? "";
  target.disabled = false;
});

form.addEventListener("submit", (event) => {
  if (event.submitter?.id === "delete" && !confirm("Dieses Szenario endgültig löschen?")) event.preventDefault();
  else saved = text.value;
});
addEventListener("beforeunload", (event) => text.value !== saved && event.preventDefault());
number();
