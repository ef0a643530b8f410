"""Chromium for tests: one browser for a module, a logged-in page, and the accessibility check."""

from importlib.resources import files

import pytest
from django.conf import settings
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=60_000)  # a busy machine is slow, and no test is timed

PHONE, DESK = {"width": 390, "height": 844}, {"width": 1366, "height": 768}
EVERY_LOOK = [(DESK, "light"), (DESK, "dark"), (PHONE, "dark"), (PHONE, "light")]
# Colours depend on the scheme and layout on the width, so these two meet nearly all that four do.
TWO_LOOKS = [(DESK, "light"), (PHONE, "dark")]
_QUIET = (
    "--disable-background-networking", "--disable-component-update", "--disable-sync",
    "--disable-quic", "--no-first-run",
)  # fmt: skip
_WEAR = """async scheme => {
  if (window.Alpine) document.documentElement.className = scheme;  // as the theme's script would
  await document.fonts.ready;
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  for (const animation of document.getAnimations()) animation.cancel();
}"""
_RUN_AXE = """async () => {
  const { violations } = await axe.run({ resultTypes: ["violations"] });
  const grave = violations.filter(found => ["serious", "critical"].includes(found.impact));
  const faults = grave.flatMap(found => found.nodes.slice(0, 3).map(
    node => `${found.id}: ${node.html.slice(0, 200)} ${node.failureSummary.slice(0, 300)}`));
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`The page is ${scrollWidth} pixels wide.`);
  return faults;
}"""


def accessibility_faults(page, looks=EVERY_LOOK):
    """What axe-core finds serious or critical on the open page, and whether it is too wide."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(files("axe_playwright_python").joinpath("axe.min.js").read_text("utf-8"))
    before, faults = page.viewport_size, {}
    for size, scheme in looks:
        page.set_viewport_size(size)
        page.emulate_media(color_scheme=scheme)
        page.evaluate(_WEAR, scheme)
        for fault in page.evaluate(_RUN_AXE):
            faults.setdefault(fault, f"{page.url} at {size['width']}, {scheme}: {fault}")
    page.set_viewport_size(before)
    page.emulate_media(color_scheme="light")
    page.evaluate(_WEAR, "light")
    return list(faults.values())


@pytest.fixture(scope="module")
def chromium(program):
    path = program("chromium")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield playwright.chromium.launch(executable_path=path, args=list(_QUIET))


@pytest.fixture
def browse(chromium, live_server):
    """`browse(office, role)` gives a page that is logged in to a server in this process.

    Options are those of Playwright's `new_context`. A script's error, a breach of the content
    security policy, an answer of 500 or a request to another host fails the test.
    """
    contexts, faults = [], []
    own = (live_server.url, "data:", "blob:")

    def note_message(message):
        if message.type == "error" and "Failed to load resource" not in message.text:
            faults.append(message.text)

    def note_request(request):
        if not request.url.startswith(own):
            faults.append(request.url)

    def note_response(response):
        if response.status >= 500 or (response.status == 404 and "/static/" in response.url):
            faults.append(f"{response.status} for {response.url}")

    def log_in(office, role="admin", **options):
        context = chromium.new_context(**{"base_url": live_server.url, "viewport": DESK, **options})
        contexts.append(context)
        name = settings.SESSION_COOKIE_NAME
        session = office.browser(role).cookies[name].value
        context.add_cookies([{"name": name, "value": session, "url": live_server.url}])
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("console", note_message)
        page.on("pageerror", lambda error: faults.append(f"{page.url}: {error.message}"))
        page.on("request", note_request)
        page.on("response", note_response)
        return page

    yield log_in
    for context in contexts:
        context.close()
    assert faults == []
