"""Which topics one authority's subscriber listens to, alone or sharing them with others."""

from collections.abc import Iterable

from paho.mqtt.client import topic_matches_sub

_SHARED = "$share/"


class Topics:
    """`configured` may be shared subscriptions. The sensors' topics then join the same group."""

    def __init__(self, configured: list[str], share_group: str = "") -> None:
        self._filters = [_split(topic)[1] for topic in configured]
        usual = f"{_SHARED}{share_group}/" if share_group else ""
        prefixes = [_split(topic)[0] or usual for topic in configured]
        self.required = [a + b for a, b in zip(prefixes, self._filters, strict=True)]
        self._prefix = next(filter(None, prefixes), "")
        self._of_sensors: set[str] = set()

    def follow(self, named: Iterable[str]) -> None:
        """A second subscription to a configured topic could bring each of its messages twice."""
        self._of_sensors = {topic for topic in named if not self._is_configured(topic)}

    def subscriptions(self) -> set[str]:
        return {*self.required, *map(self.subscription_to, self._of_sensors)}

    def subscription_to(self, topic: str) -> str:
        return self._prefix + topic

    def is_wanted(self, topic: str) -> bool:
        return topic in self._of_sensors or self._is_configured(topic)

    def _is_configured(self, topic: str) -> bool:
        return any(topic_matches_sub(configured, topic) for configured in self._filters)


def unshared(subscriptions: Iterable[str]) -> set[str]:
    """The plain forms of those that are shared."""
    return {topic for prefix, topic in map(_split, subscriptions) if prefix}


def _split(subscription: str) -> tuple[str, str]:
    """`$share/GROUP/`, or nothing, and the topic filter: MQTT 5.0, 4.8.2."""
    if not subscription.startswith(_SHARED):
        return "", subscription
    group, _, topic = subscription.removeprefix(_SHARED).partition("/")
    return f"{_SHARED}{group}/", topic
