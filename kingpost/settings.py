"""Settings come from the environment. docs/operations.md lists them."""

from importlib.metadata import distribution
from urllib.parse import urlsplit

import environ
from django.utils.functional import lazy

from kingpost import home
from kingpost.database import database_settings
from kingpost.navigation import UNFOLD  # noqa: F401 - a setting

env = environ.Env()

DEBUG = env.bool("DEBUG", False)
# Lazy, so that a command that needs no key also needs no data folder.
SECRET_KEY = env.str("SECRET_KEY", "") or lazy(home.secret_key, str)()
SITE_URL = env.str("SITE_URL", "http://127.0.0.1:8000").rstrip("/")
ALLOWED_HOSTS = env.list("ALLOWED_HOSTS", default=[]) or [
    "localhost",
    "127.0.0.1",
    "[::1]",
    urlsplit(SITE_URL).hostname,
]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SITE_URL.startswith("https://")

MAX_JSON_BYTES = env.int("MAX_JSON_BYTES", 20_000_000)
MAX_JSON_DEPTH = env.int("MAX_JSON_DEPTH", 32)
MAX_FILE_BYTES = env.int("MAX_FILE_BYTES", 500_000_000)
MAX_COLUMNS = env.int("MAX_COLUMNS", 2000)
MAX_WORKBOOK_CELLS = env.int("MAX_WORKBOOK_CELLS", 20_000_000)
MAX_PHOTO_BYTES = env.int("MAX_PHOTO_BYTES", 30_000_000)
MAX_PHOTO_PIXELS = env.int("MAX_PHOTO_PIXELS", 100_000_000)

DATABASES = {"default": database_settings(home.database_url())}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CELERY_BROKER_URL = home.broker_url()
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
# The sweep: whatever a lost message left behind is found at the next turn.
CELERY_BEAT_SCHEDULE = {
    task: {"task": task, "schedule": seconds, "options": {"expires": seconds}}
    for task, seconds in {
        "assess": 10,
        "rules": 10,
        "deliver": 10,
        "run_imports": 10,
        "propose": 10,
        "budget": 10,
        "forecast": 60,
        "watch_the_clock": 30,
        "mark_outdated": 60,
        "count_overviews": 60,
        "drop_old_messages": 3600,
        "apply_retention": 3600,
        "drop_import_files": 3600,
    }.items()
}

# Until this is set, no mail leaves; notifications wait in the outbox.
EMAIL_URL = env.str("EMAIL_URL", "")
if EMAIL_URL:
    vars().update(env.email_url_config(EMAIL_URL))
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = env.str("EMAIL_FROM", "kingpost@localhost")

WEBHOOK_ALLOWED_NETWORKS = env.list("WEBHOOK_ALLOWED_NETWORKS", default=[])
WEBHOOK_TIMEOUT_SECONDS = env.float("WEBHOOK_TIMEOUT_SECONDS", 10)
MAP_TILE_URL = env.str("MAP_TILE_URL", "")
MAP_ATTRIBUTION = env.str("MAP_ATTRIBUTION", "")

MQTT_URL = env.str("MQTT_URL", "")
MQTT_TOPICS = env.list("MQTT_TOPICS", default=[])
MQTT_CLIENT_ID = env.str("MQTT_CLIENT_ID", "")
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
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "pgtrigger",
    "rest_framework",
    "core",
    "bridges",
    "monitoring",
    "inspections",
    "assessments",
    "alerts",
    "planning",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "core.middleware.access_middleware",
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
            ]
        },
    }
]

AUTH_USER_MODEL = "core.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "UserAttributeSimilarity")
]
LOGIN_URL, LOGIN_REDIRECT_URL = "admin:login", "admin:index"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"

TIME_ZONE = "UTC"
USE_I18N = False
FORMAT_MODULE_PATH = "kingpost.formats"

# Static files are served from the installed packages, so there is nothing to collect.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
# Only Leaflet's own files are used of django-leaflet, whose Python side wants GDAL.
STATICFILES_DIRS = [str(distribution("django-leaflet").locate_file("leaflet/static"))]
MEDIA_ROOT = home.data_dir() / "files"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "core.api.authentication.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["core.api.authentication.HasRole"],
    "DEFAULT_PARSER_CLASSES": ["core.api.bodies.LimitedJSON"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "core.api.negotiation.AlwaysAnswer",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "core.api.pagination.Pages",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "core.api.problems.handle",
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
    "POSTPROCESSING_HOOKS": ["core.api.schema.add_problems"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": env.str("LOG_LEVEL", "WARNING")},
    "loggers": {
        "django": {"handlers": []},
        "django.request": {"level": "ERROR"},
        "monitoring.mqtt": {"level": "INFO"},
    },
}
