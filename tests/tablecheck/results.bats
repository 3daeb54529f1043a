#!/usr/bin/env bats
# check --input, on tables from a student's program: see student.awk.
load ../helpers

# student TABLE [NAME=VALUE...] writes table.csv.
student() {
    awk -f "$TOP_SRCDIR/tests/tablecheck/student.awk" "$@" >table.csv
}

# reviewed CODE FILTER [OPTION...]
reviewed() {
    run "-$1" --separate-stderr eoslab check --input table.csv --json "${@:3}"
    echo "$output" >result.json
    holds "$2" result.json
}

right() {
    reviewed 0 '.correct and .mistake == null and .at == [] and all(.rows[]; .correct != false)' "$@"
}

@test "right tables pass, however finely they are printed" {
    for table in dome psat states gas isotherms; do
        for format in %.12g %.4g %.4f; do
            student $table format=$format
            right
        done
    done
    student dome top=1 tolerance=0.001
    right
}

@test "the assignment's alpha is found from any kind of table" {
    for table in dome psat states isotherms; do
        student $table power=1
        reviewed 1 '.causes == ["no-root"] and .at == ["alpha"] and (.mistake | test("square root"))'
    done
}

@test "a long table of isotherms is no harder" {
    student isotherms power=1 step=1.002
    reviewed 1 '.causes == ["no-root"] and (.rows | length) > 5000'
}

@test "a dome that closes early is found, and the rows below it pass" {
    student dome top=1 trap=1
    reviewed 1 '.causes == ["same-root"] and (.mistake | test("closes early"))
        and all(.rows[] | select(.T < 590); .correct) and (.rows[] | select(.T == 592) | .correct == false)'
    student psat top=1 trap=1
    reviewed 1 '.causes == ["same-root"] and (.mistake | test("closes early"))'
}

@test "both of the assignment's faults are found together" {
    for table in dome psat; do
        student $table power=1 trap=1 format=%.4f
        reviewed 1 '.causes == ["no-root", "same-root"] and (.mistake | test("573 K"))'
    done
    student dome power=1 m1=1.564 trap=1 top=1 tolerance=0.001
    reviewed 1 '.causes[:2] == ["1.564-no-root", "same-root"]'
}

@test "a slip that nobody listed is named, but never a pair that no column supports" {
    student states square=0
    reviewed 1 '(.mistake | test("B² is left out")) and (.at | index("Z_liquid"))'
    student gas square=0 power=0.8
    reviewed 1 '.mistake == null and .causes == [] and (.remark | test("--working"))'
}

@test "two faults are each found where a column stands between them" {
    student working power=1 R_in_V=0.08214
    reviewed 1 '.causes == ["no-root"] and .at == ["alpha", "V_liquid", "V_vapour"]
        and (.mistake | test("V_liquid does not follow from your own Z_liquid"))'
}

@test "what several bugs share is said, and none of them is named" {
    student dome Omega_b=0.0891 last=543
    reviewed 1 '.mistake == null and (.remark | test("B is out by one factor, 1.028"))'
    student dome power=0.8 outer=1.3
    reviewed 1 '.mistake == null and (.at | index("alpha") and (index("b") | not))
        and (.remark | test("A is out by a factor that changes with T.*alpha"))'
    student states power=0.52
    sed -i.old -e '5,$d' table.csv
    reviewed 1 '.mistake == null and (.remark | test("one factor.*second temperature"))'
    student dome Tc=591.75 Pc=41.08 omega=0.264
    reviewed 1 '.causes == ["constants"] and (.mistake | test("--Tc 591.75 --Pc 41.08 --omega 0.264"))'
    right --Tc 591.75 --Pc 41.08 --omega 0.264
}

@test "a bug in some rows is placed, and not named" {
    student states
    awk -F, -v OFS=, 'NR >= 9 { $4 *= 1 + NR / 97 } 1' table.csv >changed
    mv changed table.csv
    reviewed 1 '.mistake == null and (.remark | test("line 9")) and [.rows[].correct][6:8] == [true, false]'
}

@test "a fault of the search is named only from both roots and both φ" {
    student psat guess=0.8 tolerance=0.02
    reviewed 1 '.mistake == null and (.remark | test("both roots and both φ"))'
    student dome guess=0.8 tolerance=0.02
    reviewed 1 '.mistake == null and .ask == "phi_liquid" and (.at | index("alpha") | not)'
    student working guess=0.8 tolerance=0.02
    reviewed 1 '.at == ["Psat"] and (.mistake | test("loose tolerance"))'
    student working steps=2 last=543
    reviewed 1 '.at == ["Z_liquid", "Z_vapour"] and (.mistake | test("no root"))'
    student dome tolerance=9 last=563
    reviewed 1 '.causes == ["guess"]'
    printf 'T,Psat\n450,10\n480,10\n' >table.csv
    reviewed 1 '.causes == ["guess"]'
}

