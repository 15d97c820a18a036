"""Settings. With an empty environment the portal is embedded: SQLite, and jobs run inside the server.

docs/operations.md lists every variable.
"""

from importlib.metadata import distribution
from pathlib import Path
from urllib.parse import urlsplit

import environ
from django.core.management.utils import get_random_secret_key

from portal import data_dir
from portal.operations import production

env = environ.Env()

PRODUCTION = env.bool("REGPORTAL_PRODUCTION", False)
if PRODUCTION:
    production.check(env.ENVIRON)

DATA_DIR = data_dir.current()
_PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates and static files inside this package, and a checkout has them beside it.
_ASSETS_DIR = _PACKAGE_DIR if (_PACKAGE_DIR / "templates").is_dir() else _PACKAGE_DIR.parent

DEBUG = env.bool("REGPORTAL_DEBUG", False) and not PRODUCTION
# A command that serves nothing, such as `regportal score`, gets by with a key that is not kept.
SECRET_KEY = env.str("SECRET_KEY", "") or data_dir.secret_key(DATA_DIR) or get_random_secret_key()
METRICS_TOKEN = env.str("METRICS_TOKEN", "")

# Where the portal is

PORTAL_URL = env.str("PORTAL_URL", "http://127.0.0.1:8000").rstrip("/")
_address = urlsplit(PORTAL_URL)
ALLOWED_HOSTS = env.list("ALLOWED_HOSTS", default=[_address.hostname, "localhost", "127.0.0.1", "[::1]"])
TRUSTED_PROXY_COUNT = env.int("TRUSTED_PROXY_COUNT", 0)
if TRUSTED_PROXY_COUNT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
if _address.scheme == "https":
    CSRF_TRUSTED_ORIGINS = [f"https://{_address.netloc}"]
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "portal",
    "portal.security",
    "settlement",
    "audits",
    "reserves",
    "market",
    "offers",
    "core",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "rest_framework",
]

MIDDLEWARE = [
    "portal.operations.health.answer_probes",
    "portal.security.middleware.see_past_proxies",
    "portal.operations.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "portal.security.middleware.forbid_caching",
    "portal.security.middleware.limit_addresses",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "portal.market_choice.MarketMiddleware",
    "portal.security.middleware.SecondFactorMiddleware",
]

ROOT_URLCONF = "portal.urls"
WSGI_APPLICATION = "portal.wsgi.application"

# Database and jobs

if env.str("DATABASE_URL", ""):
    DATABASES = {"default": env.db_url("DATABASE_URL")}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / data_dir.DATABASE}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # Taking the write lock at the start lets a writer wait its turn, where a later upgrade would fail.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
        # An hour of telemetry is about 3 KB, which would leave a quarter of a 4 KB page unused.
        "init_command": "PRAGMA page_size=16384; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
    DATABASES["default"] |= {"CONN_MAX_AGE": 60 if PRODUCTION else 0, "CONN_HEALTH_CHECKS": True}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

EMBEDDED = not env.str("CELERY_BROKER_URL", "")
CELERY_BROKER_URL = env.str("CELERY_BROKER_URL", "") or "memory://"
CELERY_TASK_DEFAULT_QUEUE = "default"
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # Wait for the broker for as long as it takes.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # It keeps no file, because tasks look for what is due.

JOB_HEARTBEAT_S = env.float("JOB_HEARTBEAT_S", 3)
JOB_DEAD_AFTER_S = env.float("JOB_DEAD_AFTER_S", 30)
JOB_RESEND_AFTER_S = env.float("JOB_RESEND_AFTER_S", 30)
SCHEDULE_SPEED = env.float("SCHEDULE_SPEED", 1)

# The cache holds the counts behind rate limits, which several processes must share.
_cache_url = env.str("CACHE_URL", CELERY_BROKER_URL)
CACHES = {
    "default": {"BACKEND": "portal.security.cache.RedisOrMemoryCache", "LOCATION": _cache_url}
    if _cache_url.startswith("redis")
    else {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 100_000}}
}

