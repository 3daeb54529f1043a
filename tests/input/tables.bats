#!/usr/bin/env bats
# Users' tables, as people and spreadsheets save them.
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
    run -2 --separate-stderr eoslab sat --input T.csv --json
    echo "$output" >result.json
    holds 'length == 5 and (.[0].P | near(1174880.1067172154; 1e-11)) and (.[1].error | contains("T.csv:3"))
        and (.[2].error | contains("critical")) and (.[4].P | near(269239.70980661595; 1e-11))' result.json
    noted "3 of 5 rows"
    run -2 --separate-stderr eoslab sat --input T.csv --csv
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
