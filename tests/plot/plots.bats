#!/usr/bin/env bats
# Plots: what they show, and the files that they make.
load ../helpers

braille_rows() {
    LC_ALL=C grep -c $'\342[\240-\243]'
}

@test "toluene's isotherms run from 420 K past the critical one, with tie lines" {
    gives '[.series[].label] == ["tie lines", "420 K", "460 K", "500 K", "540 K", "570 K", "593 K (Tc)", "620 K", "critical point", "dome"]
        and (.series[0].points[6][1] | near(11.7488; 1e-5))' plot isotherms
}

@test "no isotherm has a volume below b" {
    gives '[.series[].points[] | values | .[0]] | min > 0.104186' plot isotherms
}

@test "the dome's branches meet at the critical point" {
    gives '.series[0].points[-1] == .series[1].points[0] and .series[0].points[-1] == .series[2].points[0]
        and .series[2].points[0][1] == 41' plot dome
}

@test "with no P given, the areas are cut at Psat if the usual P would miss the loop" {
    gives '[.series[].label] | index("hill") and index("P = 39.6178 bar")' plot areas -T 590
    needs gnuplot
    says "No areas: P misses the loop" plot areas -T 590 -P 33
}

# pixel_ratio T P: the hill's pixels (green) over the valley's (orange).
pixel_ratio() {
    eoslab plot areas -T "$1" -P "$2" -o areas.pdf
    pdftoppm -r 100 -y 0 -H 350 areas.pdf | tail -n +4 | od -An -v -tu1 -w3 | awk '
        $1 > $2 + 8 && $2 > $3 + 8 { valley++ }
        $2 > $1 + 16 && $2 > $3 + 4 { hill++ }
        END { print hill / valley }'
}

@test "in a file the lobes cover pixels in the ratio of their areas" {
    needs gnuplot
    needs pdftoppm
    # The ratios of areas are by quadrature of SRK for toluene.
    pixel_ratio 500 10 >ratio.json
    holds 'near(1.548; 0.05)' ratio.json
    pixel_ratio 560 27.581 >ratio.json
    holds 'near(1; 0.05)' ratio.json
}

@test "a loop too small for the computer says so" {
    warns "lost in the computer's rounding" plot areas -T 592.99999999 --json
    eoslab plot areas -T 592.9999 --json 2>notes.txt >/dev/null
    [ ! -s notes.txt ]
}

@test "a close-up is saved beside its plot, and lobes are hatched differently" {
    needs gnuplot
    eoslab plot cubic -o cubic.svg
    grep -q '>close-up<' cubic.svg
    eoslab plot areas -o areas.gp
    [ "$(grep -o 'pattern [0-9]' areas.gp | sort -u | wc -l)" -eq 2 ]
}

@test "every kind draws on the terminal" {
    needs gnuplot
    mapfile -t kinds < <(eoslab plot --help | sed -n '/^Kinds/,/^$/s/^  \([a-z]*\).*/\1/p')
    [ "${#kinds[@]}" -ge 21 ]
    for kind in "${kinds[@]}"; do
        eoslab plot "$kind" >plot.txt || eoslab plot "$kind" --mix methane=1,butane=1 >plot.txt
        [ "$(braille_rows <plot.txt)" -ge 10 ]
        [ "$(wc -L <plot.txt)" -le 80 ]
    done
    LC_ALL=C eoslab plot dome >plot.txt
    grep -q '^Saturation dome' plot.txt
    [ "$(wc -l <plot.txt)" -ge 14 ]
    LC_ALL=C run -1 grep '[^ -~]' plot.txt
}

@test "the lightest and the heaviest fluids get a full picture" {
    needs gnuplot
    for fluid in helium water n-dodecane; do
        for kind in isotherms dome areas; do
            [ "$(eoslab plot $kind --fluid $fluid | braille_rows)" -ge 14 ]
        done
    done
}

