# shellcheck shell=sh disable=SC2154
# Shared by the checkout's launcher and the installed one. They set $java, and $app to the folder with oledsmith.jar.

# Java takes the encoding of file names from the locale. The C locale, or one that is not installed, allows only ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi

# FreeType and JavaFX are native code. Without these, newer JDKs warn of it on stderr.
native_access='--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow'

# Archives the classes of classes.list in the form that the JVM maps into memory, which halves the time to start.
# An archive fits only one JVM and one place, so it is made here and not shipped. Java runs without it too.
archive_classes() {
    fits=$(ls -iL "$(command -v "$java")" "$app/oledsmith.jar")
    [ -w "$app" ] && [ -f "$app/classes.list" ] && [ "$fits" != "$(cat "$app/classes.fits" 2>/dev/null)" ] || return 0
    echo "$fits" >"$app/classes.fits"
    # shellcheck disable=SC2086 # The options are meant to be split into words.
    if "$java" -Xshare:dump -XX:SharedClassListFile="$app/classes.list" -XX:SharedArchiveFile="$app/classes.$$" \
        -XX:+UseG1GC -Xmx1g $native_access -cp "$app/oledsmith.jar" </dev/null >/dev/null 2>&1; then
        mv -f "$app/classes.$$" "$app/classes.jsa"
    else
        rm -f "$app/classes.$$" "$app/classes.jsa"
    fi
}

start() {
    archive_classes
    # A command is over before the optimising compiler pays off; the designer is not. JavaFX's software renderer
    # starts sooner than OpenGL, and is the one that was tested.
    case ${1:-} in
        '' | *.* | */*) tuning=-Dprism.order=sw ;;
        *) tuning=-XX:TieredStopAtLevel=1 ;;
    esac
    archive=
    [ ! -f "$app/classes.jsa" ] || archive=-XX:SharedArchiveFile=$app/classes.jsa
    # The JVM would complain of an outdated archive on stdout, hence -Xlog:disable.
    # shellcheck disable=SC2086
    exec "$java" $tuning -XX:+UseSerialGC ${archive:+"$archive"} -Xshare:auto -Xlog:disable -XX:-UsePerfData \
        $native_access ${JAVA_OPTS:-} -cp "$app/oledsmith.jar" dev.oledsmith.cli.Main "$@"
}
