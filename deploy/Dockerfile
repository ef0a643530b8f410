# Build from the repository's root: docker build -f deploy/Dockerfile .
FROM python:3.11-slim AS build
COPY . /source
RUN python -m venv /opt/kingpost \
 && /opt/kingpost/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim
RUN useradd --system --uid 10001 --create-home --home-dir /var/lib/kingpost kingpost
COPY --from=build /opt/kingpost /opt/kingpost
ENV PATH=/opt/kingpost/bin:$PATH KINGPOST_DATA_DIR=/var/lib/kingpost PRODUCTION=true
USER kingpost
VOLUME /var/lib/kingpost
EXPOSE 8000
CMD ["kingpost", "web", "--host", "0.0.0.0", "--port", "8000"]
