#!/usr/bin/env bats
# Doing a lab from the shell, and the safety of the work file.
load ../helpers

@test "a lab is done by editing the file, even in Notepad's encodings" {
    eoslab lab start 1 >/dev/null
    sed -i 's/^m =/m = 0,8818/; s/^alpha =/alpha = 1.2957/; s/^b =/b = 104.19 cm³\/mol/' work.txt
    sed 's/$/\r/' work.txt | iconv -t UTF-16 >notepad.txt
    sed 's/−/-/g; s/[αω]/x/g' work.txt | iconv -t WINDOWS-1252 >ansi.txt
    for file in work.txt notepad.txt ansi.txt; do
        says "2 of 7 right" lab mark 1 --work $file
        contains "$output" "without the square root"
    done
    says "Right" lab answer 1 Tr 500/593 --work notepad.txt
    says "3 of 7 right" lab mark 1 --work notepad.txt
}

@test "one slip costs once" {
    run -1 eoslab lab answer 1 alpha 1.2957
    says "follows from your own" lab answer 1 a "25.346*1.2957"
}

@test "saving keeps the student's notes and earlier tries, and reset loses nothing" {
    eoslab lab start 1 >/dev/null
    echo "# my own note" >>work.txt
    run -1 eoslab lab answer 1 m 0.7
    eoslab lab answer 1 m 0.8818
    grep -q '^m tried = 0.7$' work.txt
    eoslab lab reset 1
    says "0 of 7 right" lab mark 1
    grep -q '^m = 0.8818$' work.txt
    grep -q '^# my own note$' work.txt
}

@test "a work file of the first release opens whole" {
    cp "$TOP_SRCDIR/tests/data/work-1.txt" work.txt
    chmod u+w work.txt
    says "7 of 7 right" lab mark 1
    noted_nothing
    contains "$output" "You predicted a."
    eoslab lab start 2 >/dev/null
    diff <(head -n "$(wc -l <"$TOP_SRCDIR/tests/data/work-1.txt")" work.txt) "$TOP_SRCDIR/tests/data/work-1.txt"
}

untouched_by_an_answer() {
    cp work.txt before.txt
    refuses 2 "$1" lab answer 1 m 0.8818
    cmp work.txt before.txt
}

@test "a damaged, foreign or newer file is never overwritten" {
    printf 'eoslab-work = 2\nsomething new\n' >work.txt
    untouched_by_an_answer "needs a newer eoslab"
    printf 'thesis = draft\n' >work.txt
    untouched_by_an_answer "not a work file"
}

@test "a full disk loses nothing" {
    eoslab lab answer 1 m 0.8818
    cp work.txt before.txt
    # shellcheck disable=SC2016 # the inner shell expands it
    run -3 bash -c 'ulimit -f 1; "$EOSLAB" lab start 2'
    contains "$output" "cannot write"
    cmp work.txt before.txt
    [ "$(echo work.txt*)" = work.txt ]
}

@test "a kill at any moment leaves a whole file" {
    eoslab lab answer 1 m 0.8818
    for try in $(seq 60); do
        "$EOSLAB" lab answer 1 alpha "2.$try" >/dev/null &
        sleep "0.00$((try % 10))"
        kill -9 $! 2>/dev/null || true
        wait $! 2>/dev/null || true
        says "1 of 7 right" lab mark 1
    done
}

@test "copies running at once lose none of each other's answers" {
    for value in $(seq 20); do
        eoslab lab answer 1 alpha "7.$value" >/dev/null &
    done
    wait
    [ "$(grep -c '^alpha.* = 7\.' work.txt)" -eq 20 ]
}

@test "the ID cannot change under existing answers" {
    eoslab lab start 1 --id s1 >/dev/null
    eoslab lab start 1 --id s2 >/dev/null
    eoslab lab answer 1 guess a
    refuses 2 'has answers for the ID "s2"' lab start 1 --id s3
}

@test "hints come in stages" {
    says "Hint 1 of 4" lab hint 1 alpha
    says "See the book" lab hint 1 alpha --hint 4
}

