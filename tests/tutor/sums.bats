#!/usr/bin/env bats
# A typed sum is compared with the formula. Toluene, 500 K, 10 bar.
load ../helpers

# told QUANTITY SUM WORDS [OPTION...]
told() {
    exits 1 check "$1" "$2" --json "${@:4}"
    contains "$(jq -r .mistake <<<"$output")" "$3"
}

not_compared() {
    run -1 eoslab check "$@"
    [[ $output != *"In your sum"* ]]
}

@test "it points at the number that differs, in any order and any units" {
    told m "-0.176*0.263^2+0.263*1.547+0.48" '"1.547" should be 1.574'
    told m "0.48+1.574*0.236-0.176*0.236^2" '"0.236" should be ω = 0.263'
    told ac "0.42748*(0.08314*500)^2/41" '"500" is T, where the formula has Tc = 593 K'
    told b "500/41e5*8.314*0.08664 m3/mol" '"500" is T'
    told Tr "227/593" '"227" is T in °C'
    told Tr "226.85/319.85" "kelvin"
    told a "25.346*1.21" '"1.21" is not the right value for α'
    [[ $output != *1.149* ]]
    told b "0.4*0.029848+0.4*0.080678" 'the "0.4" after' --mix methane=0.4,n-butane=0.6 -T 300 -P 30
}

@test "it points at the operator, power, function or bracket that differs" {
    told Tr "593/500" '"593/500" is upside down'
    told B "0.10419*10/0.08314*500" '"500" is a multiplier, and should be a divisor'
    told ac "0.42748*0.08314^2*593/41" '"593" should be squared'
    told A "0.42748*1.1494*0.2439/0.8432" '"0.8432" should be squared'
    told alpha "(1+0.8818*(1-500/593))^2" '"500/593" should be under a square root'
    told alpha "(1+0.8818*(1-sqrt(500)/593))^2" 'sqrt(500/593)'
    told phi_vapour "10^-0.15311" "use exp"
    told b "0.08664*593/41" "multiplied by R"
}

@test "a right formula is told about its units or its rounding" {
    told b "0.08664*0.08314*593/4.1" "4.1 is Pc in MPa"
    told b "0.08664*8.314*593/41e5" "it gives m³/mol"
    told alpha "(1+0.88*(1-sqrt(0.84)))^2" '"0.84" is too rough a value for Tr'
}

@test "the student's own earlier value is not what differs" {
    told B "0.2*10/(0.08314*550)" '"550" should be T' --given b=0.2
}

@test "a sum that is nothing like the formula is not picked apart" {
    not_compared Tr "3/4"
    not_compared alpha "1.1^2"
    not_compared ac "2.5*3.7/1.9+4"
    not_compared Z_vapour "10*3.6/(0.08314*500)"
}

@test "a lab does the same" {
    eoslab lab start 1 --id s1 >/dev/null
    run -1 eoslab lab answer 1 Tr "507.82/440"
    contains "$output" '"507.82/440" is upside down'
}
