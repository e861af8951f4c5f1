# shellcheck shell=bash
# Bash completion for confine. It takes the words from the program's own help.

# The values that the help on standard input gives for the option $1.
_confine_values() {
  awk -v option="$1" '
    { for (i = 1; i <= NF; ++i) if (index($i, option "=") == 1 && $i ~ /\|/) {
        list = substr($i, length(option) + 2); gsub(/[<>|]/, " ", list); print list } }
    $1 ~ /^-/ { current = index($1, option "=") == 1 }
    current && $1 ~ /^=/ { print substr($1, 2) }'
}

_confine() {
  local program=${1/#\~/$HOME} command=${COMP_WORDS[1]} words="" option="" i
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  COMPREPLY=()
  for ((i = 2; i < COMP_CWORD; ++i)); do
    # The compiler's flags follow.
    [ "${COMP_WORDS[i]}" != -- ] || return 0
  done
  # Bash splits --option=value into three words.
  if [ "$current" = = ]; then
    option=$previous current=""
  elif [ "$previous" = = ]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  if [ "$COMP_CWORD" = 1 ]; then
    words="--help --version $("$program" --help |
      sed -nE '/^For example/q; s/^  ([a-z]+) .*/\1/p')"
  elif [ -n "$option" ]; then
    words=$("$program" "$command" --help 2>/dev/null | _confine_values "$option")
  elif [[ $current = -* ]]; then
    words=$("$program" "$command" --help 2>/dev/null |
      sed -nE 's/^ +(--[a-z-]+=?|-[a-z]).*/\1/p')
  elif [ "$COMP_CWORD" = 2 ]; then
    words=$("$program" "$command" --help 2>/dev/null |
      sed -nE "s/^(usage:)? +confine [a-z]+ ([a-z]+) [A-Z].*/\2/p")
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
  [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null
  return 0
}

# Where there are no words, file names are completed.
complete -o default -F _confine confine
