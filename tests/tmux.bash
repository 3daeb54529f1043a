# shellcheck shell=bash
# Drives the program in a private tmux, at 80 by 24.

on_tmux() {
    tmux -u -f /dev/null -S "$BATS_TEST_TMPDIR/tmux" "$@"
}

teardown() {
    on_tmux kill-server 2>/dev/null || true
}

# open_shell: an interactive shell, in which $EOSLAB can be typed.
open_shell() {
    needs tmux
    on_tmux new-session -d -x 80 -y 24 "env PS1='ready> ' bash --norc --noprofile" 3>&-
    shows "ready>"
}

# launch [VARIABLE=VALUE...] [-- OPTION...]
launch() {
    open_shell
    start_program "$@"
}

# The same, once the last one has ended.
launch_again() {
    shows "ended 0"
    start_program "$@"
}

start_program() {
    local settings=()
    while [[ $# -gt 0 && $1 != -- ]]; do
        settings+=("$1")
        shift
    done
    press "clear; ${settings[*]} \"\$EOSLAB\" ${*:2}; echo \"ended \$?\"" Enter
    shows "step 1 of"
}

press() {
    on_tmux send-keys -- "$@"
}

# Escape needs a moment, or it is read together with the next key.
escape() {
    press Escape
    sleep 0.2
}

screen() {
    on_tmux capture-pane -p
}

# Whether a line of the screen matches an extended regular expression.
on_screen() {
    local line
    screen >"$BATS_FILE_TMPDIR/screen"
    while IFS= read -r line; do
        [[ $line =~ $1 ]] && return
    done <"$BATS_FILE_TMPDIR/screen"
    return 1
}

# shows PATTERN waits until the screen matches; lacks PATTERN, until it does not.
wait_for() {
    local found deadline=$((SECONDS + 45))
    while ((SECONDS < deadline)); do
        on_screen "$2" && found=yes || found=no
        [[ $found == "$1" ]] && return
        sleep 0.03
    done
    echo "waited in vain for $1: $2"
    screen
    return 1
}

shows() {
    wait_for yes "$1"
}

lacks() {
    wait_for no "$1"
}

quits_cleanly() {
    press q
    shows "ended 0"
}
