# The image of cronjob.yaml and workers.yaml. Build it in the unpacked distribution:
#   docker build -f jobs/kubernetes/Dockerfile -t gasbill:VERSION .
FROM debian:12

RUN apt-get update \
    && apt-get install --yes --no-install-recommends openjdk-17-jre-headless \
    && rm -rf /var/lib/apt/lists/*

RUN groupadd --gid 10001 gasbill \
    && useradd --uid 10001 --gid gasbill --home-dir /srv/gasbill gasbill \
    && install -d -o gasbill -g gasbill -m 750 /srv/gasbill

# Each part is named, so that a home with customers' bills in this folder cannot get into the image.
COPY lib /opt/gasbill/lib
COPY jobs /opt/gasbill/jobs
COPY reports /opt/gasbill/reports
COPY sample-data /opt/gasbill/sample-data
COPY gasbill.jar bom.json /opt/gasbill/

# The demo shows that the image can bill, and leaves the class-data archive that makes every pod start sooner.
RUN /opt/gasbill/jobs/gasbill demo --home /tmp/demo && rm -rf /tmp/demo

# Kubernetes can check runAsNonRoot only against a number.
USER 10001:10001
WORKDIR /srv/gasbill
ENTRYPOINT ["/opt/gasbill/jobs/gasbill"]
CMD ["--help"]