# Sign-in

AUTH_USER_MODEL = "core.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
ACCOUNT_ADAPTER = "portal.sign_in.AccountAdapter"
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_SESSION_REMEMBER = False
ACCOUNT_FORMS = {"reset_password": "portal.sign_in.ResetPasswordForm"}
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_SUBJECT_PREFIX = "[Regulation Portal] "
ACCOUNT_RATE_LIMITS = {
    "login": "120/m/ip",  # A whole trading floor may share one address.
    "login_failed": "20/m/ip,5/5m/key",
    "reset_password": "20/m/ip,3/15m/key",
}
PASSWORD_RESET_TIMEOUT = 3600
SESSION_COOKIE_AGE = 12 * 3600

MFA_ADAPTER = "portal.sign_in.SecondFactorAdapter"
MFA_SUPPORTED_TYPES = ["totp", "recovery_codes"]
MFA_TOTP_ISSUER = "Regulation Portal"
MFA_TOTP_TOLERANCE = 1
MFA_ALLOW_UNVERIFIED_EMAIL = True  # Nobody signs up, so nobody can claim another's address.

EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.str("DEFAULT_FROM_EMAIL", "portal@localhost")
if env.str("EMAIL_URL", ""):
    vars().update(env.email_url("EMAIL_URL"))
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "mail"

# Pages

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["core.templatetags.portal", "django.templatetags.static"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "portal.navigation.context",
            ],
        },
    }
]
FORM_RENDERER = "core.web.forms.PortalFormRenderer"
TIME_ZONE = "UTC"
USE_I18N = False

_PLOTLY_DIR = Path(str(distribution("plotly").locate_file("plotly/package_data")))
STATIC_URL = "static/"
STATICFILES_DIRS = [_ASSETS_DIR / "static", ("plotly", _PLOTLY_DIR)]
STATIC_ROOT = env.str("STATIC_ROOT", "") or None
WHITENOISE_USE_FINDERS = not STATIC_ROOT
if STATIC_ROOT:
    STORAGES = {
        "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
        "staticfiles": {"BACKEND": "portal.operations.static_files.CompressedStorage"},
    }

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:", "blob:"],
        "style-src": ["'self'", "'unsafe-inline'"],  # Plotly writes its own styles.
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

# API

API_REQUESTS_A_MINUTE = {
    "anonymous": env.int("API_LIMIT_ANONYMOUS", 1_200),
    "user": env.int("API_LIMIT_USER", 12_000),
    "address": env.int("API_LIMIT_ADDRESS", 30_000),
}
KNOX_TOKEN_MODEL = "knox.AuthToken"
REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "core.api.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["portal.security.rate_limits.CallerThrottle"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["core.api.parsing.JsonParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "core.api.negotiation.LenientNegotiation",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_METADATA_CLASS": None,  # The schema describes the routes, so OPTIONS is not served.
    "DEFAULT_PAGINATION_CLASS": "core.api.paging.Paging",
    "DEFAULT_SCHEMA_CLASS": "core.api.schema.AutoSchema",
    "EXCEPTION_HANDLER": "core.api.errors.handle_exception",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Regulation Portal API",
    "DESCRIPTION": "Times are UTC, and money and other exact numbers are strings.",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [],  # Choices stay beside their fields, so their names never clash.
    "DEFAULT_GENERATOR_CLASS": "core.api.schema.SchemaGenerator",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "validatorUrl": None},
}

_log_level = env.str("LOG_LEVEL", "INFO" if PRODUCTION else "WARNING").upper()
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"()": "portal.operations.log_formats.PlainFormatter"},
        "json": {"()": "portal.operations.log_formats.JsonFormatter"},
    },
    "handlers": {
        "stderr": {
            "class": "logging.StreamHandler",
            "formatter": env.str("LOG_FORMAT", "json" if PRODUCTION else "plain"),
        }
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "core": {"level": _log_level},
        "portal": {"level": _log_level},
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
