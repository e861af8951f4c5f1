# A job for .gitlab-ci.yml
confine:
  image: debian:12
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    # GitLab compares a merge request's report with that of its target.
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: "0"
  cache:
    key: confine
    paths: [.confine-cache]
    when: always
  before_script:
    - apt-get update
    - apt-get install -y cmake curl g++ git make
    - curl -fsSL -o /tmp/confine.deb "$CONFINE_DEB_URL"
    - apt-get install -y /tmp/confine.deb
  script:
    - cmake -S . -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
    - confine check -p build --cache=.confine-cache --exit-zero --format=codeclimate -o confine.json
    - confine check -p build --cache=.confine-cache --exit-zero --format=html -o confine.html
    - |
      if [ -n "$CI_MERGE_REQUEST_DIFF_BASE_SHA" ]; then
        confine check -p build --cache=.confine-cache --changed-since="$CI_MERGE_REQUEST_DIFF_BASE_SHA"
      fi
  artifacts:
    when: always
    paths: [confine.html]
    reports:
      codequality: confine.json
