// Asks for the next step a while after each one arrives, so a slow kernel is never sent a backlog.

function render({ model }) {
  let timer;
  function wind() {
    clearTimeout(timer);
    const after = model.get("after");
    if (after >= 0) timer = setTimeout(() => model.send({ after }), model.get("pause"));
  }
  model.on("change:after", wind);
  wind();
  return () => clearTimeout(timer);
}

export default { render };
