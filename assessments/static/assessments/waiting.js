// Follows a job's progress, and loads the page again once the job is done.
(() => {
  const waiting = document.getElementById("waiting");

  async function look(pause) {
    try {
      const answer = await fetch(location.href, { redirect: "error" });
      const now = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById("waiting");
      if (answer.ok && !now) return location.reload();
      if (now) waiting.replaceChildren(...now.childNodes);
    } catch {
      // The server may be restarting. The next look tells.
    }
    setTimeout(look, pause, Math.min(pause * 1.3, 10000));
  }

  setTimeout(look, 1000, 1500);
})();