@test "plots are saved by their extension, and a script runs on its own" {
    needs gnuplot
    for type in png svg pdf gp; do
        eoslab plot dome -o "it's a dome.$type"
    done
    [ "$(head -c 4 "it's a dome.png" | tail -c 3)" = PNG ]
    grep -q '0.40085 L/mol' "it's a dome.svg"
    [ "$(head -c 4 "it's a dome.pdf")" = %PDF ]
    gnuplot -e 'set terminal dumb' "it's a dome.gp" | grep -q 'Saturation dome'
    refuses 2 ".png, .svg" plot dome -o dome.jpg
    refuses 3 "cannot write" plot dome -o nowhere/dome.png
    refuses 3 "no display" plot dome --window
}

@test "a fluid's name stays text in gnuplot" {
    needs gnuplot
    # shellcheck disable=SC2016 # the backticks are the point
    name='a'\'';system("touch ran");`touch ran`_^@'
    printf 'name\tTc\tPc\tomega\n%s\t400\t40\t0.2\n' "$name" >odd.tsv
    eoslab plot dome --fluids odd.tsv --fluid "$name" -o odd.svg
    [ ! -e ran ]
    grep -qF '_^@' odd.svg
}

@test "without gnuplot a plot says how to get it, and a script is still written" {
    run -3 env PATH=/nowhere "$EOSLAB" plot dome
    contains "$output" "apt install gnuplot"
    env PATH=/nowhere "$EOSLAB" plot dome -o dome.gp
    [ -s dome.gp ]
}

# gnuplot_that FILTER: a gnuplot on PATH whose scripts go through sed first.
gnuplot_that() {
    mkdir -p bin
    printf '#!/bin/sh\nsed "%s" | "%s" "$@"\n' "$1" "$(command -v gnuplot)" >bin/gnuplot
    chmod +x bin/gnuplot
    PATH=$PWD/bin:$PATH
}

@test "a gnuplot without pbm or cairo draws on the terminal, and offers SVG" {
    needs gnuplot
    gnuplot_that "s/GPVAL_TERMINALS/' dumb svg '/; s/terminal \(pbm\|p..cairo\)/terminal absent/"
    [ "$(eoslab plot dome | braille_rows)" -ge 14 ]
    for type in png pdf; do
        refuses 3 "without cairo" plot dome -o dome.$type
        noted .svg
        [ ! -e dome.$type ]
    done
    eoslab plot dome -o dome.svg
    grep -q '</svg>' dome.svg
}

@test "a bitmap of another size is refused, not drawn askew" {
    needs gnuplot
    gnuplot_that 's/dumb feed size \([0-9]*\)/&+1/'
    refuses 3 "did not draw what was asked" plot dome
}

@test "GNUTERM changes neither a file nor the terminal's plot" {
    needs gnuplot
    eoslab plot dome >plain.txt
    eoslab plot dome -o plain.svg
    for terminal in 'dumb ansi256' 'svg mouse standalone' postscript sixelgd nonsense qt; do
        GNUTERM=$terminal eoslab plot dome | cmp - plain.txt
        GNUTERM=$terminal eoslab plot dome -o dome.svg
        cmp dome.svg plain.svg
    done
}

@test "a mixture's diagrams have their critical points" {
    gives '.series[-1].label == "critical point" and (.series[0].points[-1][0] - .series[1].points[-1][0] | fabs) < 1e-9' \
        plot pxy --mix methane,butane -T 310
    gives '.series[-1].label | startswith("critical")' plot envelope --mix methane=8,ethane=1,hexane=1
    refuses 1 "no vapour-liquid region" plot pxy --mix methane,ethane -T 400
    refuses 2 "use --mix" plot envelope
}

# The x at which the curves with that label pass through y, for jq.
# shellcheck disable=SC2016 # these are jq's variables
through='def through($name; $y): [.series[] | select(.label == $name) | .points
    | range(1; length) as $i | select(.[$i - 1] and .[$i]) | .[$i - 1] + .[$i]
    | select((.[1] - $y) * (.[3] - $y) <= 0)
    | .[0] + (.[2] - .[0]) * ($y - .[1]) / (.[3] - .[1])];'

@test "a wet gas has its whole dew line, and its oil's envelope can be read" {
    gives "$through"'(through("dew"; 1) | length == 1 and (.[0] | near(264.24; 1e-4)))
        and (through("dew"; 150) | length == 1 and (.[0] | near(309.46; 1e-4)))' \
        plot envelope --mix methane=.9,propane=.08,n-hexane=.018,water=.002 --kij methane:water=0
    warns "goes on above" plot envelope --mix methane=.9,propane=.098,water=.002 -o wet.gp
    top=$(sed -n 's/^set yrange \[.*:\(.*\)\]/\1/p' wet.gp)
    gives "[.series[] | select(.label == \"three phases\") | .points[] | values | .[1]] | max
        | . > $top / 3 and . < $top" plot envelope --mix methane=.9,propane=.098,water=.002
}

@test "water and oil have two dew lines that meet on a three-phase line, in either order" {
    gives "$through"'through("dew"; 372.34) | max | near(0.9; 1e-3)' plot txy --mix water,n-octane -P 1
    gives "$through"'through("dew"; 372.34) | min | near(0.1; 1e-2)' plot txy --mix n-octane,water -P 1
    gives '(.series[] | select(.label == "three phases") | .points[0][1] | near(359.7; 2e-4))
        and ([.series[] | select(.label == "dew") | .points[] | values] | min_by(.[1]) | .[0] | near(0.58; 1e-2))
        and ([.series[].points[] | values | .[1]] | max < 385)' plot txy --eos pr --mix water,toluene -P 1
}

@test "a valve, compressor or turbine is drawn with the outlet that its command gives" {
    local steam=(--fluid water -T 770 -P 80 --P2 0.1 --efficiency 0.85) T2
    T2=$(eoslab compress "${steam[@]}" -o turbine.gp --json | jq .outlet.T)
    grep -q turbine turbine.gp
    gives "(.series[-1] | .label == \"outlet\" and (.points[0][1] | near($T2; 1e-9)))" plot ts "${steam[@]}"
    eoslab throttle --mix methane=0.8,n-butane=0.2 -T 340 -P 150 --P2 20 -o valve.gp
    grep -q 'Phase envelope' valve.gp
    grep -q valve valve.gp
    refuses 2 "cannot show a path" plot dome -T 500 -P 10 --P2 1
    refuses 2 "needs its inlet" plot ph --P2 1
    refuses 2 "efficiency" plot ph -T 500 -P 10 --P2 20 --efficiency 0
}

@test "a wet state lies across the dome by its quality" {
    local wet=(--fluid propane -T 300 --quality 0.25) H
    H=$(eoslab sat --fluid propane -T 300 --json | jq '(0.75 * .liquid.H + 0.25 * .vapour.H) / 1000')
    gives ".series[-1].points[0][0] | near($H; 1e-8)" plot ph "${wet[@]}"
    gives ".series[-1].points[0][0] | near($H; 1e-8)" plot ph "${wet[@]}" --P2 2
    refuses 2 "cannot show a wet state" plot z "${wet[@]}"
    refuses 2 "ideal gas" plot ts --eos ideal
}

@test "a plot is saved with a standard stream closed, or with SIGCHLD ignored" {
    needs gnuplot
    eoslab plot dome -o usual.svg
    eoslab plot dome -o 0.svg <&-
    eoslab plot dome -o 1.svg >&-
    eoslab plot dome -o 2.svg 2>&-
    eoslab plot dome -o 3.svg <&- >&- 2>&-
    # shellcheck disable=SC2016 # the inner shell expands it
    bash -c 'trap "" CHLD; exec "$0" plot dome -o 4.svg' "$EOSLAB"
    grep -q '</svg>' usual.svg
    for file in [0-4].svg; do cmp usual.svg "$file"; done
    # shellcheck disable=SC2016
    run -3 bash -c '"$0" sat -T 500 >&-' "$EOSLAB"
}

@test "every kind obeys --from, --to and --points, or refuses them" {
    mapfile -t kinds < <(eoslab plot --help | sed -n '/^Kinds/,/^$/s/^  \([a-z]*\).*/\1/p')
    obeyed=0
    for kind in "${kinds[@]}"; do
        for fluid in --fluid=toluene --mix=methane=1,butane=1; do
            usual=$(eoslab plot "$kind" "$fluid" --csv 2>/dev/null) || continue
            for option in --from=400 --to=560 --points=1; do
                if changed=$(eoslab plot "$kind" "$fluid" "$option" --csv 2>errors); then
                    [ "$changed" != "$usual" ]
                    obeyed=$((obeyed + 1))
                else
                    contains "$(<errors)" "does not take ${option%=*}"
                fi
            done
        done
    done
    [ "$obeyed" -ge 14 ]
}
