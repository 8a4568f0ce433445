# What the scripts in this folder share. Each sources it from the project's root.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }
maven() { mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@"; }
fail() {
  echo "$1" >&2
  exit 1
}
install_packages() {
  if (($#)); then
    step "Installing $*"
    # Two scripts may run at once, and apt would refuse the second.
    flock "${TMPDIR:-/tmp}/creditkernel-apt.lock" sh -c \
      'apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "$@"' - "$@"
  fi
}

if [[ -z ${JDK25_HOME:-} ]]; then
  for home in /usr/lib/jvm/*-25*; do
    if [[ -x $home/bin/javac ]]; then export JDK25_HOME=$home; fi
  done
fi