@test "rounding is not a mistake" {
    student dome R=0.083
    reviewed 1 '.verdict == "close" and .mistake == null and (.remark | test("R = 8.3\\."))'
    # Each from the one before, with α to three figures. Unrounded, a is 30.8.
    printf 'T,Tr,m,alpha,ac,a\n463,0.781,0.882,1.22,25.35,30.93\n' >table.csv
    reviewed 1 '.verdict == "close" and .mistake == null'
}

@test "one bad cell does not hide the bug in the rest" {
    student dome power=1
    sed -i.old '5s/,[^,]*$/,1.5/' table.csv
    reviewed 1 '.causes == ["no-root"] and (.remark | test("line 5"))'
}

@test "tables are read as MATLAB, Python and Excel write them" {
    student dome
    mv table.csv clean
    awk -F, 'NR == 1 { print "# T P Vl Vv"; next }
        { printf "%.18e %.18e %.18e %.18e\n", $1, $2 * 1e5, $3 / 1e3, $4 / 1e3 }' clean >table.csv
    right
    holds '.layout == "saturation" and .read_as.P == "Pa" and .read_as.V_liquid == "m³/mol"' result.json
    awk -F, 'NR == 1 { print "T (°C);T (K);P_sat [kPa];liquid volume (cm3/mol);Remarks"; next }
        { print $1 - 273.15 ";" $1 ";" $2 * 100 ";" (NR == 4 ? "#NUM!" : $3 * 1000) ";ok" }' clean | tr . , >table.csv
    reviewed 1 '.unmarked == ["V_liquid"] and [.rows[].correct][1:4] == [true, null, true]'
    printf ',T,P,a,A,Z_L\n0,500,10,29.132,0.16856,(0.040681+0j)\n1,500,10,nan,,NaN\n' >table.csv
    reviewed 1 '.verdict == "unmarked"'
    holds '(.rows[0].values | keys) == ["A", "Z_liquid", "a"] and .rows[1].correct == null' result.json
}

@test "a bare T is read as Celsius only if every row is then right" {
    printf 'T,Psat\n149.85,2.6924\n229.85,12.3217\n299.85,32.412\n' >table.csv
    right
    holds '.read_as.T == "°C"' result.json
    sed -i.old 's/12.3217/14/' table.csv
    reviewed 1 '.read_as.T == "K" and (.remark | test("assumed: T .K."))'
}

@test "another model's table is told so, and a mixture's is marked" {
    eoslab dome --eos pr --to 580 --csv >table.csv
    reviewed 1 '.mistake | test("PR")'
    right --eos pr
    mix=(--mix "methane=0.4,n-butane=0.6")
    printf 'T,P\n300,30\n310,35\n320,40\n330,45\n' |
        eoslab flash "${mix[@]}" --input - --csv | cut -d, -f1-10 >table.csv
    right "${mix[@]}"
    reviewed 1 '.causes == ["no-kij"]' "${mix[@]}" --kij methane:n-butane=0.02
}

@test "roots that are complex, unstable or above Tc are pointed out" {
    printf 'T,P,Z_liquid\n500,10,0.040681\n700,10,0.02 + 0.03i\n' >table.csv
    reviewed 1 '.causes == ["complex-root"]'
    # The one real root at 700 K is 0.95340, and the three add up to 1.
    printf 'T,P,Z_liquid,Z_vapour\n700,10,0.023299,0.95340\n' >table.csv
    reviewed 1 '.causes == ["complex-root"]'
    printf 'T,P,Z_liquid,Z_vapour\n500,10,0.83494,0.83494\n' >table.csv
    reviewed 1 '.causes == ["same-root"]'
    printf 'T,P,Z\n450,2,0.95929\n500,10,0.040681\n' >table.csv
    reviewed 1 '.causes == ["unstable-root"] and [.rows[].correct] == [true, false]'
    printf 'T,Psat\n503,12.3217\n600,44.3\n' >table.csv
    reviewed 1 '.causes == ["above-critical"]'
}

@test "a table that cannot be marked says why" {
    printf '500,10,0.83\n' >table.csv
    refuses 2 "found no header" check --input table.csv
    printf 'T,colour\n500,red\n' >table.csv
    refuses 2 "mean nothing here: colour" check --input table.csv
    printf 'P,Z\n10,0.83494\n' >table.csv
    refuses 2 "give -T" check --input table.csv
    right -T 500
    refuses 2 "no quantity" check Z --input table.csv
    printf 'T,P,Z\n500,10,0.83494\n500,ten,0.8\n-5,10,0.8\n' >table.csv
    reviewed 2 '.correct == false and [.rows[] | has("error")] == [false, true, true]'
    noted 'table.csv:3: P: "ten"'
}

@test "-o plots their points over our curves" {
    student dome power=1
    run -1 eoslab check --input table.csv -o plot.gp
    contains "$(cat plot.gp)" "39.60" # theirs at 423 K
    contains "$(cat plot.gp)" "12.18" # ours
}
