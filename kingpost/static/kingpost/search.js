// The search box. "/" or Ctrl+K goes to it, the arrows choose a suggestion, and Enter opens it.
// The first suggestion is chosen from the start. With none chosen, Enter opens the page of results.
(() => {
  const box = document.getElementById("find");
  const list = document.getElementById("find-list");
  const options = () => [...list.querySelectorAll("a")];
  const chosen = () => list.querySelector("[aria-selected=true]");
  let timer, loading;

  function show(isShown) {
    list.hidden = !isShown;
    box.setAttribute("aria-expanded", isShown);
    if (!isShown) choose(undefined);
  }

  function choose(option) {
    chosen()?.removeAttribute("aria-selected");
    box.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.setAttribute("aria-selected", "true");
    box.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  async function suggest() {
    loading = new AbortController();
    try {
      const address = `${box.form.dataset.suggestions}?${new URLSearchParams({ q: box.value })}`;
      const answer = await fetch(address, { signal: loading.signal, redirect: "error" });
      if (!answer.ok) return show(false);
      list.innerHTML = await answer.text(); // the server has escaped users' text
      show(document.activeElement === box);
      choose(options()[0]);
    } catch (error) {
      if (error.name !== "AbortError") show(false); // Enter then leads to the login, or to the cause
    }
  }

  box.addEventListener("input", () => {
    clearTimeout(timer);
    loading?.abort();
    choose(undefined); // it was found for other words
    if (box.value.trim()) timer = setTimeout(suggest, 150);
    else show(false);
  });
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && options().length && box.value.trim()) {
      event.preventDefault();
      const stops = [...options(), undefined];
      const at = stops.indexOf(chosen() ?? undefined);
      show(true);
      choose(stops.at((at + step) % stops.length));
    } else if (event.key === "Enter" && chosen()) {
      event.preventDefault();
      chosen().click();
    } else if (event.key === "Escape" && !list.hidden) {
      event.preventDefault();
      show(false);
    }
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus
  box.addEventListener("blur", () => show(false));
  addEventListener("keydown", (event) => {
    const isTyping = event.target.closest("input:not([type=checkbox]), textarea, select, [contenteditable]");
    if ((event.key === "k" && (event.ctrlKey || event.metaKey)) || (event.key === "/" && !isTyping)) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  });
})();
