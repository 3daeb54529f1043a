#!/usr/bin/env bats
# Users' tables, as people and spreadsheets save them.
# shellcheck disable=SC2030,SC2031 # each test has its own output
load ../helpers

# The table on standard input must mean the same as the clean one.
same_fluid() {
    cat >table.csv
    gives '.fluids[0] | .name == "éther" and (.Tc | near(466.7; 1e-14))
        and (.Pc | near(36.38e5; 1e-14)) and .omega == -0.281' fluids --fluids table.csv
}

clean() {
    printf 'name,Tc,Pc,omega\néther,466.7,36.38,-0.281\n'
}

@test "encodings and line ends make no difference" {
    clean | same_fluid
    for encoding in UTF-16 UTF-16LE UTF-16BE WINDOWS-1252; do
        clean | sed 's/$/\r/' | iconv -t $encoding | same_fluid
    done
    { printf '\357\273\277' && clean; } | same_fluid
    clean | tr '\n' '\r' | same_fluid
}

@test "every character of Windows-1252 is read, and all of UTF-16 that is whole" {
    for byte in 128 {130..140} 142 {145..156} 158 159 161 255; do
        printf 'a%bz%d,400,40,0.2\n' "\\x$(printf %x "$byte")" "$byte"
    done | sed '1i name,Tc,Pc,omega' >own.csv
    iconv -f WINDOWS-1252 -t UTF-8 own.csv >plain.csv
    eoslab fluids --fluids own.csv --csv | cmp - <(eoslab fluids --fluids plain.csv --csv)
    printf 'name,Tc,Pc,omega\na𝛼水,400,40,0.2\n' | iconv -f UTF-8 -t UTF-16 >own.csv
    says 'a𝛼水' fluids --fluids own.csv --csv
    printf '\377\376a\0\0\330\n\0' >half.csv
    refuses 2 "not UTF-8, UTF-16" fluids --fluids half.csv
}

@test "delimiters, titles, empty rows and headings make no difference" {
    clean | tr , '\t' | same_fluid
    printf 'My fluids, 2024\n\nω;PC [MPa];Notes;Name;Tc/°C\n;;;;\n−0,281;3,638;"a;\nb";éther;193,55\n\n' | same_fluid
    printf 'Name,T_c (K),"Pc, kPa",Acentric factor\n éther , 466.7 ,3638,-0.281,,\n' | same_fluid
    printf 'name,Tc,Pc,omega\n,°C,Pa,-\néther,193.55,3.638e6,-0.281' | same_fluid
    printf 'name,Tc,Pc,omega\néther,193.55 C,3638 kPa,-0.281\n' | same_fluid
}

bad_table() {
    printf '%b' "$2" >table.csv
    refuses 2 "table.csv:$1" fluids --fluids table.csv
}

@test "a doubtful table is refused with its file, line and cause" {
    bad_table '2: Pc: "1,013" could mean' 'name;Tc;Pc;omega\nx;300;1,013;0\n'
    bad_table '2: Pc: "1.013" could mean' 'name;Tc;Pc;omega\nx;300,5;1.013;0,2\n'
    bad_table '2: the row has more cells' 'name,Tc,Pc,omega\nx,300,5,40,0,2\n'
    bad_table '1: the heading "Pc (furlongs)"' 'name,Tc,Pc (furlongs),omega\nx,300,40,0\n'
    bad_table '1: the header has no column for omega' 'name,Tc,Pc\nx,300,40\n'
    bad_table '1: two columns give Tc' 'name,Tc,Tc_C,Pc,omega\n'
    bad_table '3: x is listed twice' 'name,Tc,Pc,omega\nx,300,40,0\nx,300,40,0\n'
    bad_table '2: Pc must lie' 'name,Tc,Pc,omega\nx,300,4e6,0\n'
    bad_table '2: Tc: the cell is empty' 'name,Tc,Pc,omega\nx,,40,0\n'
    bad_table '2: the text is not UTF-8' 'name,Tc,Pc,omega\n\0342\0356\0344\0340,647,220,0.3\n'
    bad_table '1: this is not text' 'PK\3\4\24\0\0\0'
}

@test "a fluid table of the first release is read whole" {
    table=(--fluids "$TOP_SRCDIR/tests/data/fluids-1.csv")
    gives '(.P | near(11.83399e5; 5e-5)) and .notes == []' sat "${table[@]}" --fluid méthylbenzène --eos tcc -T 500
    gives '.P | near(11.72470e5; 5e-5)' sat "${table[@]}" --fluid méthylbenzène --eos sbc -T 500
    gives '.P | near(9.5876e5; 1e-5)' sat "${table[@]}" --fluid "butane, textbook" -T 350
    gives '.dH | near(12.5 * 8.314462618 * 100; 1e-6)' change "${table[@]}" --fluid méthylbenzène -T 600 --T2 700 -P 1e-3Pa
}

