# shellcheck shell=sh
# Runs $name.jar: from lib/ in a release, or built from $module in a checkout.
# Every start passes through here, so the usual path forks as little as it can.

fail() {
  printf '%s: error: %s\n' "$name" "$1" >&2
  exit 1
}

root=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd) || exit 1
flags=$root/bin/support/$name.flags

if [ -n "${JAVA_HOME-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
  java=$JAVA_HOME/bin/java
else
  java=$(command -v java) || fail 'Java 17 or newer is needed: install it, or set JAVA_HOME'
fi

# Java takes the encoding of file names and arguments from the locale.
export LC_ALL=C.UTF-8

if [ -f "$root/pom.xml" ]; then
  cache=$root/target/launch
  jar=$cache/$name.jar
  # shellcheck source=bin/support/build.sh
  . "$root/bin/support/build.sh"
  is_built || build
else
  cache=${XDG_CACHE_HOME:-${HOME-}/.cache}/groundwork$root
  jar=$root/lib/$name.jar
fi

# Splitting the variable into words is meant; expanding patterns in it is not.
set -f
# shellcheck disable=SC2086
set -- ${GROUNDWORK_JAVA_OPTS-} -jar "$jar" "$@"

# The progress line needs a terminal that the output is not written to, which Java cannot tell.
if [ -t 2 ] && [ ! -t 1 ] && [ "${TERM-dumb}" != dumb ]; then
  set -- -Dgroundwork.progress=true "$@"
fi

if [ -f "$root/bin/support/$name.training.lp" ]; then
  # shellcheck source=bin/support/archive.sh
  . "$root/bin/support/archive.sh"
  is_archived || make_archive || fail "$java cannot run $jar: Java 17 or newer is needed"
  if [ -s "$archive" ]; then
    set -- "-XX:SharedArchiveFile=$archive" "$@"
  fi
fi

exec "$java" "@$flags" "$@"
