#!/usr/bin/env bats
# What fit believes, and what it does not.
load ../helpers

# rows SET [AWK]: a measured set under a header that names no fluid.
rows() {
    echo T_K,P_Pa,x,y
    awk -F, -v OFS=, "/^[0-9]/ { ${2:-}; print }" "$TOP_SRCDIR/data/$1.csv"
}

@test "the kit's measured sets are fitted by name, either way round" {
    # The values of k_ij are from another program's fit of the same data.
    gives '(.kij - 0.1315 | fabs) < 1e-3 and (.notes | length == 1)' fit co2-ethane --mix ethane,CO2 --eos pr
    gives '(.kij - 0.0017 | fabs) < 1e-3' fit benzene-toluene --mix benzene,toluene --eos pr
    warns "Marinichev and Susarev" fit acetone-methanol --mix acetone,methanol --eos pr
    contains "$output" "--kij acetone:methanol=0.0019"
    refuses 2 "co2-decane, co2-ethane, methane-propane" fit --mix CO2,ethane
    refuses 2 "x, the liquid's mole fraction" fit co2-ethane --mix water,argon
}

@test "a file of the user's comes before a set of the same name" {
    rows acetone-methanol >co2-ethane
    says "12 points" fit co2-ethane --mix acetone,methanol
}

@test "swapped fluids are noticed, with y or without" {
    refuses 1 "x for acetone than for methanol" fit - --mix methanol,acetone < <(rows acetone-methanol)
    [ -z "$output" ]
    refuses 1 "x seems to be the other fluid's" fit - --mix toluene,benzene < <(rows benzene-toluene 'NF = 3')
    refuses 1 "x seems to be the other fluid's" fit - --mix ethane,CO2 < <(rows co2-ethane 'if (NR != 9) next')
}

# shellcheck disable=SC2016 # these are awk's variables
@test "a hopeless fit recommends nothing, and shows how a row was read" {
    refuses 1 "T = 328.15 K, P = 0.09862 bar" fit - --mix acetone,methanol < <(rows acetone-methanol 'if (NR % 4 != 3) next; $2 /= 10')
    [ -z "$output" ]
    refuses 1 "T = 55 K" fit - --mix acetone,methanol < <(rows acetone-methanol 'if (NR % 4) next; $1 -= 273.15')
    refuses 1 "the best misses P by" fit - --mix benzene,p-xylene --json < <(rows benzene-toluene)
    [ -z "$output" ]
}

# shellcheck disable=SC2016 # these are awk's variables
@test "scatter is not accused, but a poor fit or a doubtful y gets a note" {
    says "Use it with" fit - --mix acetone,methanol < <(rows acetone-methanol '$2 *= NR % 2 ? 1.04 : 0.96')
    noted_nothing
    warns "The fit is poor" fit - --mix acetone,methanol < <(rows acetone-methanol '$2 *= NR % 2 ? 1.1 : 0.9')
    warns "check that column" fit - --mix acetone,methanol < <(rows acetone-methanol '$4 = 1 - $4')
}
