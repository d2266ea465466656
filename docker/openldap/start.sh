#!/bin/sh
# Serves the directory in the working folder at the URL given. The first start fills it with a few invented people.
set -eu
umask 077
: "${LDAP_PASSWORD:?}"
cat >slapd.conf <<CONF
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
modulepath /usr/lib/ldap
moduleload back_mdb
database mdb
directory $PWD
suffix "dc=example,dc=org"
rootdn "cn=admin,dc=example,dc=org"
rootpw $(printf %s "$LDAP_PASSWORD" | /usr/sbin/slappasswd -T /dev/stdin 2>/dev/null)
access to attrs=userPassword by * auth
access to * by users read
CONF
[ -f data.mdb ] || /usr/sbin/slapadd -f slapd.conf -l "$(dirname "$0")/people.ldif"
# slapd sets memory aside for every descriptor that it may open, and a container may be allowed a billion.
ulimit -n 1024
exec /usr/sbin/slapd -f slapd.conf -h "$1" -d 0
