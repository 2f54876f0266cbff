#!/usr/bin/env bash
# Runs a command while a private, throw-away PostgreSQL cluster is up, whose address is in JJLAB_TEST_POSTGRES.
set -euo pipefail

bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
[[ -x $bin/initdb ]] || bin=$(dirname "$(command -v initdb || echo none/initdb)")
if [[ ! -x $bin/initdb ]]; then
  echo 'PostgreSQL is not installed. On Debian: apt-get install postgresql' >&2
  exit 1
fi

# Not under TMPDIR, which the cluster's owner may be unable to reach.
folder=$(mktemp -d /tmp/jjlab-postgres.XXXXXX)
owner=()
# PostgreSQL refuses to run as root.
((EUID != 0)) || owner=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
cluster() { (cd "$folder" && env -i PATH="$PATH" LC_ALL=C ${owner[@]+"${owner[@]}"} "$bin/$1" -D data "${@:2}" >/dev/null); }

stop() {
  [[ ! -f $folder/data/postmaster.pid ]] || cluster pg_ctl stop --mode=immediate || true
  rm -rf "$folder"
}
trap stop EXIT
trap 'exit 130' INT TERM HUP

password=$(node -p 'crypto.randomUUID()')
echo "$password" >"$folder/password"
((EUID != 0)) || chown -R nobody "$folder"
cluster initdb --username=jjlab --pwfile=password --auth=scram-sha-256 --encoding=UTF8 --no-sync

port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => (console.log(String(s.address().port)), s.close()))')
if ! cluster pg_ctl start --wait --log=log -o "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories="; then
  cat "$folder/log" >&2
  exit 1
fi

JJLAB_TEST_POSTGRES="postgres://jjlab:$password@127.0.0.1:$port/postgres" "$@"
