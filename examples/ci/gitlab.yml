# Copy into .gitlab-ci.yml. Under Settings, CI/CD, Variables, set these, and do not mark them as protected:
#   SCANTLING_REPOSITORY  the URL of your copy of Scantling's Git repository
#   SCANTLING_REVISION    a tag or commit in it
scantling:
  image: rust:1
  cache:
    key: scantling-$SCANTLING_REVISION
    paths: [.scantling]
    when: always
  before_script:
    - export PATH="$PWD/.scantling/bin:$PATH"
    - test -x .scantling/bin/scantling ||
      cargo install scantling --locked --root .scantling --git "${SCANTLING_REPOSITORY:?}" --rev "${SCANTLING_REVISION:?}"
  script:
    - scantling check --format gitlab -o scantling.json || true # the next line gives the verdict
    - scantling check --format junit -o scantling.xml
  artifacts:
    when: always
    reports:
      codequality: scantling.json
      junit: scantling.xml
