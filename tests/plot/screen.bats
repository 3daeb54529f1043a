#!/usr/bin/env bats
# The walk's pictures, at 80 by 24.
load ../helpers
load ../tmux

@test "the φ step has its picture, however long its working" {
    needs gnuplot
    launch -- --eos pr
    press 6
    shows '● liquid φ 0.95096'
    shows '△ vapour φ 0.8488'
}

@test "the match step explains its axes" {
    needs gnuplot
    launch
    press 7
    shows 'keep areas true'
    shows 'hill 1464.5 J/mol'
}

@test "near Tc, where both areas are tiny, unequal ones are not said to match" {
    needs gnuplot
    launch -- -T 592.9 -P 40.9528
    press 7
    shows 'P is too low'
    shows 'against  V / \(L/mol\) '
}
