FROM debian:bookworm-slim
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends slapd \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o openldap -g openldap /data
COPY start.sh people.ldif /opt/
USER openldap
WORKDIR /data
EXPOSE 1389
CMD ["sh", "/opt/start.sh", "ldap://:1389/"]
