// Conveniences for the master data forms.

// A list of inputs always ends with an empty line.
for (const list of document.querySelectorAll("[data-entries]")) {
  const blank = list.lastElementChild.cloneNode(true);
  blank.querySelector("input").removeAttribute("id");
  list.addEventListener("input", () => {
    if (list.lastElementChild.querySelector("input").value) list.append(blank.cloneNode(true));
  });
  list.addEventListener("click", ({ target }) => {
    const line = target.closest("[data-remove]")?.parentElement;
    if (!line) return;
    line.nextElementSibling.querySelector("input").focus();
    line.remove();
    list.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

// A preview holds only for what was sent.
for (const form of document.querySelectorAll("[data-reviewed]")) {
  form.addEventListener("input", () => {
    const preview = form.querySelector("[data-preview]");
    if (!preview) return;
    preview.classList.add("stale");
    preview.querySelector("[name=geprueft]").disabled = true;
    form.querySelector("[data-review]").classList.add("primary");
  });
}

// A double click sends once.
for (const form of document.querySelectorAll("main form[method=post]")) {
  let sent = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sent < 2000) event.preventDefault();
    else sent = event.timeStamp;
  });
}

for (const form of document.querySelectorAll("[data-submit-on-change]")) {
  form.addEventListener("change", () => form.requestSubmit());
}

for (const input of document.querySelectorAll("[data-megabytes]")) {
  input.addEventListener("change", () => {
    const limit = input.dataset.megabytes;
    const tooLarge = input.files[0]?.size > limit * 2 ** 20;
    input.setCustomValidity(tooLarge ? `Die Datei ist zu groß: Erlaubt sind höchstens ${limit} MB.` : "");
    input.reportValidity();
  });
}

for (const box of document.querySelectorAll("[data-place-search]")) {
  const input = box.querySelector("input");
  const matches = box.querySelector(".matches");
  const offer = (place) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: place.name });
    button.className = "compact";
    button.addEventListener("click", () => {
      const { lat, lon } = input.form.elements;
      [lat.value, lon.value, input.value] = [place.lat, place.lon, place.name];
      lat.dispatchEvent(new Event("input", { bubbles: true }));
      matches.replaceChildren();
      input.focus();
    });
    return button;
  };
  input.addEventListener("input", async () => {
    const q = input.value;
    const { places } = await (await fetch(`${box.dataset.placeSearch}?${new URLSearchParams({ q })}`)).json();
    if (q === input.value) matches.replaceChildren(...(places.length || !q ? places.map(offer) : ["Kein Ort gefunden."]));
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    matches.querySelector("button")?.click();
  });
}
