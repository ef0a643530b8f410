"""Settings come from the environment. docs/operations.md lists them."""

import os
from datetime import timedelta
from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

from django.http.request import split_domain_port
from django.utils.functional import lazy

from kingpost import home
from kingpost.environment import (
    Environment,
    database_settings,
    email_settings,
    redis_url,
    split_address,
)
from kingpost.theme import UNFOLD  # noqa: F401 - a setting

env = Environment()
# Kingpost spreads its work over processes. On its small matrices, threads only spin and wait.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

DEBUG = env.bool("DEBUG", False)
PRODUCTION = env.bool("PRODUCTION", False)
# Lazy, so that a command that needs no key also needs no data folder.
SECRET_KEY = env.str("SECRET_KEY", "") or lazy(home.secret_key, str)()
SITE_URL = env.str("SITE_URL", "http://127.0.0.1:8000").rstrip("/")
_SITE = split_address("SITE_URL", SITE_URL, "https://HOST", ("http", "https"))
_OTHER_HOSTS = env.list("ALLOWED_HOSTS", default=[]) or ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS = [*(host.strip() for host in _OTHER_HOSTS), split_domain_port(_SITE.netloc)[0]]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
_HTTPS = SITE_URL.startswith("https://")  # Kingpost speaks no TLS, so this means a proxy
if _HTTPS:
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_REDIRECT_EXEMPT = [r"^(healthz|readyz|metrics)$"]
    SECURE_HSTS_SECONDS = 365 * 86_400
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

RATE_PER_MINUTE = env.int("RATE_PER_MINUTE", 12_000)
ANONYMOUS_RATE_PER_MINUTE = env.int("ANONYMOUS_RATE_PER_MINUTE", 120)
CLIENT_TIMEOUT_SECONDS = env.float("CLIENT_TIMEOUT_SECONDS", 60)
METRICS_TOKEN = env.str("METRICS_TOKEN", "")
HEARTBEAT_LIMIT_SECONDS = env.int("HEARTBEAT_LIMIT_SECONDS", 60)
HEARTBEAT_SECONDS = HEARTBEAT_LIMIT_SECONDS / 6

MAX_JSON_BYTES = env.int("MAX_JSON_BYTES", 20_000_000)
MAX_JSON_DEPTH = env.int("MAX_JSON_DEPTH", 32)
MAX_FILE_BYTES = env.int("MAX_FILE_BYTES", 500_000_000)
MAX_COLUMNS = env.int("MAX_COLUMNS", 2000)
MAX_WORKBOOK_CELLS = env.int("MAX_WORKBOOK_CELLS", 20_000_000)
MAX_PHOTO_BYTES = env.int("MAX_PHOTO_BYTES", 30_000_000)
MAX_PHOTO_PIXELS = env.int("MAX_PHOTO_PIXELS", 100_000_000)

DATABASES = {"default": database_settings(home.database_url())}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CELERY_BROKER_URL = redis_url(home.broker_url())
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_BEAT_SCHEDULER = "kingpost.operations.scheduler:Scheduler"
# The jobs, their routes and their schedule are in pipeline/table.py.
JOB_TIME_LIMITS = env.dict("JOB_TIME_LIMITS", cast={"value": float}, default={})

# Until this is set, no mail leaves; notifications wait in the outbox.
EMAIL_URL = env.str("EMAIL_URL", "")
if EMAIL_URL:
    vars().update(email_settings(EMAIL_URL))
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = env.str("EMAIL_FROM", "kingpost@localhost")

WEBHOOK_ALLOWED_NETWORKS = env.list("WEBHOOK_ALLOWED_NETWORKS", default=[])
WEBHOOK_TIMEOUT_SECONDS = env.float("WEBHOOK_TIMEOUT_SECONDS", 10)
# Replaces the scheme and the host of the weather service that an authority has chosen.
WEATHER_URL = env.str("WEATHER_URL", "")
if WEATHER_URL:
    split_address("WEATHER_URL", WEATHER_URL, "https://HOST:PORT", ("http", "https"))
OPEN_METEO_API_KEY = env.str("OPEN_METEO_API_KEY", "")
MAP_TILE_URL = env.str("MAP_TILE_URL", "")
MAP_ATTRIBUTION = env.str("MAP_ATTRIBUTION", "")

_TILES = urlsplit(MAP_TILE_URL.replace("{s}", "*"))
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        # The admin theme's Alpine.js evaluates its attributes, and its colours are inline.
        "script-src": ["'self'", "'unsafe-eval'"],
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": [
            "'self'",
            "data:",
            "blob:",
            _TILES.netloc and f"{_TILES.scheme}://{_TILES.netloc}",
        ],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

