- id: scantling-check
  name: scantling check
  description: Check every ship against the Common Structural Rules
  entry: scantling check
  language: rust
  # A changed file may be a part or a stress table of any ship, so all ships are checked.
  pass_filenames: false
  files: (?i)(\.(ship|csv|tsv|txt|xlsx)|(^|/)scantling\.toml)$

- id: scantling-fmt
  name: scantling fmt
  description: Lay .ship files out in the standard way
  entry: scantling fmt
  language: rust
  # A file that is named would be formatted even if scantling.toml excludes it.
  pass_filenames: false
  files: (?i)\.ship$
