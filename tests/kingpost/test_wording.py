"""Crawls the demo's pages for what only a programmer should read."""

import html
import re
from html.parser import HTMLParser

from django.urls import reverse

from alerts.attention.digest import digest_of
from alerts.delivery.writing import write_mail
from alerts.models import Alert, Subscription
from bridges.models import Component
from calcs.registry import CALCULATIONS
from core.validators import today

_HYPHENATED = CALCULATIONS.keys() - {"timber-concrete", "life-cycle-cost", "service-life"}
FAULTS = {
    "a code or a field's name": r"(?<![\w/.=-])[a-z][a-z0-9]{2,}(_[a-z0-9]+)+\b",
    "a calculation's name": "|".join(rf"\b{name}\b" for name in _HYPHENATED if "-" in name),
    "an exponent": r"\b\d(\.\d+)?e[+-]\d+\b",
    "too many digits": r"(?<![\d.])\d+\.\d*[1-9]\d{5,}",
    "a unit as a word": r"\b[A-Z][a-z]+( [a-z]+)* (m|mm|km|kn|knm|mpa|m2|percent)$|\bCrs\b",
    "Python's or JSON's notation": r"\bNone\b(?!\.|$| [a-z])|\b(nan|True|False)\b|\{['\"]|\[['\"]",
    "a time in UTC": r"\d\d:\d\d UTC",
}
FAR_DAY = re.compile(r"\b(\d{4})-\d\d-\d\d\b")
# These show records exactly as they were stored or sent, or are for programmers and operators.
VERBATIM = re.compile(r"^/api/|/auditentry/|/history/$|/unreadmessage/|/core/user/")


class Reader(HTMLParser):
    """What a person reads. `code` marks what is to be typed as it stands."""

    SKIPPED = ("script", "style", "code", "pre", "textarea")

    def __init__(self):
        super().__init__()
        self.texts, self.answers, self.open = [], [], []

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.texts += [given[name] for name in ("aria-label", "alt") if given.get(name)]
        classes = given.get("class") or ""
        if tag in self.SKIPPED or "material-symbols" in classes:
            self.open.append((tag, "skipped"))
        elif "kp-sheet" in classes:
            self.open.append((tag, "sheet"))

    def handle_endtag(self, tag):
        if self.open and self.open[-1][0] == tag:
            self.open.pop()

    def handle_data(self, text):
        inside = {why for _, why in self.open}
        if (text := " ".join(text.split())) and "skipped" not in inside:
            self.texts.append(text)
            if "sheet" not in inside:  # a sheet is complete, to the day
                self.answers.append(text)


def faults_in(texts, answers):
    for text in set(texts):
        for fault, pattern in FAULTS.items():
            if found := re.search(pattern, text):
                yield f"{fault}: “{found[0]}” in “{text[max(found.start() - 40, 0) :][:110]}”"
    for text in set(answers):
        if any(int(year) > today().year + 10 for year in FAR_DAY.findall(text)):
            yield f"a day decades away: “{text[:110]}”"


def shape(address):
    return re.sub(r"[0-9a-f-]{36}|(?<=/)\d+(?=/)|(?<==)[^&]*", "*", address)


def test_the_crawl_knows_a_fault_when_it_sees_one():
    bad = ["norway_spruce", "edit timber-section", "Span m", "Crs", "4.141e-05", "0.123456789"]
    assert all(list(faults_in([text], [])) for text in bad)
    assert list(faults_in([], ["It ends on 2103-05-11."]))
    assert not list(faults_in(["Span (m)", "k_mod", "Norway spruce", "30.8 %"], ["until 2103"]))


def test_every_page_opens_for_an_admin_and_shows_no_codes_field_names_or_raw_numbers(demo):
    demo.authority.timezone = "Europe/Stockholm"
    demo.authority.save()
    browser, faults = demo.browser("admin"), {}
    calculated = Component.objects.filter(bridge__simulated=True, results__isnull=False)
    kinds = {
        (part.material, *(part.capacity or ()), bool(part.fatigue)): part for part in calculated
    }
    waiting = [
        "/admin/",
        *(reverse("component", args=[part.pk]) for part in kinds.values()),
        *(reverse("alert", args=[a.pk]) for a in Alert.objects.order_by("kind").distinct("kind")),
    ]
    seen = {shape(address) for address in waiting}
    for address in waiting:
        response = browser.get(address, follow=True)
        assert response.status_code == 200, address
        if "html" not in response["Content-Type"]:
            continue
        reader = Reader()
        if not VERBATIM.search(address):
            reader.feed(response.text)
        for fault in faults_in(reader.texts, reader.answers):
            faults.setdefault(fault, shape(address))
        for link in map(html.unescape, re.findall(r'<a [^>]*?href="(/[^"#]*)', response.text)):
            if shape(link) not in seen and "_popup" not in link:
                seen.add(shape(link))
                waiting.append(link)
    assert {"/admin/bridge/*/", "/admin/inspection/*/", "/admin/sensor/*/"} <= seen

    mail = write_mail(demo.authority, "a@example.org", "All", Alert.objects.all()).body
    digest = digest_of(demo.authority, Subscription(authority=demo.authority))[1]
    lines = re.sub(r"http\S+", "", mail + digest).splitlines()
    faults |= dict.fromkeys(faults_in(lines, lines), "a mail")
    assert not faults, "\n".join(f"{where}: {fault}" for fault, where in faults.items())
