#!/usr/bin/env bats
# How the program is linked, and the build's own scripts.
load ../helpers

tangle() {
    needs notangle
    "$TOP_SRCDIR/build-aux/tangle" out "$1" web.nw
}

# web WORDS NUMBER
web() {
    printf '%s\n' '<<a.c>>=' 'int a;' "@ $1" '<<b.h>>=' 'extern int b;' '<<b.c>>=' "int b = $2;" >web.nw
}

# The files that tangling again writes.
rewritten() {
    touch -t 200001010000 out/* before
    tangle 'a.c b.c b.h'
    find out -type f -newer before | sort | xargs
}

@test "the program is position-independent, and shares the system's libraries" {
    needs readelf
    readelf -hd "$EOSLAB" >elf
    grep -qE 'Type: +DYN' elf
    for library in csv jansson utf8proc ncursesw; do
        grep -q "NEEDED.*lib$library\.so" elf
    done
}

@test "configure still takes --disable-archives" {
    run -0 sh "$TOP_SRCDIR/configure" --enable-option-checking=fatal --disable-archives --version
    run -1 sh "$TOP_SRCDIR/configure" --enable-option-checking=fatal --disable-nonsense --version
}

@test "tangling writes only the files whose code or line marks have changed" {
    web 'Some words.' 1
    tangle 'a.c b.c b.h'
    web 'Other words.' 1
    [ "$(rewritten)" = "" ]
    web 'Other words.' 2
    [ "$(rewritten)" = out/b.c ]
    web $'Two\nlines.' 2
    [ "$(rewritten)" = out/b.c ]
    grep -qxF '#line 8 "web.nw"' out/b.c
}

@test "a root that the book has lost fails, and leaves the old file" {
    web 'Some words.' 1
    tangle 'b.c b.h'
    cp -R out old
    echo 'Only words.' >web.nw
    run ! tangle b.c
    run ! tangle b.h
    diff -r old out
}

@test "an include that points to a later folder is reported, with its line" {
    mkdir -p src/low src/high/inner src/stray
    printf 'include src/%s/local.mk\n' low high >Makefile.am
    printf '#include "%s"\n' low/a.h high/b.h eoslab.h | tee src/main.c src/high/inner/b.c >src/low/a.c
    layers=(awk -f "$TOP_SRCDIR/build-aux/layers.awk" Makefile.am)
    run -0 "${layers[@]}" src/main.c src/high/inner/b.c
    run -1 "${layers[@]}" src/low/a.c
    [ "$output" = "src/low/a.c:2: low may not use high, which comes after it in Makefile.am" ]
    echo '#include "../high/b.h"' | tee src/stray/c.c >src/low/a.c
    run -1 "${layers[@]}" src/low/a.c
    run -1 "${layers[@]}" src/stray/c.c
}

@test "the closing line counts whatever neither passed nor was skipped as failed" {
    printf '# %s\n' 'TOTAL: 15' 'PASS:  7' 'SKIP:  2' 'XFAIL: 0' 'FAIL:  3' 'XPASS: 1' 'ERROR: 2' 'PASS: 99' >log
    [ "$(awk -f "$TOP_SRCDIR/build-aux/totals.awk" log)" = "7 passed, 6 failed, 2 skipped" ]
}
