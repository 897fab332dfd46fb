# Copy to .pre-commit-config.yaml, fill in the two words in capitals, and run `pre-commit install`.
repos:
  - repo: REPOSITORY # the URL or folder of your copy of Scantling's Git repository
    rev: REVISION # a tag or commit in it
    hooks:
      - id: scantling-fmt
      - id: scantling-check
