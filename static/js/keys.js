// Shortcuts. data-key="F4" or "Alt+N" clicks its element, or focuses it if it is a field.
// Of several, the one in the focused panel wins; data-key-local ones count only there, and data-key-last ones last.
const PATIENCE_MS = 3000;
const HEARD_MS = 1000;
// Keys, and what they wait for: an Einsatz that is being opened or loaded, a call that is being put down.
const WAITS = [
  [/^(F9|Strg\+Enter|Alt\+[AHLMNOSYZ])$/, "#entry[aria-busy], #einsatz[aria-busy]"],
  [/^F[24]$/, "#anruf [aria-busy]"],
];
let waiting = null;

const describe = (event) =>
  [event.ctrlKey || event.metaKey ? "Strg" : "", event.altKey ? "Alt" : "", event.code.replace(/^Key|^Digit/, "")]
    .filter(Boolean)
    .join("+");

function targetOf(key) {
  const scope = document.querySelector("dialog[open]") ?? document;
  const all = [...scope.querySelectorAll(`[data-key~="${CSS.escape(key)}"]`)];
  const usable = all.filter((element) => element.offsetParent && !element.disabled && !element.closest("[inert]"));
  const panel = document.activeElement?.closest(".panel, dialog");
  const reachable = usable.filter((element) => panel?.contains(element) || !("keyLocal" in element.dataset));
  const rank = (element) => ("keyLast" in element.dataset ? 2 : panel?.contains(element) ? 0 : 1);
  return reachable.sort((a, b) => rank(a) - rank(b))[0];
}

function use(target) {
  if (!target?.matches("input, textarea, select")) return target?.click();
  target.focus();
  if (target.ariaInvalid) target.select?.(); // so that typing replaces what was refused
}

const isEarly = (key) => WAITS.some(([keys, busy]) => keys.test(key) && document.querySelector(busy));

// A quick hand is ahead of the screen. Its key waits a moment, instead of getting lost or hitting the Einsatz before.
function useWhen(ready, key, patience) {
  const giveUp = performance.now() + patience;
  clearInterval(waiting);
  waiting = setInterval(() => {
    const late = performance.now() > giveUp;
    if (!late && !ready()) return;
    clearInterval(waiting);
    if (!late) use(targetOf(key));
  }, 20);
}

document.addEventListener("keydown", (event) => {
  if (event.defaultPrevented || !event.code) return;
  const key = describe(event);
  const early = isEarly(key);
  const target = targetOf(key);
  if (!target && !early && !/^F([1-46-9]|10)$/.test(key)) return;
  event.preventDefault();
  if (event.repeat) return;
  if (early) useWhen(() => !isEarly(key), key, PATIENCE_MS);
  else if (!target && key === "F10") useWhen(() => targetOf(key), key, HEARD_MS);
  else use(target);
});
