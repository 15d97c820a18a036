# One image for every process. Bookworm's PostgreSQL client is version 15, as is the server in the compose file.
FROM python:3.11-slim-bookworm

RUN apt-get update \
 && apt-get install --yes --no-install-recommends \
      libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 postgresql-client \
      fonts-dejavu-core fonts-noto-core fonts-wqy-microhei \
 && rm -rf /var/lib/apt/lists/*

RUN useradd --uid 10001 --user-group --create-home regportal \
 && install --directory --owner regportal --group regportal /var/lib/regportal /var/cache/regportal

WORKDIR /source
COPY . .
RUN pip install --no-cache-dir --constraint constraints.txt .
WORKDIR /home/regportal

ENV STATIC_ROOT=/srv/static
RUN django-admin collectstatic --settings portal.settings --no-input --ignore "*.map" --ignore datasets --ignore redoc

# The installed package is read-only, so compiled loops and font lists are cached elsewhere.
ENV REGPORTAL_PRODUCTION=true \
    REGPORTAL_DATA_DIR=/var/lib/regportal \
    NUMBA_CACHE_DIR=/var/cache/regportal/numba \
    XDG_CACHE_HOME=/var/cache/regportal \
    PYTHONUNBUFFERED=1

USER regportal
EXPOSE 8000
CMD ["gunicorn", "portal.wsgi", "--config", "python:portal.operations.gunicorn", "--bind", "0.0.0.0:8000"]
