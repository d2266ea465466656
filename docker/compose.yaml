# Two gateways on one MariaDB, with a small OpenLDAP to try the sync on. See docs/operations.md.
name: varco

x-gateway: &gateway
  build: { context: .., dockerfile: docker/Dockerfile }
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  cap_drop: [ALL]
  environment:
    VARCO_DATABASE_URL: mysql://varco:${DATABASE_PASSWORD:?Set it in docker/.env}@mariadb:3306/varco
    VARCO_TIME_ZONE: ${VARCO_TIME_ZONE:-UTC}
    VARCO_LDAP_URL: ldap://openldap:1389
    # Plain text, which stays on this project's own network.
    VARCO_LDAP_START_TLS: 'false'
    VARCO_LDAP_BASE_DN: dc=example,dc=org
    VARCO_LDAP_BIND_DN: cn=admin,dc=example,dc=org
    VARCO_LDAP_BIND_PASSWORD: ${LDAP_PASSWORD:?Set it in docker/.env}
  depends_on:
    mariadb: { condition: service_healthy }
    openldap: { condition: service_started }

services:
  gateway-1:
    <<: *gateway
    ports: ['127.0.0.1:4001:4000']
  gateway-2:
    <<: *gateway
    ports: ['127.0.0.1:4002:4000']

  mariadb:
    image: mariadb:10.11
    restart: unless-stopped
    environment:
      MARIADB_DATABASE: varco
      MARIADB_USER: varco
      MARIADB_PASSWORD: ${DATABASE_PASSWORD:?Set it in docker/.env}
      MARIADB_RANDOM_ROOT_PASSWORD: 'yes'
    volumes: ['database:/var/lib/mysql']
    healthcheck:
      test: [CMD, healthcheck.sh, --connect, --innodb_initialized]
      interval: 5s
      start_period: 60s

  openldap:
    build: openldap
    restart: unless-stopped
    environment:
      LDAP_PASSWORD: ${LDAP_PASSWORD:?Set it in docker/.env}
    volumes: ['directory:/data']

volumes:
  database:
  directory:
