# shellcheck shell=sh
# Keeps a class-data archive for $jar: the classes that a training run loads, stored ready for use.
# Where it cannot be made, the program runs without.

archive=$cache/$name.jsa

# An archive fits one jar at one path, one Java and one set of flags. For each of the three files
# there is a stamp that bears its time.
same_time() {
  # shellcheck disable=SC3013 # -nt and -ot are in every sh, and in POSIX since 2024.
  [ -f "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

is_archived() {
  same_time "$jar" "$archive.jar" && same_time "$java" "$archive.java" &&
    same_time "$flags" "$archive.flags" &&
    IFS= read -r archived_jar <"$archive.jar" && [ "$archived_jar" = "$jar" ]
}

# Two runs may do this at once: each works on files of its own, and moves the result into place.
# Fails only if this Java cannot load the program at all.
make_archive() {
  mkdir -p "$cache" && touch "$cache" || return 0
  "$java" --dry-run -jar "$jar" || return 1
  draft=$archive.$$
  "$java" "@$flags" "-XX:DumpLoadedClassList=$draft.classes" -jar "$jar" \
    --threads 2 "$root/bin/support/$name.training.lp"
  if "$java" "@$flags" -Xshare:dump "-XX:SharedClassListFile=$draft.classes" \
    "-XX:SharedArchiveFile=$draft" -cp "$jar"; then
    mv -f "$draft" "$archive"
  else
    rm -f "$draft" "$archive"
  fi
  rm -f "$draft.classes"
  printf '%s\n' "$jar" >"$archive.jar"
  touch -r "$jar" "$archive.jar"
  touch -r "$java" "$archive.java"
  touch -r "$flags" "$archive.flags"
  return 0
} </dev/null >/dev/null 2>&1
