# shellcheck shell=sh
# Defines find_java, which sets $java, $java_home and $java_version to the newest JDK, or to the one in CANDLEBENCH_JAVA_HOME.
# Versions are read from each JDK's release file, because starting a JVM to ask would cost more than all the rest.

consider_jdk() {
  [ -x "$1/bin/java" ] && [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 0
  while IFS= read -r line || [ -n "$line" ]; do
    case $line in
      JAVA_VERSION=*)
        line=${line#JAVA_VERSION=\"}
        line=${line%%[!0-9]*}
        if [ "${line:-0}" -gt "$java_version" ]; then
          java_version=$line java_home=$1 java=$1/bin/java
        fi
        ;;
    esac
  done <"$1/release"
}

# shellcheck disable=SC2034
find_java() {
  java_version=0 java_home='' java=''
  if [ -n "${CANDLEBENCH_JAVA_HOME:-}" ]; then
    consider_jdk "$CANDLEBENCH_JAVA_HOME"
    [ "$java_version" -ge 17 ] && return 0
    echo "candlebench: CANDLEBENCH_JAVA_HOME ($CANDLEBENCH_JAVA_HOME) is not a JDK 17 or newer; correct or unset it." >&2
    return 1
  fi
  [ -z "${JAVA_HOME:-}" ] || consider_jdk "$JAVA_HOME"
  if on_path=$(command -v javac); then
    on_path=$(readlink -f "$on_path" 2>/dev/null || echo "$on_path")
    consider_jdk "${on_path%/bin/javac}"
  fi
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    "${PROGRAMFILES:-}"/Java/* "${PROGRAMFILES:-}/Eclipse Adoptium"/* "${PROGRAMFILES:-}"/Microsoft/jdk* \
    "${PROGRAMFILES:-}"/Zulu/* "${PROGRAMFILES:-}/Amazon Corretto"/*; do
    consider_jdk "$folder"
  done
  [ "$java_version" -ge 17 ] && return 0
  echo "candlebench: no JDK 17 or newer was found; install one, or name its folder in CANDLEBENCH_JAVA_HOME." >&2
  return 1
}
