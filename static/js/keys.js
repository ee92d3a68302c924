// Shortcuts. data-key="F4" or "Alt+N" clicks its element, or focuses it if it is a field.
// Of several, the one in the focused panel wins; data-key-local ones count only there.
const describe = (event) =>
  [event.ctrlKey || event.metaKey ? "Strg" : "", event.altKey ? "Alt" : "", event.code.replace(/^Key|^Digit/, "")]
    .filter(Boolean)
    .join("+");

document.addEventListener("keydown", (event) => {
  if (event.defaultPrevented || !event.code) return;
  const scope = document.querySelector("dialog[open]") ?? document;
  const all = [...scope.querySelectorAll(`[data-key~="${CSS.escape(describe(event))}"]`)];
  const usable = all.filter((element) => element.offsetParent && !element.disabled && !element.closest("[inert]"));
  const panel = document.activeElement?.closest(".panel, dialog");
  const target = usable.find((element) => panel?.contains(element)) ?? usable.find((element) => !("keyLocal" in element.dataset));
  if (!target && !/^F[1-4689]$/.test(event.key)) return;
  event.preventDefault();
  if (event.repeat || !target) return;
  target.matches("input, textarea, select") ? target.focus() : target.click();
});
