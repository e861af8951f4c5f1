#!/bin/sh
# Usage: check-cxx.sh FOLDER COMPILER...
# Counts the files from `confine-soundness --cxx` that get no finding. Fails if
# an unconfined one is among them.
set -eu
folder=$1
shift

missed=0
for kind in ok leak; do
  total=0
  accepted=0
  for file in "$folder/$kind"_*.cpp; do
    total=$((total + 1))
    if ! output=$("$@" "$file" 2>&1); then
      echo "$output" >&2
      exit 2
    fi
    case $output in
    *"[confine-"*) ;;
    *)
      accepted=$((accepted + 1))
      if [ $kind = leak ]; then
        echo "no finding in $file"
        missed=1
      fi
      ;;
    esac
  done
  if [ $kind = leak ]; then name=unconfined; else name=safe; fi
  echo "$name $total, of which accepted $accepted"
done
exit $missed
