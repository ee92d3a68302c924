// A quick hand types into a dialog that is still loading. Its keys are kept, and played into the dialog once it is there.
let kept = null;
let loads = 0;

addEventListener(
  "keydown",
  (event) => {
    const shortcut = event.metaKey || event.ctrlKey !== event.altKey; // Windows reports AltGr as both
    if (!kept || shortcut || event.repeat) return;
    if (event.key === "Backspace") kept.pop();
    else if (event.key.length === 1 || event.key === "Enter") kept.push(event.key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);

export async function typedDuring(loading) {
  const load = ++loads;
  const keys = (kept ??= []);
  try {
    await loading;
  } finally {
    if (load === loads) kept = null;
  }
  return load === loads ? keys : [];
}

function enter(target) {
  const unhandled = target.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true }));
  if (unhandled && target.matches("button")) target.click();
  else if (unhandled) target.form?.requestSubmit();
}

export function replay(keys) {
  for (const key of keys) {
    const target = document.activeElement;
    if (kept) kept.push(key); // an Enter has opened the next dialog
    else if (key === "Enter") enter(target);
    else if (target.selectionStart != null) {
      target.setRangeText(key, target.selectionStart, target.selectionEnd, "end");
      target.dispatchEvent(new InputEvent("input", { bubbles: true }));
    }
  }
}
