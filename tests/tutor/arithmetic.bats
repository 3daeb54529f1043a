#!/usr/bin/env bats
# Sums typed as answers.
load ../helpers

@test "an answer may be a chain, unquoted, or begin with a minus and a function" {
    says "Right" check Tr 380 / 469.7 = 0.809 --Tc 469.7 -T 380
    says "Right" check ln_phi_vapour "-ln(1/0.84689)" -T 350 -P 9.4573 \
        --Tc 425.1 --Pc 37.96 --omega 0.2
}

@test "an answer of thousands of digits is refused, and the class is still graded" {
    long=$(printf '7%.0s' {1..2100})
    refuses 2 "digits" check Tr "$long"
    refuses 2 "digits" check Tr "$long+1"
    refuses 2 "too long" check Tr "$long*$long"
    mkdir class
    eoslab lab start 1 --id s1 >/dev/null
    sed "s|^Tr *=.*|Tr = 1/$long|" work.txt >class/s1.txt
    grep -q 7777 class/s1.txt
    says "s1" lab grade class 1
}
