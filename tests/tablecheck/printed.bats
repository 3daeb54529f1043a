#!/usr/bin/env bats
# check --input reads tables as programs print them. The values for toluene are
# those of student.awk; the mixtures' are from a like program, with no k_ij.
load ../helpers

# marked CODE FILTER [OPTION...] <TABLE
marked() {
    cat >table.txt
    run "-$1" --separate-stderr eoslab check --input table.txt --json "${@:3}"
    echo "$output" >result.json
    holds "$2" result.json
}

# right "COLUMNS" ROWS [OPTION...] <TABLE
right() {
    marked 0 ".verdict == \"right\" and (.rows | length) == $2
        and (.rows[0].values | keys | join(\" \")) == \"$1\"" "${@:3}"
}

@test "frames of pandas and R, wrapped or not" {
    right "V Z" 2 <<'END'
     T   P         Z  \
0  500  10  0.834940
7  450   2  0.959290

         V
0   3.4711
7  17.9459

[2 rows x 4 columns]
END
    right "V Z" 2 <<'END'
    T  P       Z
1 500 10 0.83494
2 450  2 0.95929
        V
1  3.4711
2 17.9459
END
    right Z 2 <<'END'
# A tibble: 2 × 3
      T     P     Z
  <dbl> <dbl> <dbl>
1   500    10 0.835
2   450     2 0.959
END
    right Psat 2 <<<$'        Psat\nT\n423   2.6924\n503  12.3217'
    right Z 2 <<<$'       T  P       Z\n[1,] 500 10 0.83494\n[2,] 450  2 0.95929'
}

@test "a frame that leaves rows out is not right as a whole" {
    marked 1 '.verdict == "unmarked" and (.remark | test("leaves out"))' <<'END'
      T   P        Z
0   500  10  0.83494
..  ...  ..      ...
99  450   2  0.95929
END
}

@test "MATLAB's common factor, its blocks of columns and its vectors" {
    right Psat 2 <<'END'
   T    Psat(kPa)
   1.0e+03 *

    0.4230    0.2692
    0.5030    1.2322
END
    right Psat 3 <<'END'
T =
   423   503   573

Psat =
   1.0e+06 *
  Columns 1 through 2
    0.2692    1.2322
  Column 3
    3.2412
END
    marked 1 '.verdict == "unmarked" and (.remark | test("format long g"))' <<'END'
   T    Psat
   1.0e+06 *
    0.0004    0.2692
    0.0005    1.2322
END
}

@test "people's own headings, and values per mass" {
    right "V Z ln_phi" 1 <<<$'T_C,P,Z_SRK,logphi,v (m3/kg)\n226.85,10,0.83494,-0.15337,0.037672'
    marked 1 '.unmarked == ["Z_PR"]' <<<$'T,P,Z_SRK,Z_PR\n500,10,0.83494,0.82'
}

@test "--means settles the rest" {
    right "V Z" 1 --means "heat=T (C)" --means comp=Z --means Z=V \
        <<<$'heat,P,comp,Z (cm3/mol)\n226.85,10,0.83494,3471.1'
    refuses 2 'no column is headed "q"' check --input table.txt --means heat=T --means Z=V --means q=Z
    refuses 2 'no quantity "zed"' check --input table.txt --means comp=zed
    refuses 2 "NAME=QUANTITY" check --input table.txt --means comp
    refuses 2 "given twice" check --input table.txt --means comp=Z --means comp=V
}

MIX=(--eos pr --mix "methane=0.7,propane=0.3")

@test "a mixture: a row for each component, and its isotherms" {
    right "f_1 f_2" 1 "${MIX[@]}" -T 300 -P 10 <<<$'species,f\npropane,2.6253\nCH4,6.8924'
    marked 1 '[.rows[0].values[].correct] == [false, false]' "${MIX[@]}" -T 300 -P 10 \
        <<<$'species,f\npropane,6.8924\nCH4,2.6253'
    right "Z_vapour phi_vapour_1" 1 "${MIX[@]}" <<<$'T,P,Z_v,Phi_1_v\n300,10,0.94887,0.98463'
    right P 2 "${MIX[@]}" <<<$'T,V,P\n300,0.2,75.5499\n300,1,22.0912'
}

@test "a binary's P-x-y table, whichever was chosen" {
    local pair=(--eos rk --mix "methane,propane" -T 278)
    right "P y_1" 3 "${pair[@]}" <<<$'x,P,y\n0,6.58976,0\n0.1,19.3271,0.605165\n0.2,32.5158,0.731331'
    holds '.layout == "bubble points"' result.json
    right "x_1 y_1" 1 "${pair[@]}" <<<$'P,x_1,y_1\n10,0.027146,0.3097'
    marked 1 '.verdict == "wrong"' "${pair[@]}" <<<$'P,x_1,y_1\n10,0.062709,0.3097'
}
