// Has the server draw the structure again as its form is typed. A refusal leaves the last drawing, dimmed.
(() => {
  const form = document.getElementById("structure");
  const sketch = document.getElementById("sketch");
  let timer, loading;

  async function draw() {
    loading?.abort();
    loading = new AbortController();
    const last = sketch.querySelector(".kp-pictures");
    try {
      const answer = await fetch(form.dataset.sketch, { method: "POST", body: new FormData(form), signal: loading.signal, redirect: "error" });
      if (!answer.ok) throw new Error(answer.statusText);
      sketch.innerHTML = await answer.text();
      if (!last || sketch.querySelector(".kp-pictures")) return;
      sketch.append(last);
    } catch (error) {
      if (error.name === "AbortError") return;
    }
    last?.classList.add("kp-outdated");
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(draw, 200);
  });
})();
