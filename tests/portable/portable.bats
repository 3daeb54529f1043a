#!/usr/bin/env bats
# The program on its own: copied elsewhere, and static in an empty root.
load ../helpers
load ../tmux

@test "a copy of the program has every lab, as its files give it" {
    cp "$EOSLAB" moved
    ./moved lab key --id s1 --json >inside.json
    eoslab lab key --id s1 --json --labs "$TOP_SRCDIR/labs" | cmp - inside.json
    ./moved lab start 10 --id s1
    cmp exercise.nw "$TOP_SRCDIR/labs/10-literate/exercise.nw"
}

@test "the bundle takes any name and any bytes, but only of labs" {
    mkdir -p 'labs/é "1"' labs/notes
    printf 'a\0\377' >'labs/é "1"/lab.txt'
    touch labs/notes/private.txt 'labs/é "1"/lab.txt~'
    {
        echo '#include <stdio.h>'
        echo '#include "support/bundle.h"'
        echo "const bundled all[] = {$(sh "$TOP_SRCDIR/build-aux/bundle" labs)};"
        echo 'int main(void) { printf("%zu %s ", sizeof all / sizeof *all, all->path);'
        echo 'return !fwrite(all->bytes, all->size, 1, stdout); }'
    } >show.c
    $TEST_CC -I"$TOP_SRCDIR/src" show.c -o show
    ./show | cmp - <(printf '1 (built in)/é "1"/lab.txt a\0\377')
}

# Leaves ./inside, which runs the portable program where there is nothing else.
make_empty_root() {
    [ -x "$TOP_BUILDDIR/eoslab-portable" ] || skip "there is no static build"
    mkdir root
    cp "$TOP_BUILDDIR/eoslab-portable" root/eoslab
    local enter="chroot root"
    [ "$(id -u)" -eq 0 ] || enter="unshare -r -R root"
    printf '#!/bin/sh\nexport HOME=/ EOSLAB_WORK=\nexec %s /eoslab "$@"\n' "$enter" >inside
    chmod +x inside
    PATH=$PATH:/usr/sbin
    ./inside --version || skip "the root cannot be changed here"
    export EOSLAB=$PWD/inside
}

@test "in an empty root it marks, does a lab, and reads the book and Windows's files" {
    make_empty_root
    says "Right" check Tr 500/593
    says "(1 − √Tr_i)]²" book 5-10
    eoslab lab start 1
    says "Right" lab answer 1 m 0.8818
    grep -q 0.8818 root/eoslab-work.txt
    for encoding in UTF-16 WINDOWS-1252; do
        printf 'name,Tc,Pc,omega\néther–€,466.7,36.38,0.281\n' | iconv -t $encoding >root/own.csv
        says "éther–€" fluids --fluids own.csv ther
    done
    refuses 3 "not installed" plot dome
}

@test "in an empty root it walks, in UTF-8 unless the terminal has none" {
    make_empty_root
    launch LC_ALL= LC_CTYPE= LANG= TERM=xterm-256color
    press Right
    shows 'α = \[1 \+ m \(1 − √Tr\)\]²'
    press T '200 °C' Enter
    shows 'T 473.15 K'
    press b
    shows 'Space more'
    press q q
    launch_again TERM=linux
    press 2
    shows 'alpha = '
    quits_cleanly
}

@test "the portable program plots where gnuplot is on the path" {
    needs gnuplot
    [ -x "$TOP_BUILDDIR/eoslab-portable" ] || skip "there is no static build"
    "$TOP_BUILDDIR/eoslab-portable" plot dome | cmp - <(eoslab plot dome)
}

@test "in an empty root --version prints its libraries' notices, whole" {
    local plain
    plain=$(eoslab --version)
    [[ $plain != *$'\n'* ]]
    make_empty_root
    says "GNU LESSER GENERAL PUBLIC LICENSE Version 2.1" --version
    [ "${lines[0]}" = "$plain" ]
    for words in 'Robert Gamble' 'Petri Lehtinen' 'Thomas E. Dickey' 'Public Software Group' \
        'Regents of the University of California' 'apt-get source glibc=' 'link it again' \
        "That's all there is to it"; do
        contains "$output" "$words"
    done
    says "Psat" sat -T 500
    [[ $output != *GNU* ]]
}

@test "the notices are those of the licence files and packages at hand" {
    [ -x "$TOP_BUILDDIR/eoslab-portable" ] || skip "there is no static build"
    mkdir -p share/doc/libcsv-dev share/sources
    echo 'Copyright Ann' >share/doc/libcsv-dev/copyright
    echo 'libcsv=9.9' >share/sources/libcsv-dev
    LICENCE_PATH=$PWD/share run -0 sh "$TOP_SRCDIR/src/portable/notices.sh"
    contains "$output" "libcsv (libcsv=9.9) ======== Copyright Ann"
    sed 's/libjansson-dev/libnothing-dev/' "$TOP_SRCDIR/src/portable/notices.sh" >lacking.sh
    echo 'nothing=1' >share/sources/libnothing-dev
    LICENCE_PATH=$PWD/share run -1 sh lacking.sh
    contains "$output" "need /usr/share/doc/libnothing-dev/copyright"
}
