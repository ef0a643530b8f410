"""Receivers that are slow, away or gone, and people who have left."""

import logging
import threading
from datetime import timedelta

import pytest
from django.db.models import F
from django.db.models.functions import Now

from alerts.delivery import sending
from alerts.models import Alert, Message
from core.models import Membership
from pipeline import backlog, queue, runner
from pipeline.table import JOBS, URGENT
from tests.loopback import eventually
from tests.office import ago, settle
from tests.webhook_server import WebhookServer

CRITICAL = {"deficiency": "impact", "severity": "critical"}


@pytest.fixture
def hook(settings, request):
    """Gives an authority a webhook, and returns its receiver."""
    settings.WEBHOOK_ALLOWED_NETWORKS = ["127.0.0.1/32"]

    def add(api):
        server = WebhookServer()
        request.addfinalizer(server.__exit__)
        server.hook = api.post("webhooks/", {"url": server.url})
        return server

    return add


def overdue(api, code="B1"):
    bridge = api.bridge(code, year_built=1990)
    settle()
    return bridge


def after_the_wait():
    Message.objects.update(next_try_at=Now())
    sending.deliver()


def home(api):
    return api.browser().get("/admin/").text


def test_a_receiver_that_was_away_gets_its_events_in_order(office, hook):
    receiver, sound = hook(office), hook(office)
    receiver.status = 503
    bridge = overdue(office)
    receiver.status = 204
    office.inspect(bridge, ago(days=1))
    settle()
    in_order = [("alert.opened", "B1"), ("alert.resolved", "B1")]
    assert (receiver.events(), sound.events()) == ([], in_order)
    after_the_wait()
    assert receiver.events() == in_order


def test_mail_keeps_its_order_too(office, mail):
    mail.refusals["north@example.org"] = "451 Try later"
    for code in "ABC":
        overdue(office, code)
    mail.refusals.clear()
    after_the_wait()
    assert [message["Subject"].split(" at ")[-1][0] for message in mail.messages] == list("ABC")


def test_stalled_receivers_delay_nobody_else(office, other, hook, mail):
    stalled, sound = [hook(office) for _ in range(12)], hook(other)
    for api in (office, other):
        api.bridge(year_built=1990)
    runner.run_until_idle("assess", "rules", "write_messages")
    for receiver in stalled:
        receiver.answering.clear()

    def answer_once_the_others_have_theirs():
        eventually(lambda: sound.events() and len(mail.messages) == 2)
        for receiver in stalled:
            receiver.answering.set()

    threading.Thread(target=answer_once_the_others_have_theirs).start()
    sending.deliver()
    assert set(Message.objects.values_list("tries", "error")) == {(1, "")}  # none timed out


def test_a_critical_alert_cuts_a_long_wait_short(office, hook):
    receiver = hook(office)
    receiver.status = 503
    office.post(f"webhooks/{receiver.hook['id']}/test/")

    def next_wait():
        waits = Message.objects.filter(subject="test").annotate(wait=F("next_try_at") - Now())
        return waits.get().wait

    Message.objects.update(tries=20)
    settle()
    assert next_wait() > timedelta(minutes=50)
    office.inspect(office.bridge(), ago(hours=1), [CRITICAL])
    settle()
    assert (len(receiver.got), next_wait() <= timedelta(seconds=30)) == (2, True)


@pytest.mark.parametrize("approved", [False, True])
def test_a_critical_finding_waits_for_no_import_or_bulk_run_of_its_authority(
    office, mail, approved
):
    bridge = office.bridge(year_built=ago().year)
    settle()
    office.load("bridges", "code,name,built\n" + "".join(f"{n},B,1990\n" for n in range(100)))
    office.upload("imports/", b"code,name\nA,Mill\n", kind="bridges")
    office.inspect(bridge, ago(hours=1), [CRITICAL], approve=approved)
    for name in ("assess", "rules"):
        runner.take_turn(JOBS[name], URGENT)
    runner.run_until_idle("write_messages", "deliver")
    assert backlog.by_job()["assess"].waiting == 100
    assert "Critical finding of" in mail.messages[-1].get_content()


def test_a_mail_that_gets_550_is_given_up_said_once_and_cleared(office, mail, caplog):
    mail.refusals["north@example.org"] = "550 5.1.1 No such user"
    for code in "AB":
        overdue(office, code)
    after_the_wait()
    logged = office.list("deliveries/")
    assert [(m["tries"], bool(m["given_up_at"])) for m in logged] == [(1, True)] * 2
    said = "Delivery to north@example.org was given up: The mail server answered 550 5.1.1 No such"
    assert home(office).count(said) == 1
    assert sum(record.levelno >= logging.WARNING for record in caplog.records) == 1
    assert backlog.by_job()["deliver"].waiting == 0

    office.as_role("inspector").post(f"deliveries/{logged[0]['id']}/clear/", status=403)
    assert office.post(f"deliveries/{logged[0]['id']}/clear/")["cleared"]
    assert "given up" not in home(office)
    mail.refusals.clear()
    office.post(f"deliveries/{logged[0]['id']}/retry/")
    settle()
    assert len(mail.messages) == 1


