# Both run the installed `confine` on a whole compile database, since a change
# to one file can make another leak.
- id: confine-check
  name: confine check
  description: Reports where the classes that are marked as owners leak their rep.
  entry: confine check --cache=.confine-cache
  args: [-p, build, --changed-since=HEAD]
  language: system
  types: [c++]
  pass_filenames: false
- id: confine-audit
  name: confine audit
  description: Reports the leaks that are likely bugs, in every class.
  entry: confine audit --cache=.confine-cache
  args: [-p, build, --changed-since=HEAD]
  language: system
  types: [c++]
  pass_filenames: false
