/* The values that the text asks for by a command: an exercise's \answer, and
 * \val or \qty of "check QUANTITY OPTIONS" or of "constants FLUID". */
#include <stdlib.h>
#include <string.h>

#include "problem/solve.h"
#include "support/memory.h"
#include "support/words.h"
#include "weave/values/writer.h"

static const char *const requests[] = {
#include "requests.inc"
};

static void set_option(writer *w, problem_inputs *s, const char *name,
                       const char *value)
{
    for (input_id i = 0; i < INPUT_COUNT; i++) {
        const option_spec *spec = &input_specs[i].option;
        if (spec->argument && option_is_called(spec, name, strlen(name))) {
            s->typed[i] = value;
            return;
        }
    }
    writer_require(w,
                   failure_set(&w->why, FAILURE_BAD_INPUT,
                               "an exercise cannot use the option %s", name));
}

/* The command is a quantity and then options. */
static double value_of(writer *w, const char *command, dimension *d)
{
    char *words = memory_copy_string(command), *rest = NULL;
    const char *quantity = strtok_r(words, " ", &rest);
    problem_inputs typed = {0};
    for (const char *name; (name = strtok_r(NULL, " ", &rest));)
        set_option(w, &typed, name, strtok_r(NULL, " ", &rest));
    problem *p = memory_zeroed(1, sizeof *p);
    catalogue built_in;
    catalogue_init(&built_in);
    writer_require(w, problem_parse(&typed, &built_in, p, NULL, &w->why) &&
                          problem_settle(p, &w->why));
    catalogue_free(&built_in);
    sheet *s = sheet_open(p);
    const sheet_line *line = sheet_find(s, quantity);
    writer_require(w, line || failure_set(&w->why, FAILURE_BAD_INPUT,
                                          "there is no such value as `%s`",
                                          command));
    double value = line ? sheet_value(s, line) : NAN;
    *d = line ? line->dimension : PURE_NUMBER;
    sheet_close(s);
    free(p);
    free(words);
    return value;
}

static void put_constants(writer *w, const char *request, const char *fluid)
{
    problem *p = writer_example(w, (problem_inputs){.fluid = fluid});
    const eos_fluid *f = &p->system.component->fluid;
    text_addf(&w->tex,
              "\\computed{val}{%s}{$T_c = %s$~K, $P_c = %s$~bar and "
              "$\\omega = %s$}\n",
              request, show_number(f->Tc, TEMPERATURE).text,
              show_number(f->Pc, PRESSURE).text,
              show_number(f->omega, PURE_NUMBER).text);
    free(p);
}

void values_write_requests(writer *w)
{
    for (size_t k = 0; k < COUNT_OF(requests); k++) {
        const char *request = requests[k], *rest = strchr(request, ' ') + 1;
        dimension d;
        if (string_starts_with(request, "constants ")) {
            put_constants(w, request, rest);
            continue;
        }
        double value = value_of(w, rest, &d);
        if (string_starts_with(request, "check "))
            put_value(w, request, value, d);
        else
            put_quantity(w, "answer", rest, value, d);
    }
}
