#!/usr/bin/env bats
# Grading a folder of work files.
load ../helpers

@test "grading re-marks each file, trusts no score and goes on past damage" {
    mkdir in
    cp "$TOP_SRCDIR/tests/data/work-1.txt" in/a.txt
    eoslab lab start 1 --work in/b.txt --id '=cmd|x' --name "O'Neil, \"Bo\"" >/dev/null
    run -1 eoslab lab answer 1 Tr 7 --work in/b.txt
    echo 'score = 7' >>in/b.txt
    printf 'eoslab-work = 1\n\0\0\0' >in/c.txt
    cp in/a.txt in/d.txt
    says "2 α without the square root on Tr" lab grade in 1 -o marks.csv
    noted "c.txt: damaged"
    [[ $(sed -n 1p marks.csv) == "id,name,01-parameters (of 7),total,out_of,file,status,"* ]]
    contains "$(sed -n 2p marks.csv)" "s1234567,Zoë Example,7,7,7,a.txt,ok,"
    contains "$(sed -n 3p marks.csv)" "'=cmd|x,\"O'Neil, \"\"Bo\"\"\",0,0,7,b.txt,"
    noted 'score = 7`, was not read'
    contains "$(sed -n 4p marks.csv)" ",,,,,c.txt,"
    contains "$(sed -n 5p marks.csv)" "same ID"
}

@test "a bad roster is refused before anything is written" {
    printf 'id,name\ns1,A\nS1,B\n' >roster.csv
    refuses 2 "roster.csv:3: the ID S1 is listed twice" lab handouts roster.csv 1 -o out
    [ ! -e out ]
}
