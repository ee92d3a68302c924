// Uploads the map file with a progress bar. After a refusal the form stays as it is, with its chosen file.
const form = document.getElementById("osm");
const bar = form.querySelector("progress");
const button = form.querySelector("button");

function showErrors(fields) {
  form.querySelectorAll(".errorlist").forEach((list) => list.remove());
  form.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
  for (const [name, messages] of Object.entries(fields).reverse()) {
    const input = form.elements.namedItem(name) ?? form.elements.datei;
    input.setAttribute("aria-invalid", "true");
    input.closest(".field").append(Object.assign(document.createElement("p"), { className: "errorlist", role: "alert", textContent: messages.join(" ") }));
    input.focus();
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { files, dataset } = form.elements.datei;
  if (files[0].size > dataset.largest) return showErrors({ datei: [dataset.tooLarge] });
  showErrors({});
  const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
  request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
  request.onloadend = () => {
    if (request.response?.url) return location.assign(request.response.url);
    [button.disabled, bar.hidden] = [false, true];
    showErrors(request.response?.fields ?? { datei: ["Die Datei ließ sich nicht hochladen. Bitte noch einmal versuchen."] });
  };
  request.open("POST", location.pathname);
  request.setRequestHeader("Accept", "application/json");
  request.send(new FormData(form));
  [button.disabled, bar.hidden] = [true, false];
});
