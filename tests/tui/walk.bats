#!/usr/bin/env bats
# The walk on screen.
load ../helpers
load ../tmux

@test "toluene is walked to its vapour pressure and the top of its dome" {
    needs gnuplot
    launch
    press Right
    shows '= 0.88179'
    shows '\(5-10\)'
    press c
    shows 'double eos_soave_m\(double omega\)'
    press q b
    shows 'Attraction and temperature'
    press q 5
    shows 'never seen'
    shows 'unphysical 0.12438'
    shows '⠉'
    press 7
    shows 'P is too low'
    press + + + + + + + + + + +
    shows 'P is too high'
    press Space
    shows 'first guess'
    lacks 'Psat ='
    press Space Space Space Space
    shows 'Psat = 11.7488 bar'
    press g
    shows 'they match'
    press 8
    shows '593 K, 41 bar, 0.4008'
    quits_cleanly
}

@test "a tank and then a valve are set up on screen, walked and tried" {
    launch -- --fluid nitrogen -T 300 -P 1
    press w Down Down Enter 0.1 Enter
    shows 'there are 3'
    press Up DC
    shows 'P +\(285.771 bar\)'
    press Right Enter 1 Enter
    shows 'device +\(valve\)'
    escape
    shows 'Given: T = 300 K, V = 0.1 L/mol'
    press 5 t 249.43 Enter
    shows 'the ideal gas'
    escape
    press 7
    shows 'A valve does no work'
    shows 'interpolate'
    press P 50 Enter
    shows 'T and P now fix the state'
    shows 'A valve does no work'
    press m ideal Enter
    shows 'T₂ = 300 K'
    quits_cleanly
}

@test "the chart beside a process draws that process" {
    needs gnuplot
    launch -- --fluid nitrogen -T 300 -P 50 --P2 5 --device turbine
    press 7
    shows 'T₂ = 153.1'
    shows 'outlet 153.1'
    shows '─ turbine'
    quits_cleanly
}

@test "T, P, the fluid and the model can be changed at any step" {
    launch
    press 2 T 1e9 Enter
    shows 'must lie between'
    press C-u 76.85C Enter P 9.4573 Enter F 425.1 Enter 37.96 Enter 0.2 Enter Enter
    shows 'custom fluid +T 350 K +P 9.4573 bar'
    shows '= 0.78776'
    press m peng Enter
    shows '= 0.6723'
    press f c6h6 Enter
    shows 'PR +benzene'
    press T 700 Enter 7
    shows 'not below the critical'
    press m sbc Enter
    shows "parameters are this kit's"
    press v
    shows 'side by side'
    press q
    quits_cleanly
}

@test "trying a step hides the result, names the slip and gives hints" {
    launch
    press 2 t
    shows 'Your m ='
    lacks '0.88179|1.1494'
    press 0.882 Enter 1.2957 Enter
    shows 'without the square root'
    lacks '1.1494'
    press '?' '?' '?' '?'
    shows 'See the book'
    press '(1+0.882*(1-sqrt(0.84317)))^2' Enter
    shows 'Right: 1.1494'
    quits_cleanly
}

@test "a step may be tried in symbols" {
    launch
    press 2 t
    shows 'Your m ='
    press 0.882 Enter '(1+m*(1-Tr))^2' Enter
    shows 'without the square root'
    press '(1+m*(1-sqrt(Tr)))^2' Enter
    shows 'Right: it holds at all'
    quits_cleanly
}

@test "the tutor asks for earlier values until it finds the wrong line" {
    launch
    press 5 t 0.17956 Enter
    shows 'Not right. It is too high. What did you get for α'
    press Enter
    shows "Tab I don't have it"
    press 1.1494 Enter
    shows 'That one is right'
    shows 'What did you get for a_c'
    press 27 Enter
    shows 'The slip is in the line for a_c'
    press 0.16856 Enter
    shows 'Right: 0.16856'
}

@test "a mixture is built on screen, given a k_ij and walked" {
    launch -- --fluid methane -T 300 -P 30
    press x a n-butane Enter Right Enter 0.05 Enter q
    shows 'methane 0.5, n-butane 0.5'
    press 3
    shows 'k_ij = 0.05'
    press 8 Space Space
    shows 'substitution'
    press 9
    shows 'bubble P ='
    quits_cleanly
}

@test "a plot is saved, and an existing file is not replaced unasked" {
    needs gnuplot
    echo mine >dome.png
    launch
    press 8 p s Enter
    shows 'exists'
    [ "$(cat dome.png)" = mine ]
    press C-u new.svg Enter
    shows 'Saved new.svg'
    grep -q '<svg' new.svg
}

@test "the screen follows the window's size" {
    needs gnuplot
    launch
    press 2
    on_tmux resize-window -x 150 -y 40
    shows '\(5-11\) .*│'
    on_tmux resize-window -x 30 -y 8
    shows 'larger'
    on_tmux resize-window -x 80 -y 24
    press '?'
    shows 'try it: hide'
}

@test "an ASCII locale and NO_COLOR are honoured" {
    needs gnuplot
    launch LC_ALL=C NO_COLOR=1
    press 2
    shows 'alpha = \[1 \+ m \(1 - sqrt\(Tr\)\)\]\^2'
    shows 'against'
    screen >screen.txt
    LC_ALL=C run -1 grep '[^ -~]' screen.txt
    on_tmux capture-pane -p -e >screen.txt
    run -1 grep -E $'\033\\[([0-9]*;)*(3[0-8]|9[0-7])' screen.txt
}

@test "without gnuplot the pane says how to get it" {
    launch PATH=/nowhere
    press 2
    shows 'apt install'
    shows '1.1494'
}

@test "the terminal is restored on Ctrl-Z and Ctrl-C" {
    open_shell
    press "stty -g >before; \"\$EOSLAB\"" Enter
    shows 'step 1 of'
    press C-z
    shows 'Stopped'
    [ "$(on_tmux display -p '#{alternate_on}')" = 0 ]
    press fg Enter
    shows 'step 1 of'
    press 2
    shows 'step 2 of'
    press C-c
    lacks 'step 2 of'
    press "stty -g >after; echo fin''ished" Enter
    shows finished
    cmp before after
    [ "$(on_tmux display -p '#{alternate_on}#{cursor_flag}')" = 01 ]
}

@test "the program ends when its terminal goes, even if no signal comes" {
    open_shell
    press "setsid -w sh -c '\"\$EOSLAB\"; echo \$? >status'" Enter
    shows 'step 1 of'
    press 7 T
    shows 'Esc cancels'
    on_tmux kill-server
    for _ in $(seq 300); do
        [ -s status ] && break
        sleep 0.1
    done
    [ "$(cat status)" = 129 ]
}

@test "held keys do not queue up plots" {
    needs gnuplot
    mkdir bin
    printf '#!/bin/sh\necho >>"%s/runs"\nexec "%s" "$@"\n' "$PWD" "$(command -v gnuplot)" >bin/gnuplot
    chmod +x bin/gnuplot
    launch "PATH=$PWD/bin:\$PATH"
    press 7 "$(printf ']%.0s' $(seq 40))"
    shows '─ 580 K'
    [ "$(wc -l <runs)" -lt 10 ]
}
