# shellcheck shell=bash
# Finds the tools that editors/test needs, or installs them into $TOOLS. Each function returns at once when
# its tool is already there.

CODE_SERVER_VERSION=4.139.1
# That code-server runs on this major version of Node alone.
CODE_SERVER_NODE_MAJOR=24

# once STAMP COMMAND...: the stamp is written last, so an interrupted install starts again.
once() {
  local stamp="$TOOLS/installed/$1"
  shift
  [[ -e $stamp ]] && return
  "$@"
  mkdir -p "$TOOLS/installed"
  touch "$stamp"
}

pip_install() {
  [[ -x $TOOLS/venv/bin/pip ]] || python3 -m venv "$TOOLS/venv"
  "$TOOLS/venv/bin/pip" install --quiet --disable-pip-version-check "$@"
}

# version_of PROGRAM: prints nothing if there is no such program.
version_of() {
  "$1" --version 2>/dev/null | grep -Eom1 '[0-9]+\.[0-9]+\.[0-9]+' | head -n 1 || true
}

# at_least PROGRAM VERSION
at_least() {
  local found
  found=$(version_of "$1")
  [[ -n $found ]] && printf '%s\n' "$2" "$found" | sort --check=quiet --version-sort
}

# from_conda_forge PACKAGE=VERSION WANTED: installs it in $TOOLS/PACKAGE, or asks the user for WANTED.
from_conda_forge() {
  if [[ ! -e $TOOLS/installed/$1 ]] && ! command -v micromamba >/dev/null; then
    echo "Put $2 on your PATH. Or install micromamba, and this script takes $1 from conda-forge." >&2
    exit 2
  fi
  once "$1" micromamba create --quiet --yes --prefix "$TOOLS/${1%=*}" --override-channels --channel conda-forge "$1"
}

# need_program VARIABLE PROGRAM LEAST_VERSION PACKAGE=VERSION: the one on PATH if it is new enough.
need_program() {
  if at_least "$2" "$3"; then
    export "$1=$(command -v "$2")"
  else
    from_conda_forge "$4" "$2 $3 or later"
    export "$1=$TOOLS/${4%=*}/bin/$2"
  fi
}

need_neovim() {
  need_program NEOVIM nvim 0.11 nvim=0.11
}

need_shellcheck() {
  need_program SHELLCHECK shellcheck 0.9 shellcheck=0.11
}

need_tree_sitter() {
  need_program TREE_SITTER tree-sitter 0.26 tree-sitter-cli=0.26
}

need_chromium() {
  if [[ -z ${CHROMIUM:-} ]] && ! command -v chromium >/dev/null; then
    if [[ $EUID -ne 0 ]]; then
      echo "Install Chromium, or set CHROMIUM to the path of a Chromium or Chrome." >&2
      exit 2
    fi
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
      chromium fonts-dejavu-core >/dev/null
  fi
  export CHROMIUM=${CHROMIUM:-$(command -v chromium)}
}

# Editing needs only two of code-server's native modules, so the other builds are skipped.
install_code_server() (
  export PATH=$1/bin:$PATH npm_config_nodedir=$1 npm_config_loglevel=error
  export npm_config_audit=false npm_config_fund=false npm_config_update_notifier=false
  # A Node that is built on shared libraries keeps their headers beside its own.
  export CPATH=$1/include
  rm -rf "$TOOLS/code-server"
  mkdir -p "$TOOLS/code-server"
  cd "$TOOLS/code-server" || exit
  echo '{}' >package.json
  npm install --ignore-scripts "code-server@$CODE_SERVER_VERSION"
  cd node_modules/code-server/lib/vscode || exit
  npm install --omit=dev --ignore-scripts
  npm rebuild @vscode/spdlog @vscode/native-watchdog
  cd extensions || exit
  npm install --omit=dev --ignore-scripts
)

need_code_server() {
  local node_home=$TOOLS/nodejs
  if [[ $(version_of node) == "$CODE_SERVER_NODE_MAJOR".* ]]; then
    node_home=$(node -p 'path.resolve(process.execPath, "../..")')
  else
    from_conda_forge "nodejs=$CODE_SERVER_NODE_MAJOR" "Node $CODE_SERVER_NODE_MAJOR, with npm and its headers,"
  fi
  once "code-server-$CODE_SERVER_VERSION" install_code_server "$node_home"
  export CODE_SERVER_NODE=$node_home/bin/node
  export CODE_SERVER_ENTRY=$TOOLS/code-server/node_modules/code-server/out/node/entry.js
}

need_extension_packages() {
  local lock=$EDITORS/vscode/package-lock.json
  local installed=$EDITORS/vscode/node_modules/.installed-lock.json
  cmp -s "$lock" "$installed" && return
  (cd "$EDITORS/vscode" && npm ci --no-audit --no-fund --loglevel=error)
  cp "$lock" "$installed"
}

need_server() {
  if [[ -z ${SCANTLING_BINARY:-} ]]; then
    SCANTLING_BINARY=$(
      cargo build --manifest-path "$ROOT/Cargo.toml" --locked --bin scantling --message-format=json-render-diagnostics |
        sed -n 's/.*"executable":"\([^"]*\)".*/\1/p'
    )
  fi
  if [[ ! -x $SCANTLING_BINARY ]]; then
    echo "SCANTLING_BINARY is not a program: $SCANTLING_BINARY" >&2
    exit 2
  fi
  SCANTLING_BINARY=$(realpath "$SCANTLING_BINARY")
  export SCANTLING_BINARY
}
