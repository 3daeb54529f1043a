/* The {names} in a lab's text. */
#include <stdlib.h>
#include <string.h>

#include "lab/states.h"
#include "support/memory.h"
#include "support/names.h"

/* "P", "mass/volume", or "P in psig". */
static bool add_quantity(lab_states *c, lab_state *s, char *name, bool exact,
                         text *out, failure *why)
{
    char *in = strstr(name, " in ");
    composed_unit u;
    if (in)
        *in = '\0';
    state_line at = lab_name_find(c, s, string_trim(name), why);
    if (!at.line ||
        !line_unit_named(at.line, in ? string_trim(in + 4) : NULL, &u, why))
        return false;
    double value = sheet_value(at.state->walk.sheet, at.line);
    if (exact)
        text_addf(out, "%.17e", value);
    else
        text_add(out, show_composed(value, at.line->dimension, &u).text);
    MEMORY_GROW(c->told, c->told_count);
    c->told[c->told_count++] = at.line;
    return true;
}

static bool add_value(lab_states *c, lab_state *s, char *name, bool exact,
                      text *out, failure *why)
{
    const eos_system *system = &s->problem.system;
    size_t i =
        strncmp(name, "fluid_", 6) == 0 ? strtoul(name + 6, NULL, 10) : 0;
    if (strcmp(name, "fluid") == 0) {
        problem_add_name(&s->problem, out);
    } else if (i >= 1 && i <= system->n) {
        text_add(out, system->component[i - 1].fluid.name);
    } else if (strncmp(name, "book ", 5) == 0) {
        if (!book_number_of(name + 5))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the book has no label `%s`", name + 5);
        text_add(out, book_number_of(name + 5));
    } else if (strcmp(name, "eos") == 0) {
        text_add(out, problem_model_initials(system->model));
    } else {
        return add_quantity(c, s, name, exact, out, why);
    }
    return true;
}

bool lab_template_fill(lab_states *c, lab_state *s, const char *template,
                       bool exact, char **out, failure *why)
{
    text t = {0};
    bool ok = true;
    for (const char *at = template; ok && at && *at;) {
        size_t length = *at == '{' ? strcspn(at, "}") : 0;
        if (*at != '{' || at[1] == '{') {
            text_add_bytes(&t, at, 1);
            at += *at == '{' ? 2 : 1;
        } else if (!at[length]) {
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "a { is never closed; write {{ for a brace");
        } else {
            char *name = text_format("%.*s", (int)length - 1, at + 1);
            ok = add_value(c, s, name, exact, &t, why);
            free(name);
            at += length + 1;
        }
    }
    *out = template ? text_take(&t) : NULL;
    return ok;
}

bool lab_template_has_told(const lab_states *c, size_t count,
                           const sheet_line *line)
{
    for (size_t k = 0; k < count; k++) {
        const sheet_line *told = c->told[k];
        if (told == line ||
            (*line->name && strcmp(told->name, line->name) == 0 &&
             sheet_value(told->row->sheet, told) ==
                 sheet_value(line->row->sheet, line)))
            return true;
    }
    return false;
}