@test "the kit's own list can be read back, and a row overrides a built-in fluid" {
    eoslab fluids --csv >all.csv
    [ "$(eoslab fluids --fluids all.csv --csv | sed 's/,[^,]*$//')" = "$(sed 's/,[^,]*$//' all.csv)" ]
    printf 'name,Tc,Pc,omega\nbutane,425.1,37.96,0.2\n' >mine.csv
    gives '.P | near(9.5876e5; 1e-5)' sat --fluids mine.csv --fluid n-butane -T 350
}

@test "a formula or CAS number in the user's table comes before the built-in ones" {
    printf 'name,Tc,Pc,omega,formula,cas\nmine,508,47.6,0.66,CH3COOH,67-63-0\ncyclopropane,398,55.8,0.13,,\n' >mine.csv
    for word in CH3COOH 67-63-0; do
        gives '.components == ["mine"]' sat --fluids mine.csv --fluid $word -T 350
    done
    gives '.components == ["propylene"]' sat --fluids mine.csv --fluid C3H6 -T 300
    gives '.fluids | length == 229' fluids --fluids mine.csv
}

@test "--input goes on past a bad row, in every format" {
    printf 'T (°C)\n226.85\nhot\n400\n"unclosed\n149.85\n' >T.csv
    exits 2 sat --input T.csv --json
    echo "$output" >result.json
    holds 'length == 5 and (.[0].P | near(1174880.1067172154; 1e-11)) and (.[1].error | contains("T.csv:3"))
        and (.[2].error | contains("critical")) and (.[4].P | near(269239.70980661595; 1e-11))' result.json
    noted "3 of 5 rows"
    exits 2 sat --input T.csv --csv
    [ "$(wc -l <<<"$output")" -eq 6 ]
}

@test "--input serves every calculation, from standard input too" {
    mix=(--mix "methane=1,butane=1")
    gives 'length == 2 and .[1].P == 2e6' state -T 300 --input - <<<$'P\n10\n20'
    gives '[.[].points[0].T] == [280, 300]' bubble "${mix[@]}" --input - <<<$'T\n280\n300'
    gives '.[0].points[0].P == 1e6' dew "${mix[@]}" --input - <<<$'P/MPa\n1'
    gives '.[0].vapour_fraction > 0' flash "${mix[@]}" --input - <<<$'P;T\n30;300'
    refuses 2 "both as an option and as a column" sat -T 300 --input - <<<$'T\n300'
}

@test "--input takes many rows, and refuses an endless line" {
    [ "$({ echo T && seq 300 0.01 499.995; } | eoslab sat --input - --csv | wc -l)" -eq 20001 ]
    refuses 2 "longer than the limit" sat --input - < <(yes T | tr -d '\n')
}

@test "columns may be lined up with spaces, and the header may be a comment" {
    for table in '# T P\n5.0e+02 1.0e+01' '# T (K),P (bar)\n500,10' '%% T P\n500 10' \
        '    T (K)    P [kPa]\n    _____    ____\n\n    500      1000' \
        '     T     P\n0  500.0  10.0' '# T in kelvin, P in MPa\nT,P\n500,10' \
        'Values of T and P\nT,P\n500,10'; do
        # shellcheck disable=SC2059 # the table is a format
        printf "$table\n" >table.txt
        gives 'length == 1 and .[0].T == 500 and .[0].P == 1e6' state --input table.txt
    done
}