@test "the exercise says which function is off, and why" {
    needs notangle
    eoslab lab start 10 >/dev/null
    sed 's/1 - sqrt(Tr)/1 - Tr/' "$TOP_SRCDIR/labs/10-literate/solution.nw" >exercise.nw
    run -1 eoslab lab run 10
    contains "$output" "soave_m is right soave_alpha is off"
    contains "$output" "without the square root"
    sed 's/$/\r/' "$TOP_SRCDIR/labs/10-literate/solution.nw" >exercise.nw
    eoslab lab start 10 >/dev/null
    says "ln_phi is right" lab run 10
    says "4 of 5 right" lab mark 10
}

@test "the exercise reports errors at .nw lines, endless loops, crashes and constants" {
    needs notangle
    solution=$TOP_SRCDIR/labs/10-literate/solution.nw
    sed 's/return bracket \* bracket/return brackett/' "$solution" >exercise.nw
    run -1 eoslab lab run 10
    contains "$output" "exercise.nw:$(grep -n brackett exercise.nw | cut -d: -f1):"
    sed 's/^step = .*/for (;;) step = f + slope;/; s/^return bracket.*/return *(volatile double *)0;/
        s/^return 0.480.*/return 0.881788;/' "$solution" >exercise.nw
    run -1 eoslab lab run 10
    contains "$output" "soave_m is off"
    contains "$output" "soave_alpha crashed"
    contains "$output" "vapour_root was stopped"
}

@test "a value that needs no work earns no carried mark" {
    for value in 1 0; do
        for name in Tr m alpha ac a b; do
            run -1 eoslab lab answer 1 $name $value
        done
        says "0 of 7 right" lab mark 1
    done
}

@test "lab 3 has not met μ, so a low Tc is only too low; lab 6 has" {
    for value in 550 583 592; do
        run -1 eoslab lab answer 3 5 $value
        contains "$output" "too low"
        [[ $output != *root* && $output != *spline* ]]
    done
    run -1 eoslab lab answer 6 top 583
    contains "$output" "same root"
}

@test "the tutor's questions find a slip in a lab, and earn no mark" {
    run -1 eoslab lab answer 1 a 31.033
    contains "$output" "What did you get for"
    run -1 eoslab lab answer 1 a 31.033 --given alpha=1.1494 --given ac=27
    contains "$output" "The slip is in the line for a_c"
    says "0 of 7 right" lab mark 1
    run -1 grep tried work.txt
}

# Starts `lab run 10` on an endless loop. $kit and $loop are then the two
# processes; the loop says who it is, and ignores what signals it can.
start_endless_loop() {
    mkdir -p scratch
    rm -f loop.pid
    sed "s|^return 0.480.*|int getpid(void), dprintf(int, const char *, ...), creat(const char *, int); \
void (*signal(int, void (*)(int)))(int); signal(15, (void (*)(int))1); signal(14, (void (*)(int))1); \
dprintf(creat(\"$PWD/loop.pid\", 0600), \"%d\", getpid()); for (;;) omega++;|" \
        "$TOP_SRCDIR/labs/10-literate/solution.nw" >exercise.nw
    set -m
    TMPDIR=$PWD/scratch "$EOSLAB" lab run 10 >/dev/null 3>&- &
    kit=$!
    set +m
    soon test -s loop.pid
    loop=$(cat loop.pid)
}

soon() {
    for _ in $(seq 600); do
        "$@" && return
        sleep 0.1
    done
    return 1
}

has_ended() {
    [[ $(ps -o stat= -p "$1") =~ ^\ *(Z|$) ]]
}

@test "an interrupted or killed run leaves no loop running and no scratch folder" {
    needs notangle
    needs ps
    for signal in INT KILL; do
        start_endless_loop
        kill -s $signal -- "-$kit"
        wait "$kit" || true
        soon rmdir scratch 2>/dev/null
        has_ended "$loop"
    done
}

@test "the student's loop limits itself, even if nothing is there to stop it" {
    needs notangle
    needs ps
    start_endless_loop
    kill -s STOP "$kit"
    soon has_ended "$loop"
    kill -s KILL "$kit"
    wait "$kit" || true
}
