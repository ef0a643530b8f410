"""The product's settings, cut off from whatever installation the shell points at."""

import os
import tempfile

_OURS = (
    "DATABASE_URL", "REDIS_URL", "EMAIL_", "MQTT_", "MAX_", "SITE_URL", "OIDC_", "PRODUCTION",
    "SECRET_KEY", "ALLOWED_HOSTS", "WEATHER_URL", "OPEN_METEO_",
)  # fmt: skip
for _name in list(os.environ):
    if _name.startswith(_OURS):
        del os.environ[_name]
if _url := os.environ.get("KINGPOST_TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = _url
os.environ["KINGPOST_DATA_DIR"] = tempfile.mkdtemp(prefix="kingpost-test-")

from kingpost.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # else every test client lists all static files first
WEATHER_URL = "off://weather.invalid"  # no socket is opened until a test names its own server
