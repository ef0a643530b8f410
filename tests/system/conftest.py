import pytest
from playwright.sync_api import sync_playwright

from tests.installation import Installation, Remote
from tests.mail_server import MailServer

_QUIET = (
    "--disable-background-networking", "--disable-component-update", "--disable-sync",
    "--disable-quic", "--no-first-run",
)  # fmt: skip


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """`kingpost serve --demo`, with a mail server."""
    mail = MailServer()
    mail.start()
    installation = Installation(tmp_path_factory.mktemp("served"), EMAIL_URL=mail.url)
    installation.mail = mail
    try:
        installation.start("--demo")
        installation.demo = Remote(installation.url, installation.banner["Token"])
        yield installation
    finally:
        installation.stop()
        mail.stop()


@pytest.fixture(scope="module")
def chromium(program):
    path = program("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=list(_QUIET))


@pytest.fixture
def log_in(served, chromium):
    """Gives a page on which a new person with that role in the demo is logged in."""
    contexts = []

    def as_role(role, name, **options):
        password = served.run("user", "create", name, "--role", role, "--authority", "demo").stdout
        contexts.append(chromium.new_context(base_url=served.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.goto("/admin/")
        page.fill("[name=username]", name)
        page.fill("[name=password]", password.strip())
        page.keyboard.press("Enter")
        page.wait_for_url("/admin/")
        return page

    yield as_role
    for context in contexts:
        context.close()