MQTT_URL = env.str("MQTT_URL", "")
MQTT_AUTHORITY = env.str("MQTT_AUTHORITY", "")
MQTT_TOPICS = env.list("MQTT_TOPICS", default=[])
MQTT_CLIENT_ID = env.str("MQTT_CLIENT_ID", "")
MQTT_SHARE_AS = env.str("MQTT_SHARE_AS", "")
MQTT_VERSION = env.str("MQTT_VERSION", "")
MQTT_CA_FILE = env.str("MQTT_CA_FILE", "")
MQTT_CERT_FILE = env.str("MQTT_CERT_FILE", "")
MQTT_KEY_FILE = env.str("MQTT_KEY_FILE", "")

INSTALLED_APPS = [
    "kingpost",
    "unfold",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "pgtrigger",
    "rest_framework",
    "core",
    "web",
    "accounts",
    "imports",
    "bridges",
    "monitoring",
    "inspections",
    "assessments",
    "alerts",
    "planning",
]
MIDDLEWARE = [
    "kingpost.operations.logs.request_log",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "kingpost.operations.probes.under_any_host",
    "monitoring.api.direct.readings_directly",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "web.middleware.access_middleware",
    "axes.middleware.AxesMiddleware",
]
APPEND_SLASH = False  # a redirect would turn a sensor's POST into a GET that answers 200
ROOT_URLCONF = "kingpost.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "kingpost.operations.sign_on.offered",
            ],
            "builtins": ["web.templatetags.form_origin"],
        },
    }
]

AUTH_USER_MODEL = "core.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
    "kingpost.operations.sign_on.SignOn",
]
# By name and address together, so that a stranger cannot lock an engineer out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT, AXES_COOLOFF_TIME = 5, timedelta(minutes=15)
AXES_COOLOFF_MESSAGE = "Too many wrong passwords. Try again in 15 minutes."
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False
AXES_CLIENT_IP_CALLABLE = "web.rate_limits.address_of"
AXES_WHITELIST_CALLABLE = "kingpost.operations.sign_on.guesses_no_password"

OIDC_ISSUER = env.str("OIDC_ISSUER", "")
OIDC_RP_CLIENT_ID = env.str("OIDC_CLIENT_ID", "")
OIDC_RP_CLIENT_SECRET = env.str("OIDC_CLIENT_SECRET", "")
OIDC_TRUST_EMAIL = env.bool("OIDC_TRUST_EMAIL", False)
OIDC_RP_SIGN_ALGO, OIDC_USE_PKCE, OIDC_CREATE_USER, OIDC_TIMEOUT = "RS256", True, False, 10
LOGIN_URL, LOGIN_REDIRECT_URL = "admin:login", "admin:index"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"

TIME_ZONE = "UTC"
USE_I18N = True
LANGUAGE_CODE = env.str("LANGUAGE_CODE", "en")
LOCALE_PATHS = [Path(__file__).parent / "locale"]
FORMAT_MODULE_PATH = "kingpost.formats"

# Static files are served from the installed packages, so there is nothing to collect.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
# Only Leaflet's own files are used of django-leaflet, whose Python side wants GDAL.
STATICFILES_DIRS = [str(distribution("django-leaflet").locate_file("leaflet/static"))]
MEDIA_ROOT = home.data_dir() / "files"
STORAGES = {
    "default": {"BACKEND": "core.storage.Files"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "web.api.authentication.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["web.api.authentication.HasRole"],
    "DEFAULT_THROTTLE_CLASSES": ["web.rate_limits.PerCaller"],
    "NUM_PROXIES": env.int("PROXY_COUNT", int(_HTTPS)),
    "DEFAULT_PARSER_CLASSES": ["web.api.bodies.LimitedJSON"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "web.api.negotiation.AlwaysAnswer",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "web.api.pagination.Pages",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "web.api.problems.handle",
    "URL_FORMAT_OVERRIDE": None,
    "PAGE_SIZE": 100,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Kingpost",
    "DESCRIPTION": "Which bridge needs attention, when, and why.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "POSTPROCESSING_HOOKS": ["web.api.schema.add_problems", "web.api.schema.allow_overlap"],
}

_JSON_LOGS = env.bool("LOG_JSON", PRODUCTION)
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"()": f"kingpost.operations.logs.{'Json' if _JSON_LOGS else 'Plain'}"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["console"], "level": env.str("LOG_LEVEL", "WARNING")},
    "loggers": {
        "django": {"handlers": []},
        "django.request": {"level": "ERROR"},
        "gunicorn.error": {"handlers": [], "propagate": True},
        "kingpost.requests": {"level": "INFO" if _JSON_LOGS else "NOTSET"},
        "monitoring.mqtt": {"level": "INFO"},
    },
}
