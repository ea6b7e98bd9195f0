version: "2"

run:
  allow-parallel-runners: true
  build-tags:
    - webkit

linters:
  default: standard
  disable:
    - govet # build.sh runs go vet itself
  enable:
    - errorlint
    - gocritic
    - nolintlint
    - revive
    - unconvert
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets:
      - std-error-handling
    rules:
      # gomponents is meant to be dot-imported, so that views read like HTML.
      - linters: [revive, staticcheck]
        text: dot.imports
        source: '"maragu\.dev/gomponents'

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
