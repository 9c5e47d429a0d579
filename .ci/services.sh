# Installs and starts what the tests need, on loopback, and names each in a TEST_* variable. Sourced by .ci/run.

scratch=$(mktemp -d)
service_pids=()

stop_services() {
  if ((${#service_pids[@]})); then kill -INT "${service_pids[@]}" 2>/dev/null || true; fi
  wait
  rm -rf "$scratch"
}
trap stop_services EXIT

find_postgres() {
  local initdb
  for initdb in /usr/lib/postgresql/*/bin/initdb "$(command -v initdb)"; do
    if [[ -x $initdb ]]; then dirname "$initdb" && return; fi
  done
  return 1
}

install_missing() {
  local missing=() sudo=()
  find_postgres >/dev/null || missing+=(postgresql)
  command -v nats-server >/dev/null || missing+=(nats-server)
  command -v chromium >/dev/null || missing+=(chromium)
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

free_port() {
  node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })'
}

# wait_for LOG TEXT
wait_for() {
  for _ in {1..300}; do
    if grep -qs "$2" "$1"; then return; fi
    sleep 0.1
  done
  cat "$1"
  return 1
}

start_postgres() {
  local bin port as=(env) folder=$scratch/postgres
  bin=$(find_postgres)
  port=$(free_port)
  mkdir "$folder"
  if ((EUID == 0)); then # PostgreSQL will not run as root.
    chmod 711 "$scratch"
    chown 65534:65534 "$folder"
    as=(setpriv --reuid=65534 --regid=65534 --clear-groups)
  fi
  (cd / && "${as[@]}" "$bin/initdb" -D "$folder" -U postgres -A trust -E UTF8 --no-locale --no-sync >/dev/null)
  (cd / && exec "${as[@]}" "$bin/postgres" -D "$folder" -h 127.0.0.1 -p "$port" -k "" -F) &>"$scratch/postgres.log" &
  service_pids+=($!)
  wait_for "$scratch/postgres.log" "ready to accept connections"
  export TEST_POSTGRES_URL=postgres://postgres@127.0.0.1:$port/postgres
}

start_nats() {
  local port
  port=$(free_port)
  nats-server -a 127.0.0.1 -p "$port" &>"$scratch/nats.log" &
  service_pids+=($!)
  wait_for "$scratch/nats.log" "Server is ready"
  export TEST_NATS_URL=nats://127.0.0.1:$port
}

start_services() {
  export PATH=$PATH:/usr/sbin # Where Debian puts nats-server.
  install_missing
  start_postgres
  start_nats
  TEST_CHROMIUM=$(command -v chromium)
  export TEST_CHROMIUM
}
