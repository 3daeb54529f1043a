/* --units, and what must be said of a number that was given with no unit. */
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "problem/bare_values.h"
#include "problem/parse.h"
#include "support/memory.h"

static void say_how_read(const char *reading)
{
    char *line = text_format(
        "%s; --units does not change what a bare number means", reading);
    print_message("note: read ", line);
    free(line);
}

static bool may_mislead(dimension d)
{
    return shown_unusually(d) || shown_per_mass(d);
}

void print_bare_value_note(const quantity *q)
{
    if (!q->bare || !may_mislead(q->unit->dimension))
        return;
    char *reading = text_format("your value as %s, since it has no unit",
                                show_in(q->si, *q->unit).text);
    say_how_read(reading);
    free(reading);
}

/* `p` is NULL if the problem could not be read. */
static void note_absurd(request *r, const problem *p, option which)
{
    const char *name = option_spec_of(which)->name;
    input_id input =
        which == OPT_FROM || which == OPT_TO ? INPUT_T : (input_id)which;
    if (input >= INPUT_COUNT)
        return;
    if (!input_specs[input].is_per_fluid || !strchr(r->value[which], '=')) {
        bare_value_note(p, input, name, r->value[which], &r->notes);
        return;
    }
    char *copy = memory_copy_string(r->value[which]), *list = copy;
    for (char *fluid, *typed; problem_next_pair(&list, &fluid, &typed);) {
        char *whose = text_format("%s of %.80s", name, fluid);
        if (typed)
            bare_value_note(p, input, whose, typed, &r->notes);
        free(whose);
    }
    free(copy);
}

/* Someone who asks for °C may well think that -T 25 is now in °C. */
static bool units_may_mislead(const request *r, option which)
{
    dimension d = option_dimension(which);
    return d != MOLAR_MASS && /* --M 44 is g/mol to everyone */
           may_mislead(d) && quantity_is_bare(r->value[which]);
}

void request_note_bare_numbers(request *r, const problem *p)
{
    text read = {0};
    bool was = units_apply(true);
    for (option i = 0; i < OPTION_COUNT; i++) {
        if (!r->value[i])
            continue;
        note_absurd(r, p, i);
        if (units_may_mislead(r, i))
            text_addf(&read, "%s%s as %s %s", read.length ? ", " : "",
                      option_spec_of(i)->name, r->value[i],
                      unit_usual(option_dimension(i))->name);
    }
    units_apply(was);
    if (read.length)
        say_how_read(read.bytes);
    text_free(&read);
}

bool request_choose_units(const request *r, failure *why)
{
    if (!r->value[OPT_UNITS])
        return true;
    if (!units_choose(r->value[OPT_UNITS], why))
        return false;
    units_apply(r->format == FORMAT_TEXT);
    if (r->format != FORMAT_TEXT && !r->value[OPT_OUTPUT] &&
        !r->value[OPT_WINDOW])
        request_note_unused(r, OPT_UNITS, "JSON and CSV keep their own units");
    return true;
}

void request_note_unknown_mass(request *r)
{
    if (shown_anything_per_mass() &&
        eos_molar_mass(&r->problem.system, r->problem.z) == 0)
        text_add(&r->notes, "The molar mass is not known, so values are per "
                            "mole.\n");
}