# state TABLE [NOTE]: each row of the table is 450 K and 12 bar.
state() {
    echo "table: $1"
    printf '%b\n' "$1" >table.txt
    exits 0 state --input table.txt --json
    echo "$output" >result.json
    holds 'length > 0 and all((.T | near(450; 1e-12)) and (.P | near(12e5; 1e-12)))' result.json
    if [ $# -gt 1 ]; then noted "$2"; else noted_nothing; fi
}

bad_state() {
    printf '%b\n' "$1" >table.txt
    refuses 2 "$2" state --input table.txt
}

@test "units may be above the header, below it, or in a title" {
    state 'Run 4\n[°F];[MPa]\n\nT;P\n350,33;1,2'
    state ',kPa,\nT,P,run\n450,1200,1'
    state '     C     kPa\n     T       P\n176.85    1200'
    state '           kPa\n     T       P\n   450    1200'
    state 'T,P\n\nC,kPa\n176.85,1200'
    state 'Units: T in °C and P in kPa.\nT,P\n176.85,1200' 'took "P in kPa"'
    state 'All pressures are in psia\nT,P\n450,12' 'mentions psia'
    state '# P in MPa\nT,P\n450,12' 'mentions MPa'
    bad_state 'C,furlongs\nT,P\n176.85,12' '"furlongs" is in a row of units'
    state 'kPa,C\nT,P\n450,12' 'mentions kPa'
    bad_state 'K,kPa\nT,P (bar)\n450,12' 'has one unit'
}

@test "units may have columns of their own, and differ from row to row" {
    state 'T,Units,P,Units\n176.85,C,1200,kPa\n450,K,1.2,MPa'
    state 'unit,T,unit,P\nC,176.85,kPa,1200'
    state 'P,T,T_unit,units of P\n1200,176.85,°C,kPa'
    state 'T,,P,\n176.85,°C,1200,kPa'
    state 'T,P,drop,unit\n450,12,3,kPa' 'was not taken'
    state 'Unit,T (K),P (bar)\nReactor,450,12'
    bad_state 'T,P,unit\n450,1200,kPa\n450,1200,' 'missing from this row'
    bad_state 'T,P,unit\n450,1200,kPas\n450,1200,kPa' 'table.txt:2: P'
    bad_state 'T,P (bar),unit\n450,12,kPa' 'has one unit'
}

@test "a time is not a temperature" {
    state 't,T,P\n600,450,12'
    state 't (s),Temperature (C),P\n600,176.85,12'
    state 't/°C,p/kPa\n176.85,1200'
    state 't,p\n450,12' 'not as a time'
    bad_state 't,T_out (F),P\n600,350.33,12' 'or a time'
    bad_state 't,Bath (°C),P\n600,176.85,12' 'or a time'
    bad_state 't,P\nmin,bar\n600,12' 'T is missing'
}

@test "lined-up columns may have long headings, names with spaces, and gaps" {
    state 'Run name    T in K    P in kPa\nfirst try      450        1200\n               450        1200'
    state '   T      V       P\n 450             12\n 450    0.1      12'
    state 'T          P\n176.85 C   1200 kPa'
    printf '%s\n' 'Name        Critical temp. (K)   Pc (kPa)   Vc   omega' 'éther                    466.7       3638       -0.281' \
        'heavy oil                  700       1500  0.9     0.7' | same_fluid
    holds '.fluids[1].name == "heavy oil"' result.json
    bad_state 'T    V    P\n450  1    12\n450    12' 'not plain which'
}

@test "headings may be long, and cells may point to footnotes" {
    state '"Temperature, T (°C)",Absolute pressure (p) [kPa]\n176.85,1200'
    state '𝑇/Kᵃ,p/MPa*\n450†,1.2 ± 0.1\nᵃ Within 0.1 K, or so.\n\nSource: a "handbook' 'passed over as a footnote'
    state 'Total pressure (kPa),P (bar),T\n5,12,450'
    bad_state 'T,P\n450,12\nThe rest are in kPa\n450,1200' 'table.txt:3'
    bad_state 'T,Gauge pressure (kPa)\n450,1200' 'P is missing'
}

@test "a Total row is no fluid" {
    for total in Total TOTALS: 'Total (1 fluid)' Average 'Weighted mean'; do
        { clean && echo "$total,466.7,36.38,0.1"; } >table.csv
        warns "table.csv:3: passed over as a summary" fluids --fluids table.csv --json
        echo "$output" >result.json
        holds '[.fluids[] | select(.Tc == 466.7 and .omega == 0.1)] == []' result.json
    done
    state 'case,T,P\nAverage,450,12\nTotal reflux,450,12\nTotal,900,24' 'summary'
    holds 'length == 2' result.json
}

@test "NIST's saturation table is read by its T" {
    printf '%s\t%s\t%s\t%s\t%s\n' 'Temperature (C)' 'Pressure (psia)' 'Volume (l, l/mol)' 'Cp (l, J/mol*K)' 'Volume (v, m3/kg)' \
        226.85 170 0.14 undefined 0.03 >nist.txt
    warns "T is used" sat --input nist.txt --json
    echo "$output" >result.json
    holds '.[0].T == 500 and (.[0].P | near(1174880.1067172154; 1e-11))' result.json
    run --separate-stderr eoslab check --input nist.txt --json
    echo "$output" >result.json
    holds '.rows[0].values.V_liquid.value | near(0.14e-3; 1e-12)' result.json
}

fit_of() {
    printf '%b\n' "$1" | eoslab fit - --mix CO2,ethane --json | jq -e '.kij, .after.y_error | . * 1e7 | round'
}

@test "a mole fraction's heading may name its phase and fluid in words" {
    expected=$(fit_of 'T,P,x,y\n250,20,0.4,0.5')
    for table in 'T,P,x₁,y₂\n250,20,0.4,0.5' 'T,P,x (C2H6),y\n250,20,0.6,0.5' 'T,P,x₂ᵃ,y₁\n250,20,0.6,0.5\na u(T) = 0.1 K, u(x) = 0.01' \
        'T,P,Liquid mole fraction of ethane,"Vapor-phase CO₂, mol %"\n250,20,0.6,50'; do
        [ "$(fit_of "$table")" = "$expected" ]
    done
    expected=$(fit_of 'T,P,x,y\n250,20,0.4,0.47')
    [ "$(fit_of 'T,P,Mole fraction of ethane (Liquid),Mole fraction (Gas)\n250,20,0.6,0.53')" = "$expected" ]
    for heading in 'x (propane)' 'Mass fraction (Liquid)' 'x (wt %)'; do
        refuses 2 "$heading" fit - --mix CO2,ethane <<<"T,P,$heading"$'\n250,20,0.4'
    done
}
