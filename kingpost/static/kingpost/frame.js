// Mends what the admin's own widgets lack for a keyboard or a screen reader.
(() => {
  function nameSearchingSelects() {
    for (const select of document.querySelectorAll("select.select2-hidden-accessible")) {
      const name = select.labels[0]?.textContent.trim() || select.name;
      for (const part of select.nextElementSibling.querySelectorAll("[role=combobox], [role=textbox], input")) {
        part.removeAttribute("aria-labelledby");
        part.setAttribute("aria-label", name);
      }
    }
  }

  // A table that scrolls sideways must take the focus, or the arrow keys cannot move it.
  function letKeysScroll() {
    const watcher = new ResizeObserver((boxes) => {
      for (const { target } of boxes) {
        if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
        else target.removeAttribute("tabindex");
      }
    });
    for (const box of document.querySelectorAll(".kp-scroll:not([tabindex])")) watcher.observe(box);
  }

  // A drop-down closes on Escape and on a click elsewhere, and stays within the window.
  const openDropdowns = () => document.querySelectorAll(".kp-dropdown[open]");
  for (const kind of ["click", "focusin"]) {
    addEventListener(kind, ({ target }) => {
      for (const dropdown of openDropdowns()) dropdown.open = dropdown.contains(target);
    });
  }
  addEventListener("keydown", ({ key }) => {
    for (const dropdown of key === "Escape" ? openDropdowns() : []) {
      dropdown.open = false;
      dropdown.firstElementChild.focus();
    }
  });
  function keepInWindow({ target }) {
    if (!target.matches(".kp-dropdown[open]")) return;
    const panel = target.lastElementChild;
    panel.style.left = "0";
    const beyond = panel.getBoundingClientRect().right - document.documentElement.clientWidth + 12;
    if (beyond > 0) panel.style.left = `${-beyond}px`;
    panel.querySelector("input:not([type=hidden])")?.focus();
  }
  addEventListener("toggle", keepInWindow, true);

  addEventListener("load", () => {
    letKeysScroll();
    setTimeout(nameSearchingSelects); // jQuery makes them just after the page is ready
  });
})();
