/* eoslab check: which of its forms is meant. */
#include "cli/check_working.h"

static bool has_one_form(const request *r)
{
    if (r->value[OPT_WORKING])
        return !r->word_count && !r->value[OPT_INPUT] &&
               !r->value[OPT_OUTPUT] && !r->value[OPT_GIVEN] &&
               !r->value[OPT_HINT];
    return r->value[OPT_INPUT] ||
           (r->word_count && !r->value[OPT_OUTPUT] && !r->value[OPT_MEANS]);
}

bool command_check(request *r, failure *why)
{
    if (!has_one_form(r))
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "usage: eoslab check QUANTITY VALUE, or eoslab check --input FILE "
            "[-o FILE], or eoslab check --working FILE; for example, eoslab "
            "check alpha 1.2957");
    if (r->value[OPT_WORKING])
        return command_check_working(r, why);
    return r->value[OPT_INPUT] ? command_check_table(r, why)
                               : command_check_value(r, why);
}
