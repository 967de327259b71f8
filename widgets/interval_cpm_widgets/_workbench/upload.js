// Sends a chosen file to the kernel, a piece at a time.

const PIECE = 2 ** 21;

function render({ model, el }) {
  const button = el.appendChild(document.createElement("button"));
  const input = el.appendChild(document.createElement("input"));
  button.className = "jupyter-widgets jupyter-button widget-button icpm-fitted";
  button.textContent = "Upload a file";
  button.title = "A CSV, xlsx, xls or ods table, a saved project, or a PSPLIB or Patterson file";
  Object.assign(input, { type: "file", hidden: true });

  let awaited;
  model.on("msg:custom", ({ received }) => received === awaited?.ticket && awaited.resume());
  const deliver = (message, buffers) =>
    new Promise((resume) => {
      awaited = { ticket: Math.random(), resume };
      model.send({ ...message, ticket: awaited.ticket }, undefined, buffers);
    });

  button.onclick = () => input.click();
  input.onchange = async () => {
    const [file] = input.files;
    if (!file) return;
    const { name, size } = file;
    button.textContent = "Reading…";
    try {
      const data = size > model.get("limit") ? new ArrayBuffer(0) : await file.arrayBuffer();
      input.value = ""; // So that the same file can be chosen again, after it is mended.
      for (let offset = 0; !offset || offset < data.byteLength; offset += PIECE) {
        const piece = data.slice(offset, offset + PIECE);
        const is_last = offset + PIECE >= data.byteLength;
        await deliver({ name, size, offset, is_last }, piece.byteLength ? [piece] : []);
      }
      button.textContent = "Upload a file";
    } catch {
      button.textContent = "That file could not be opened. Upload another";
    }
  };
}

export default { render };
