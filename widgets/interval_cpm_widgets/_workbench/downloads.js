// Asks the kernel for a file and hands it to the browser. A ticket keeps other views of the widget from saving it too.

function save(name, data) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function render({ model, el }) {
  const waiting = new Map();
  el.classList.add("icpm-downloads");
  for (const [title, buttons] of Object.entries(model.get("rows"))) {
    const row = el.appendChild(document.createElement("div"));
    row.appendChild(document.createElement("span")).textContent = title;
    for (const [key, label] of Object.entries(buttons)) {
      const button = row.appendChild(document.createElement("button"));
      button.className = "jupyter-widgets jupyter-button widget-button icpm-fitted";
      button.textContent = label;
      button.setAttribute("aria-label", `${title} ${label}`);
      button.onclick = () => {
        const ticket = Math.random();
        waiting.set(ticket, button);
        button.setAttribute("aria-busy", "true");
        model.send({ key, ticket });
      };
    }
  }
  model.on("msg:custom", ({ ticket, name }, buffers) => {
    waiting.get(ticket)?.removeAttribute("aria-busy");
    if (waiting.delete(ticket) && name) save(name, buffers[0]);
  });
}

export default { render };
