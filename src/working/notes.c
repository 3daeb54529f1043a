#include "working/notes.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "problem/solve.h"
#include "support/memory.h"
#include "support/names.h"
#include "working/names.h"
#include "working/note_marks.h"

/* Each state costs a sheet, and nobody works more by hand. */
enum { MOST_STATES = 12 };
/* A bare pressure that is larger is not in bar. */
#define LEAST_PASCALS 5000

typedef struct notebook {
    const page_task *task;
    const stated_page *page;
    problem problem; /* at the state that is being marked */
    /* Each value that is a T, a P or a Psat, in SI; or 0. */
    double (*state)[3];
    double unit_of_Pc; /* its size, if the page has it as a bare number; or 0 */
} notebook;

enum { STATED_T, STATED_P, STATED_PSAT };

/* A bare T or P is in whichever unit makes it the problem's. Failing that, a
 * pressure is in the unit of Pc; or in the power of ten that suits it. */
static double state_in_si(const notebook *n, const sheet_line *line,
                          const char *typed)
{
    bool is_T = line->dimension == TEMPERATURE;
    double right = sheet_value(line->row->sheet, line);
    answer c;
    if (!note_value_read(line, typed, &c))
        return 0;
    double value = unit_from_si(c.value.unit, c.value.si);
    size_t count;
    const unit *units = unit_list(&count);
    bool is_set =
        line->given && (line->row->subscripts ||
                        n->task->problem->given.has[is_T ? DATUM_T : DATUM_P]);
    for (const unit *u = units; c.value.bare && is_set && u < units + count;
         u++)
        if (u->dimension == line->dimension &&
            fabs(unit_to_si(u, value) / right - 1) < SAME_STATE)
            return unit_to_si(u, value);
    if (!c.value.bare || is_T)
        return c.value.si;
    if (n->unit_of_Pc > 0)
        return value * n->unit_of_Pc;
    return is_set || !line->given ? value * pow(10, round(log10(right / value)))
           : value > LEAST_PASCALS ? value
                                   : c.value.si;
}

static bool find_states(notebook *n, failure *why)
{
    static const char *const names[] = {"T", "P", "Psat"};
    meanings told = {0};
    if (!problem_settle(&n->problem, why))
        return false;
    sheet *s = sheet_open(&n->problem);
    const sheet_line *Pc = sheet_line_named(s, "Pc");
    bool ok = meanings_read(&told, s, n->task->means, why);
    for (size_t k = 0; Pc && k < n->page->count; k++) {
        const stated_value *v = &n->page->values[k];
        if (names_match(v->name, "Pc") && quantity_is_bare(v->value))
            n->unit_of_Pc =
                state_in_si(n, Pc, v->value) / strtod(v->value, NULL);
    }
    for (size_t k = 0; ok && k < n->page->count; k++) {
        const stated_value *v = &n->page->values[k];
        const sheet_line *line =
            strchr("TtPpsv", *v->name) || meanings_find(&told, v->name)
                ? page_name_of(s, &told, v->name).line
                : NULL;
        for (int which = 0; line && which <= STATED_PSAT; which++)
            if (strcmp(line->name, names[which]) == 0)
                n->state[k][which] = fmax(0, state_in_si(n, line, v->value));
    }
    meanings_free(&told);
    sheet_close(s);
    return ok;
}

static bool differs(double stated, double before)
{
    return stated > 0 && before > 0 && fabs(stated / before - 1) > SAME_STATE;
}

/* The part of the page at one state ends where T or P is given another value.
 * `now` is brought up to date. */
static size_t end_of_state(const notebook *n, size_t from, double now[3])
{
    double here[3] = {0};
    bool has_worked = false;
    size_t k = from;
    for (; k < n->page->count; k++) {
        const double *stated = n->state[k];
        if (has_worked && givens_is_plain(&n->task->problem->given) &&
            (differs(stated[STATED_T], now[STATED_T]) ||
             differs(stated[STATED_P], now[STATED_P])))
            break;
        for (int which = 0; which <= STATED_PSAT; which++)
            if (stated[which] > 0)
                now[which] = here[which] = stated[which];
        has_worked |= stated[STATED_T] == 0 && stated[STATED_P] == 0;
    }
    now[STATED_PSAT] = here[STATED_PSAT];
    return k;
}

/* The options' T and P stand if the page has one state. With no P at all, roots
 * are those at the page's own Psat. */
static bool set_state(notebook *n, const double now[3], bool has_several,
                      note_part *part, failure *why)
{
    givens given = n->task->problem->given;
    double P = now[STATED_P] > 0 || given.has[DATUM_P] ? now[STATED_P]
                                                       : now[STATED_PSAT];
    bool is_plain = !givens_goes_beyond_TP(&given);
    if (is_plain && now[STATED_T] > 0 && (has_several || !given.has[DATUM_T]))
        givens_set(&given, DATUM_T, now[STATED_T], TEMPERATURE, why);
    if (is_plain && P > 0 && (has_several || !given.has[DATUM_P]))
        givens_set(&given, DATUM_P, P, PRESSURE, why);
    part->lacks_T = is_plain && !given.has[DATUM_T];
    part->lacks_P = is_plain && !given.has[DATUM_P];
    n->problem = *n->task->problem;
    problem_restate(&n->problem, &given);
    return problem_settle(&n->problem, why);
}

bool notes_mark(const page_task *task, const stated_page *page,
                page_marks *marks, failure *why)
{
    notebook *n = memory_zeroed(1, sizeof *n);
    *n = (notebook){task, page, *task->problem,
                    memory_zeroed(page->count, sizeof *n->state), 0};
    bool ok = find_states(n, why);
    double now[3] = {0};
    note_part part = {.task = task, .page = page};
    for (int states = 0; ok && part.end < page->count; states++) {
        double T_before = now[STATED_T];
        part.first = part.end;
        part.end = end_of_state(n, part.first, now);
        if (differs(now[STATED_T], T_before))
            part.first_at_T = part.first;
        if (states < MOST_STATES &&
            set_state(n, now, part.first > 0 || part.end < page->count, &part,
                      why)) {
            ok = note_part_mark(&part, &n->problem, marks, why);
            continue;
        }
        for (size_t k = part.first; k < part.end; k++)
            marks->unread[page->values[k].line] = true;
    }
    free(n->state);
    free(n);
    return ok;
}
