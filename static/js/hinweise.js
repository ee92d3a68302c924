// Practice hints. They are fetched a while after the journal grows, and now and then, because waiting is a mistake too.
const GAP_MS = 4000;
const IDLE_MS = 12000;
const SHOWN_MS = 25000;
const AT_ONCE = 3; // further ones come with a later answer
const box = document.getElementById("hinweise");
const storageKey = `${document.body.dataset.seat}hinweise`;
const seen = new Set(JSON.parse(sessionStorage.getItem(storageKey) ?? "[]"));
let owed = 1; // a change is asked about twice: the first answer may have been worked out before it
let asked = 0;

function show(html) {
  const template = Object.assign(document.createElement("template"), { innerHTML: html });
  const fresh = [...template.content.children].filter((each) => !seen.has(each.dataset.hint));
  for (const hint of fresh.slice(0, AT_ONCE - box.children.length)) {
    seen.add(hint.dataset.hint);
    box.append(hint);
    setTimeout(() => hint.remove(), SHOWN_MS);
  }
  sessionStorage.setItem(storageKey, JSON.stringify([...seen].slice(-200)));
}

async function ask() {
  if (!document.hidden && (owed || performance.now() - asked >= IDLE_MS)) {
    owed = Math.max(owed - 1, 0);
    asked = performance.now();
    const response = await fetch(box.dataset.url).catch(() => null);
    if (response?.ok) show(await response.text());
  }
  setTimeout(ask, GAP_MS);
}

document.addEventListener("live", ({ detail: { topics } }) => {
  if (!topics || topics.includes("journal")) owed = 2;
});
box.addEventListener("click", ({ target }) => target.closest("button")?.closest(".hinweis").remove());
setTimeout(ask, Math.random() * GAP_MS); // a class does not ask in step
