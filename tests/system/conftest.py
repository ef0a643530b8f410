import pytest

from tests.installation import Installation, Remote
from tests.mail_server import MailServer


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
