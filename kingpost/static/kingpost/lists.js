// Ticks rows for an action, and counts them. Shift and a click ticks a stretch.
(() => {
  const form = document.getElementById("changelist-form");
  const all = document.getElementById("action-toggle");
  if (!all) return;
  const boxes = [...form.querySelectorAll(".action-select")];
  const across = form.elements.select_across;
  const counter = form.querySelector(".kp-ticked-bar [role=status]");
  let previous;

  function count() {
    const ticked = boxes.filter((box) => box.checked).length;
    all.checked = ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
    if (across && !all.checked) across.checked = false;
    counter.textContent = counter.dataset.words.replace("{count}", across?.checked ? across.dataset.count : ticked);
  }

  function tick(some, checked) {
    for (const box of some) box.checked = checked;
    count();
  }

  all.addEventListener("change", () => tick(boxes, all.checked));
  across?.addEventListener("change", () => tick(across.checked ? boxes : [], true));
  boxes.forEach((box, at) =>
    box.addEventListener("click", ({ shiftKey }) => {
      const from = shiftKey ? (previous ?? at) : at;
      tick(boxes.slice(Math.min(from, at), Math.max(from, at) + 1), box.checked);
      previous = at;
    }),
  );
  // Enter on a tick box would press the first action unasked. It goes to the actions instead.
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.type === "checkbox") {
      event.preventDefault();
      form.querySelector(".kp-ticked-bar :is(button, summary)").focus();
    }
  });
  addEventListener("pageshow", count);
})();
