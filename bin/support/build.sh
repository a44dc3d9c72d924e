# shellcheck shell=sh
# Keeps $jar as new as the sources of a checkout. It is a copy of what Maven makes, replaced in one
# step, so that no build disturbs a program that is running.

built=$cache/$name.built
lock=$cache/lock

# A deleted file shows in the time of its folder.
is_built() {
  [ -f "$built" ] && [ -f "$jar" ] || return 1
  set -- "$root/pom.xml"
  for part in grammar grounding-engine "$module"; do
    [ "$root/$part/pom.xml" = "$1" ] || set -- "$root/$part/pom.xml" "$root/$part/src/main" "$@"
  done
  [ -z "$(find "$@" -newer "$built" ! -name '.*' ! -name '*~')" ]
}

# The lock is a symbolic link to its holder's process id: made in one step on any system.
take_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    holder=$(readlink "$lock") || continue
    if kill -0 "$holder" 2>/dev/null; then
      sleep 1
    elif [ "$(readlink "$lock")" = "$holder" ]; then
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
}

release_lock() {
  trap - EXIT HUP INT TERM
  rm -f "$lock"
}

build() {
  command -v mvn >/dev/null || fail 'Maven is needed to build this checkout: install it'
  { mkdir -p "$cache" && touch "$cache"; } 2>/dev/null || fail "cannot build: cannot write to $cache"
  take_lock
  if ! is_built; then
    printf '%s: building, which takes a minute the first time\n' "$name" >&2
    # Stamped first, so that an edit made during the build counts as newer.
    touch "$built.new"
    if ! (cd "$root" && mvn -B -q -Dstyle.color=never -Dmaven.test.skip -pl "$module" -am package) \
      </dev/null >"$cache/build.log" 2>&1; then
      cat "$cache/build.log" >&2
      fail 'the build failed; it needs a JDK, version 17 or newer, and at first the network'
    fi
    { cp "$root/$module/target/$name.jar" "$jar.new" && mv -f "$jar.new" "$jar"; } || exit 1
    mv -f "$built.new" "$built"
  fi
  release_lock
}