@pytest.mark.parametrize(
    ("refused", "reply"),
    [
        ("north@example.org", "450 Greylisted"),
        ("north@example.org", "530 Authentication required"),
        ("kingpost@localhost", "550 Sender not allowed"),
    ],
)
def test_a_refusal_that_is_not_the_recipients_loses_no_mail(office, mail, refused, reply):
    mail.refusals[refused] = reply
    overdue(office)
    assert reply[4:] in Message.objects.get().error
    mail.refusals.clear()
    after_the_wait()
    assert len(mail.messages) == 1


def test_a_webhook_that_answers_410_is_turned_off(office, hook):
    receiver = hook(office)
    receiver.status = 503
    for code in "AB":
        overdue(office, code)
    receiver.status, receiver.got = 410, []
    after_the_wait()
    overdue(office, "C")
    after_the_wait()
    assert (len(receiver.got), office.list("webhooks/")[0]["active"]) == (1, False)
    assert home(office).count("The answer was 410. The webhook is turned off.") == 1

    page, browser = "/admin/alerts/message/", office.browser("engineer")
    assert browser.get(f"{page}?show=given_up").text.split("<tbody", 1)[1].count(">Given up<") == 2
    browser.post(page, {"action": "clear", "_selected_action": Message.objects.first().pk})
    assert "410" not in home(office)
    receiver.status = 204
    office.patch(f"webhooks/{receiver.hook['id']}/", {"active": True})
    overdue(office, "D")
    assert receiver.events() == [("alert.opened", "D")]


def test_one_message_that_a_receiver_never_takes_does_not_block_the_rest(office, hook):
    receiver = hook(office)
    receiver.status = 413
    overdue(office, "A")
    for _ in range(4):
        after_the_wait()
    receiver.status = 204
    overdue(office, "B")
    assert receiver.events() == [("alert.opened", "B")]
    assert "was given up: The answer was 413" in home(office)


def test_a_message_that_keeps_failing_can_be_given_up_by_hand(office, mail):
    mail.stop()
    overdue(office)
    Message.objects.update(tries=3)
    assert "keeps failing" in home(office)
    office.post(f"deliveries/{Message.objects.get().pk}/clear/")
    assert "Delivery to" not in home(office)


def remove(person):
    Membership.objects.filter(user=person).delete()


def deactivate(person):
    person.is_active = False
    person.save()


@pytest.mark.parametrize("leave", [remove, deactivate])
@pytest.mark.parametrize("is_announced", [True, False])
def test_mail_and_assignments_end_for_a_person_who_has_left(office, mail, leave, is_announced):
    person = office.person("engineer")
    person.email = "Engineer@example.org"
    person.save()
    mail.stop()
    bridge, chosen = overdue(office), {"assignee": person.username}
    office.post(f"alerts/{Alert.objects.get().pk}/assign/", chosen)
    office.patch(f"inspection-plan/{bridge['id']}/", chosen)
    work = {"bridge": bridge["id"], "title": "Paint", "action": "repair", **chosen}
    work = office.post("work-items/", work)
    leave(person)
    if is_announced:
        runner.run_now(queue.Kind.DEPARTURES, [office.authority.pk])
        assert office.list("alerts/")[0]["assignee"] is None
        assert office.list("inspection-plan/")[0]["assignee"] is None
        assert office.get(f"work-items/{work['id']}/")["assignee"] is None
    mail.start()
    settle()
    after_the_wait()
    assert [message["To"] for message in mail.messages] == ["north@example.org"]
    assert "Delivery to" not in home(office)


def test_a_departure_leaves_the_others_and_shared_mailboxes_alone(office, mail):
    leaver, stayer = office.person("engineer"), office.person("inspector")
    leaver.email = "north@example.org"
    leaver.save()
    mail.stop()
    overdue(office)
    office.post(f"alerts/{Alert.objects.get().pk}/assign/", {"assignee": stayer.username})
    remove(leaver)
    runner.run_now(queue.Kind.DEPARTURES, [office.authority.pk])
    mail.start()
    after_the_wait()
    assert (len(mail.messages), Alert.objects.get().assignee) == (1, stayer)
