#!/usr/bin/env bats
# Lab files: their variants and their errors.
load ../helpers

# FNV-1a of these IDs was worked out separately. Handed-in work depends on it.
@test "an ID selects the same variant for ever" {
    says "n-hexane, T = 415 K" lab key 1 --id s1234567
    says "n-hexane, T = 415 K" lab key 1 --id " S1234567 "
    says "n-pentane, T = 405 K" lab key 1 --id $'zo\303\253'
    says "n-pentane, T = 405 K" lab key 1 --id $'ZOE\314\210'
    for id in s1234567 a b c; do
        eoslab lab key {1..10} --id $id | grep ', T = '
    done | diff - "$TOP_SRCDIR/tests/data/variants-1.txt"
}

@test "errors in a lab give the file and line" {
    own_lab 'quantty = alpha'
    refuses 2 "lab.txt:9: unknown key \`quantty\`; did you mean \`quantity\`?" lab verify ./mine
    own_lab 'quantity = alhpa'
    refuses 2 'lab.txt:7: there is no quantity "alhpa"' lab verify ./mine
    own_lab 'choice = x' 'choice = y' 'correct = c'
    refuses 2 "a letter from a to b" lab verify ./mine
    own_lab 'quantity = alpha' 'hint = {Psat'
    refuses 2 "never closed" lab verify ./mine
    sed -i 's/eoslab-lab = 1/eoslab-lab = 2/' mine/lab.txt
    refuses 2 "needs a newer eoslab" lab verify ./mine
}
