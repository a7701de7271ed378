# shellcheck shell=sh
# How Java is started, for both bin/i750 and a checkout's ./i750. They set $root, which holds the samples, and $lib,
# which holds the jars, and then call `launch`.
: "${root:?}" "${lib:?}"

fail() {
    echo "i750: error: $1" >&2
    exit 2
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to Java 17 or later"
    else
        java=$(command -v java) || fail "cannot find Java; install Java 17 or later, or set JAVA_HOME"
    fi
}

# This starts a JVM, so it is skipped when a class archive shows that the same Java has run before.
check_java() {
    version=$("$java" -version 2>&1 </dev/null | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p')
    [ -n "$version" ] || fail "$java does not run; install Java 17 or later, or set JAVA_HOME"
    [ "${version%%[!0-9]*}" -ge 17 ] || fail "$java is Java $version; install Java 17 or later, or set JAVA_HOME"
}

# Names the class archive of this Java and these jars. A release's files all have one date, so the name goes by when
# and where they were put on this disk.
name_archive() {
    cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/i750
    # shellcheck disable=SC2012 # The listing is only summed.
    sum=$(LC_ALL=C TZ=UTC0 ls -Lcin "$java" "$lib"/*.jar 2>/dev/null | cksum)
    shared=$cache/${sum%% *}
    archive=$shared/classes.jsa
    # Java 17 archives no class whose jar has a space or the like in its path, so such jars are used from a copy.
    case $lib in
        *[!A-Za-z0-9/._+@-]*) jars=$shared/lib ;;
        *) jars=$lib ;;
    esac
}

has_archive() {
    [ -f "$archive" ] || return
    for jar in "$lib"/*.jar; do
        [ -f "$jars/${jar##*/}" ] || return
    done
}

# Saves the classes that commands load in the JVM's own form. The work folder is also a lock, and one that a failure
# leaves behind puts off the next try for an hour.
make_archive() (
    work=$shared/work
    mkdir -p "$shared" || exit
    find "$work" -prune -mmin +60 -exec rm -rf {} +
    mkdir "$work" || exit
    trap 'rm -rf "$work"; exit 1' HUP INT TERM
    rm -f "$archive"
    if [ "$jars" != "$lib" ]; then
        mkdir -p "$jars" && cp -f "$lib"/*.jar "$jars" || exit
    fi
    "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/list" -Di750.root="$root" \
        -cp "$jars/*" i750.cli.WarmUp "$work" || exit
    "$java" -Xshare:dump -XX:SharedClassListFile="$work/list" -XX:SharedArchiveFile="$work/archive" -cp "$jars/*" ||
        { rm -f "$work/archive"; exit 1; }
    mv -f "$work/archive" "$archive" && rm -rf "$work"
    # shellcheck disable=SC2012 # The names are numbers.
    cd "$cache" && ls -dt [0-9]* | tail -n +5 | xargs rm -rf
)

# The JavaFX jars for the platform that Java was built for, which under emulation is not the machine's.
javafx_path() {
    settings=$("$java" -XshowSettings:properties -version 2>&1 </dev/null)
    case $settings in
        *'os.name = Linux'*) platform=linux ;;
        *'os.name = Mac'*) platform=mac ;;
        *) return 0 ;;
    esac
    case $settings in
        *'os.arch = amd64'* | *'os.arch = x86_64'*) ;;
        *'os.arch = aarch64'*) platform=$platform-aarch64 ;;
        *) return 0 ;;
    esac
    for jar in "$lib"/javafx/*-"$platform".jar; do
        if [ -f "$jar" ]; then printf '%s:' "$jar"; fi
    done
}

launch() {
    # In the plain C locale Java cannot open a file with an accent in its name.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
    find_java
    name_archive
    if ! has_archive; then
        check_java
        make_archive >/dev/null 2>&1 </dev/null || :
        has_archive || jars=$lib archive=
    fi

    case ${1:-} in
        '' | -* | asm | dis | fmt | link | new | pack | timing) kind=short ;;
        run | test) kind=script ;;
        ide | play) kind=window ;;
        *) kind=long ;;
    esac
    case " $* " in
        ' dis '*'--scan'*) kind=long ;;
    esac

    # shellcheck disable=SC2086 # The options are a list of words.
    set -- ${I750_JAVA_OPTS:-} -cp "$jars/*" i750.cli.Main "$@"
    # The optimising compiler does not pay in a second or two. Compiled microcode has more variables than there are
    # registers, and runs faster when the rest are kept on the stack than in vector registers.
    case $kind in
        short) set -- -XX:TieredStopAtLevel=1 "$@" ;;
        *) set -- -XX:-UseFPUForSpilling "$@" ;;
    esac
    # The archive loads sooner at the address it was made for. JLine has native code, but the option that allows it
    # makes Java 17 build its modules anew.
    case $kind in
        short | script) set -- -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 "$@" ;;
        *) set -- --enable-native-access=ALL-UNNAMED "$@" ;;
    esac
    if [ $kind = script ]; then
        # Compiled microcode waits in HotSpot's queue. A long queue would have it compiled once more on its way, and
        # the interpreter holds the queue up for a tenth of a second if the decoder's loop is inlined into it.
        set -- -XX:Tier3DelayOn=100 \
            -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,i750.simulator.pb.Decoder::decode \
            '-XX:CompileCommand=CompileThresholdScaling,i750.simulator.jit.Compiled*::run,0.02' "$@"
        # Most other code is done with before optimising it would pay, so it has to be 50 times as hot as usual. What
        # microcode calls is then inlined by a profile that HotSpot would else find too short.
        set -- -XX:Tier4InvocationThreshold=250000 -XX:Tier4MinInvocationThreshold=30000 \
            -XX:Tier4CompileThreshold=750000 -XX:Tier4BackEdgeThreshold=2000000 -XX:ProfileMaturityPercentage=0 "$@"
    fi
    if [ $kind = window ] && javafx=$(javafx_path) && [ -n "$javafx" ]; then
        set -- --module-path "${javafx%:}" --add-modules ALL-MODULE-PATH --enable-native-access=javafx.graphics \
            --sun-misc-unsafe-memory-access=allow "$@"
    fi
    if [ -n "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi

    # The JVM's log goes to standard output, where a complaint about the archive would corrupt a protocol.
    exec "$java" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xlog:disable -Di750.root="$root" "$@"
}
