// Turns the sections of each .kp-tabs into tabs. Without this script they follow one another.
// The address names a tab, or anything inside one, so every link and reload keeps its place.
(() => {
  for (const holder of document.querySelectorAll(".kp-tabs")) {
    const panels = [...holder.querySelectorAll(":scope > [data-tab]")];
    const list = Object.assign(document.createElement("div"), { role: "tablist" });
    const tabs = panels.map((panel) => {
      const tab = Object.assign(document.createElement("button"), { type: "button", role: "tab", id: `tab-${panel.id}`, textContent: panel.dataset.tab });
      tab.setAttribute("aria-controls", panel.id);
      panel.setAttribute("aria-labelledby", tab.id);
      panel.role = "tabpanel";
      tab.onclick = () => choose(panel);
      return tab;
    });

    function show(chosen) {
      panels.forEach((panel, at) => {
        panel.hidden = panel !== chosen;
        tabs[at].ariaSelected = String(panel === chosen);
        tabs[at].tabIndex = panel === chosen ? 0 : -1;
      });
    }

    function choose(panel) {
      show(panel);
      history.replaceState(null, "", `#${panel.id}`);
    }

    function follow(hash) {
      const target = document.getElementById(hash.slice(1));
      const panel = panels.find((each) => each.contains(target));
      if (!panel) return;
      show(panel);
      (target === panel ? holder : target).scrollIntoView();
    }

    list.onkeydown = (event) => {
      const at = tabs.indexOf(event.target);
      const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next % tabs.length).focus();
      choose(panels.at(next % tabs.length));
    };
    list.append(...tabs);
    holder.prepend(list);
    show(panels[0]);
    follow(location.hash);
    addEventListener("hashchange", () => follow(location.hash));
  }
})();
