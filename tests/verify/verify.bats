#!/usr/bin/env bats
# Whether a lab is fit to hand out.
load ../helpers

@test "every variant of the thirteen labs is solvable, and its mistakes are caught" {
    run -0 eoslab lab verify
    [ "$(grep -c 'variants solved' <<<"$output")" -eq 13 ]
    [[ $output != *"given away"* && $output != *"would mend"* ]]
}

@test "verify finds an unsolvable variant and a tolerance that is too loose" {
    own_lab 'quantity = Psat'
    says "3 variants solved" lab verify --labs .
    sed -i 's/to 340/to 380/' mine/lab.txt
    refuses 2 "T = 380 K" lab verify ./mine
    own_lab 'quantity = alpha' 'tolerance = 20 %'
    refuses 1 "the tolerance lets the mistake" lab verify ./mine
    own_lab 'quantity = alpha' 'catches = 1.564'
    refuses 1 "cannot be told from the right value" lab verify ./mine
}

@test "verify names an answer that the lab gives away" {
    own_lab 'quantity = Tr' '[question alpha]' 'ask = With Tr = {Tr}, what is α?' 'quantity = alpha'
    says "the answer to question 1 is given away by the text of question 2" lab verify ./mine
    contains "$output" "200 of 200 students shared their numbers"
}
