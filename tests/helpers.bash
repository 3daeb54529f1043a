# shellcheck shell=bash
# For every bats file. Each test runs in an empty folder of its own.
bats_require_minimum_version 1.5.0

# Bats sets these, and so does `exits`.
declare output stderr

# Bats records a stack trace before every command, which takes longer than the
# tests do. This has it record one only when a command fails.
trace_on_failure() {
    trap - DEBUG
    trap record_failure ERR
}

# shellcheck disable=SC2034 # Bats reads these
record_failure() {
    BATS_ERROR_STATUS=$?
    BATS_DEBUG_LAST_STACK_TRACE_IS_VALID=1
    bats_capture_stack_trace
}

setup() {
    trace_on_failure
    cd "$BATS_TEST_TMPDIR" || return
    export HOME=$PWD EOSLAB_WORK=$PWD/work.txt
    unset DISPLAY WAYLAND_DISPLAY NO_COLOR EOSLAB_LABS
    export TERM=xterm-256color
}

eoslab() {
    "$EOSLAB" "$@"
}

# contains TEXT PART, ignoring how the text is wrapped.
contains() {
    local - LC_ALL=C IFS=$' \n' words flat
    set -o noglob
    # shellcheck disable=SC2206 # split into words
    words=($1)
    flat="${words[*]} "
    [[ $1 != [$IFS]* ]] || flat=" $flat"
    [[ $flat == *"$2"* ]] || {
        printf 'no "%s" in:\n%s\n' "$2" "$1"
        return 1
    }
}

# exits CODE COMMAND...: as `run -CODE --separate-stderr eoslab COMMAND...`, but
# with one process in place of four.
# shellcheck disable=SC2034 # the tests read these
exits() {
    local kept=$BATS_FILE_TMPDIR/$BASHPID
    status=0
    eoslab "${@:2}" >"$kept.stdout" 2>"$kept.stderr" || status=$?
    output=$(<"$kept.stdout")
    IFS=$'\n' read -rd '' -a lines <"$kept.stdout" || true
    read -rd '' stderr <"$kept.stderr" || true
    [ "$status" -eq "$1" ] || {
        printf 'exit code %s, not %s:\n%s\n%s\n' "$status" "$1" "$output" "$stderr"
        return 1
    }
}

# says PART COMMAND...: the command succeeds and prints PART.
says() {
    exits 0 "${@:2}" && contains "$output" "$1"
}

# warns PART COMMAND...: the command succeeds, with PART on stderr.
warns() {
    exits 0 "${@:2}" && noted "$1"
}

# refuses CODE PART COMMAND...: it exits with CODE and PART on stderr.
refuses() {
    exits "$1" "${@:3}" && noted "$2"
}

# noted PART: the last command that was run put PART on stderr.
noted() {
    contains "$stderr" "$1"
}

noted_nothing() {
    [ -z "$stderr" ]
}

# holds FILTER FILE: the jq filter is true. near(x; r) is within a ratio r of x.
holds() {
    local json
    if [ "$2" = - ]; then json=$(cat); else json=$(<"$2"); fi
    # jq 1.6 finds anything true of no input.
    { [ -n "$json" ] &&
        jq -e "def near(\$x; \$r): (. - \$x | fabs) <= \$r * (\$x | fabs); $1" <<<"$json" >/dev/null; } || {
        printf 'not true: %s\n%s\n' "$1" "$json"
        return 1
    }
}

# gives FILTER COMMAND...: the filter is true of the command's JSON.
gives() {
    eoslab "${@:2}" --json >result.json
    holds "$1" result.json
}

needs() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}

# own_lab LINE...: writes the lab ./mine, whose one question goes on with those lines.
own_lab() {
    mkdir -p mine
    printf '%s\n' 'eoslab-lab = 1' 'title = Mine' 'aims = To test.' '[variant]' 'fluid = propane' \
        'T = 300 to 340 by 20' '[question q]' 'ask = What?' "$@" >mine/lab.txt
}
