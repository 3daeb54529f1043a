#!/usr/bin/env bats
# How ./bootstrap gets its packages, on made-up computers. Nothing is installed.
load ../helpers

# fake PROGRAM [SCRIPT]
fake() {
    printf '#!/bin/sh\n%s\n' "${2:-}" >"bin/$1"
    chmod +x "bin/$1"
}

# An ordinary user's computer, with all that the build needs but jansson.
computer_with() {
    mkdir -p bin kit/build-aux
    cp "$TOP_SRCDIR"/build-aux/packages.* kit/build-aux
    echo "echo unpacked \"\$@\" >>$PWD/calls; exit 1" >kit/build-aux/unpack
    ln -sf "$(command -v sh)" "$(command -v sed)" "$(command -v uname)" "$(command -v env)" bin
    fake id 'echo 1500'
    fake cc
    fake make
    fake pkg-config "[ \"\$2\" != jansson ] || [ -e $PWD/jansson ]"
    fake "$1" "echo $1 \"\$@\" >>$PWD/calls"
    : >calls
}

provide() {
    # shellcheck disable=SC2016 # the inner shell expands it
    env -i HOME="$PWD" PATH="$PWD/bin" root="$PWD/kit" sh -euc \
        '. "$root/build-aux/packages.sh"; provide build plots' </dev/null
}

@test "sudo is used by those who may, and not tried by those who may not" {
    computer_with apt-get
    fake sudo "echo sudo \"\$@\" >>$PWD/calls; echo 'Sorry, user ann may not run sudo.'; exit 1"
    run -3 provide
    [ "$(grep -c ^sudo calls)" -eq 1 ]
    grep -q '^unpacked .*/.cache/eoslab/.* libjansson-dev gnuplot-nox$' calls
    contains "$output" "apt-get install libjansson-dev gnuplot-nox"
    fake sudo "case \"\$*\" in *install*libjansson-dev*) : >$PWD/jansson ;; esac"
    : >calls
    run -0 provide
    [ ! -s calls ]
}

@test "a missing gnuplot does not stop the build" {
    computer_with dnf
    touch jansson
    run -0 provide
    contains "$output" "no plots until gnuplot is installed. Run, as root: dnf install gnuplot"
}

@test "other package managers get their own names, as untested" {
    for advice in 'dnf install jansson-devel' 'pacman -S --needed jansson' 'brew install jansson'; do
        rm -rf bin
        computer_with "${advice%% *}"
        run -3 provide
        contains "$output" "$advice gnuplot (These names are untested"
    done
    rm bin/brew bin/cc
    fake pacman
    run -3 provide
    contains "$output" "--needed gcc glibc jansson gnuplot From the AUR, install: libcsv"
}
