#!/usr/bin/env bash
# Every task a person runs. Go is enough to build and run. The tests also need a browser, and lint needs Node.js.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

usage() {
  cat <<'EOF'
Usage: ./build.sh [command]

  (none)          Build dist/huffman-tutor and dist/site/
  run [flags]     Build quickly, then serve; flags go to the server (-addr)
  test [flags]    Run the unit tests and the tests in Chromium; flags go to go test
  webkit [flags]  Run the tests in WebKit, Safari's engine (Linux only); flags go to go test
  lint            Check the Go, shell and JavaScript code
  bench [flags]   Run every benchmark; flags go to go test
  install         Build, then put the binary in Go's bin folder
  package         Build, then write release archives and SHA256SUMS to dist/
EOF
}

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

need() {
  command -v "$1" >/dev/null || fail "$1 is not on PATH. Install $2."
}

build() {
  echo "build: starting; the first time takes a minute or two" >&2
  go run ./web/internal/build -out dist "$@"
}

# go test shows nothing of a package until it ends, the build that it starts included.
announce_tests() {
  echo "test: the browser tests build the page first; the first time, that takes a minute or two" >&2
}

install_binary() {
  local bin
  bin=$(go env GOBIN)
  [ -n "$bin" ] || bin=$(go env GOPATH | cut -d: -f1)/bin
  mkdir -p "$bin"
  install dist/huffman-tutor "$bin/"
  echo "Installed $bin/huffman-tutor"
}

# The tests find their browser themselves, and say what to install if there is none.
# Only root can install it without asking.
can_install() {
  [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null
}

install_packages() {
  echo "Installing $* for the browser tests"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

provide_chromium() {
  if can_install && [ -z "${CHROME:-}" ] && ! go run ./web/internal/chrome/which >/dev/null 2>&1; then
    install_packages chromium fonts-dejavu-core
  fi
}

provide_webkit() {
  if can_install && ! { command -v WebKitWebDriver && command -v Xvfb; } >/dev/null; then
    install_packages webkit2gtk-driver xvfb fonts-dejavu-core
  fi
}

# The linters are pinned in .tools, apart from the product's own dependencies.
provide_linters() {
  need npm "Node.js 20.19 or later"
  # Most of their code hardly runs, so optimising it would cost more time than it saves.
  GOBIN="$PWD/.tools/bin" go -C .tools install -gcflags='github.com/...=-N -l -dwarf=false' -gcflags='github.com/tetratelabs/...=' tool
  if [ ! .tools/node_modules/.package-lock.json -nt .tools/package-lock.json ]; then
    (cd .tools && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error)
  fi
}

check_format() {
  local unformatted
  unformatted=$(gofmt -l app codec web) || return
  [ -z "$unformatted" ] || {
    printf 'Run gofmt -w on:\n%s\n' "$unformatted"
    return 1
  }
}

# check runs one linter and notes a failure, so that one run shows every fault.
check() {
  local name=$1
  shift
  echo "== $name"
  "$@" || failed="$failed${failed:+, }$name"
}

lint() {
  local failed=""
  provide_linters
  check gofmt check_format
  check "go vet" go vet -tags webkit ./...
  # Only app/wasm has code for js/wasm alone. Checking it also compiles all that the page links.
  check "go vet (js/wasm)" env GOOS=js GOARCH=wasm go vet ./app/wasm
  check golangci-lint .tools/bin/golangci-lint run ./...
  check "golangci-lint (js/wasm)" env GOOS=js GOARCH=wasm .tools/bin/golangci-lint run ./app/wasm
  check ShellCheck .tools/bin/shellcheck build.sh .ci/run
  check ESLint .tools/node_modules/.bin/eslint --config .tools/eslint.config.js --max-warnings 0 web/static
  check tsc .tools/node_modules/.bin/tsc --project .tools/tsconfig.json
  check "tsc (service worker)" .tools/node_modules/.bin/tsc --project .tools/tsconfig.worker.json
  [ -z "$failed" ] || fail "lint failed: $failed"
}

task=${1:-build}
[ $# -eq 0 ] || shift
need go "Go 1.26 or later from https://go.dev/dl/"

case $task in
  build) build ;;
  run)
    build -fast
    exec dist/huffman-tutor "$@"
    ;;
  test)
    provide_chromium
    announce_tests
    go test -timeout 20m ./... "$@"
    ;;
  webkit)
    provide_webkit
    announce_tests
    go test -tags webkit ./web/webkit "$@"
    ;;
  lint) lint ;;
  bench)
    provide_chromium
    go test -p 1 -timeout 30m -run '^$' -bench . ./... "$@"
    ;;
  install)
    build
    install_binary
    ;;
  package)
    build
    go run ./web/internal/release -dist dist
    ;;
  help | -h | --help) usage ;;
  *)
    usage >&2
    fail "unknown command: $task"
    ;;
esac
