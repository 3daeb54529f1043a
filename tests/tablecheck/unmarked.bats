#!/usr/bin/env bats
# check --input calls a table right only if it looked at every result.
load ../helpers

# verdict CODE WORD UNMARKED TABLE: toluene by SRK. At 500 K and 10 bar the
# roots are 0.040681 and 0.83494; at 450 K and 2 bar the vapour's is 0.95929.
verdict() {
    printf '%b\n' "$4" >table.csv
    run "-$1" --separate-stderr eoslab check --input table.csv --json
    echo "$output" >result.json
    holds ".verdict == \"$2\" and .unmarked == [$3] and .correct == ($1 == 0)" result.json
}

# says TEXT: of the last table, on standard output.
says() {
    run --separate-stderr eoslab check --input table.csv
    contains "${output//$'\n'/ }" "$1"
}

@test "a value with too few figures to tell is not right" {
    verdict 1 unmarked '"Z_liquid"' 'T,P,Z_liquid\n500,10,0.0'
    says "too few figures"
    verdict 1 unmarked '"Z"' 'T,P,Z\n450,2,1.0\n450,1,1.0'
    verdict 1 unmarked '"Z"' 'T,P,Z\n450,0.2,1.00'
    verdict 0 close '' 'T,P,Z\n500,10,0.83'
    verdict 1 wrong '' 'T,P,Z\n500,10,1.0'
    verdict 0 right '' 'T,P,Z,Tr\n474.4,0.01,1.0,0.8'
    verdict 0 right '' 'T,P,Z_liquid\n500,10,0.0407'
}

@test "a column of numbers that was not marked is named beside the verdict" {
    verdict 1 wrong '' 'T,P,Z,logphi\n500,10,0.83494,-0.3'
    verdict 1 unmarked '"fugco"' 'T,P,Z,fugco\n500,10,0.83494,0.3'
    says '"fugco"'
    verdict 1 unmarked '"column 4"' 'T,P,Z,\n500,10,0.83494,0.3'
    verdict 1 unmarked '"Z"' 'T,P,Z,Z\n500,10,0.83494,0.7'
    verdict 0 right '' 'run,T,T (C),P,Z,remark\n1,500,226.85,10,0.83494,ok\n2,450,176.85,2,0.95929,'
}

@test "a blank is right only where the model has no value" {
    verdict 1 unmarked '"Z_liquid"' 'T,P,Z_liquid,Z_vapour\n500,10,NaN,0.83494'
    verdict 0 right '' 'T,P,Z_liquid,Z_vapour\n500,10,0.040681,0.83494\n900,0.001,,1.0000'
    verdict 1 unmarked '"Psat"' 'T,Psat\n503,12.3217\n590,#NUM!'
    verdict 0 right '' 'T,Psat\n503,12.3217\n600,'
}

@test "rows that were not read are counted beside the verdict" {
    verdict 2 unmarked '' 'T,P,Z\n500,10,0.83494\n450,2,oops'
    says "1 row could not be read"
    verdict 1 unmarked '' 'T,Psat\n500,3\n\nT,P,Z\n500,10,0.83494'
    verdict 1 unmarked '' 'T,P,Z,note\n500,10,0.83494,"a\n450,2,0.5,b"'
}

@test "a unit that was assumed is named beside the verdict" {
    verdict 0 right '' 'T,P,V\n500,1e6,0.0034711'
    says "assumed: P (Pa), V (m"
    verdict 1 unmarked '' 'T,P,Z\n500,1000,0.83494\n450,200,0.95929\n450,200,0.95929'
    says "right if it is in kPa"
}
