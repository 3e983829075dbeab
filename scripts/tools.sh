# shellcheck shell=bash
# Sourced by ./farfield and ./verify, to find the tools they need.

fail() {
    echo "$*" >&2
    exit 2
}

# Whether a folder holds a JDK of version 21 or later. Its release file is quicker to ask than java itself.
is_recent_jdk() {
    local line
    [[ -x $1/bin/javac && -r $1/release ]] || return 1
    while read -r line; do
        [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && ((BASH_REMATCH[1] >= 21)) && return 0
    done <"$1/release"
    return 1
}

# Exports JAVA_HOME. FARFIELD_JAVA_HOME, when set, is the only place tried.
find_jdk() {
    local home on_path
    if [[ -n ${FARFIELD_JAVA_HOME:-} ]]; then
        is_recent_jdk "$FARFIELD_JAVA_HOME" ||
            fail "Farfield needs a JDK of version 21 or later, and FARFIELD_JAVA_HOME ($FARFIELD_JAVA_HOME) is not one."
        export JAVA_HOME=$FARFIELD_JAVA_HOME
        return
    fi
    on_path=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
    for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
        {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home \
        {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
        if is_recent_jdk "$home"; then
            export JAVA_HOME=$home
            return
        fi
    done
    fail "Farfield needs a JDK of version 21 or later, and found none. Install one, or set JAVA_HOME to it."
}

require_maven() {
    command -v mvn >/dev/null || fail "Building Farfield needs Maven 3.8 or later, and mvn is not on the PATH."
    # Otherwise JDK 24 and later warn about Maven's own libraries.
    export MAVEN_OPTS="-Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED ${MAVEN_OPTS:-}"
}

# Java cannot open a file whose name is not ASCII unless the locale is a UTF-8 one.
use_utf8() {
    [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} == *[Uu][Tt][Ff]*8* || $OSTYPE != linux* ]] || export LC_ALL=C.UTF-8
}
