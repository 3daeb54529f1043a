/* Opens each state of a variant when it is first wanted. */
#include "lab/states.h"

#include <stdlib.h>
#include <string.h>

#include "lab/comparison.h"
#include "problem/solve.h"
#include "support/memory.h"

enum { DEEPEST_DEFINITION = 24, MOST_DRAWS = 200 };

bool lab_states_enter(lab_states *c, failure *why)
{
    return ++c->depth <= DEEPEST_DEFINITION ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "this is defined in terms of itself");
}

bool lab_states_leave(lab_states *c, bool ok, size_t line, failure *why)
{
    c->depth--;
    if (!ok && !c->placed)
        keyfile_error(&c->variant.lab->file, line, why, "%s", why->message);
    c->placed = !ok;
    return ok;
}

/* A T or P that a lab leaves out is chosen for it, which is harmless where it
 * asks only for a or Psat. But an amount or a process would depend on it. */
static bool check_is_fixed(const problem *p, failure *why)
{
    givens rest = p->given;
    rest.has[DATUM_P2] = false;
    return givens_is_plain(&rest) || givens_goes_beyond_TP(&rest) ||
           (rest.has[DATUM_T] && rest.has[DATUM_P]) ||
           failure_set(
               why, FAILURE_BAD_INPUT,
               "these conditions do not fix the state; give two of T, P, V, "
               "rho, "
               "quality, H, S and U, or one with an amount and a volume");
}

static void claim_own_names(const lab *l, sheet *s)
{
    for (size_t k = 0; k < l->variable_count; k++)
        sheet_yield_name(s, l->variables[k].name);
    for (size_t k = 0; k < l->question_count; k++)
        if (!l->questions[k].quantity)
            sheet_yield_name(s, l->questions[k].name);
}

static lab_state *open_state(lab_states *c, const condition_values values,
                             failure *why)
{
    problem_inputs typed = conditions_inputs(values);
    lab_state *s = memory_zeroed(1, sizeof *s);
    if (!problem_parse(&typed, c->fluids, &s->problem, NULL, why) ||
        !check_is_fixed(&s->problem, why) ||
        !problem_settle(&s->problem, why)) {
        free(s);
        return NULL;
    }
    walk_open(&s->walk, &s->problem, c->notation);
    s->walk.sheet->keeps_to_given = true;
    claim_own_names(c->variant.lab, s->walk.sheet);
    custom_lines_make_room(s->walk.sheet);
    return c->all[c->count++] = s;
}

void lab_states_close(lab_states *c)
{
    for (size_t i = 0; i < c->count; i++) {
        walk_close(&c->all[i]->walk);
        free(c->all[i]);
    }
    for (int k = 0; k < CONDITION_COUNT; k++)
        free(c->values[k]);
    free(c->handovers);
    free((void *)c->told);
}

static bool is_worked_out(const char *value)
{
    return value && (strchr(value, '{') || lab_name_is_fraction(value));
}

static char *work_out(lab_states *c, const char *value, failure *why)
{
    char *result = NULL;
    if (lab_name_is_fraction(value))
        return lab_name_fraction(c, c->given, value, why);
    size_t told = c->told_count; /* nobody reads this text */
    bool ok = lab_template_fill(c, c->given, value, false, &result, why);
    c->told_count = told;
    if (ok)
        return result;
    free(result);
    return NULL;
}

/* A condition such as `P = {Psat}` needs a worksheet before there is one. So it
 * is worked out on a draft, which has the fluid, T and P as far as they are
 * known. */
static bool work_out_on_draft(lab_states *c, int key, failure *why)
{
    lab_states draft = {
        .variant = c->variant, .fluids = c->fluids, .notation = c->notation};
    for (int k = 0; k < CONDITION_COUNT; k++)
        if (c->values[k] && !is_worked_out(c->values[k]) &&
            (lab_conditions[k].part <= OF_FLUID || k == KEY_T || k == KEY_P) &&
            (lab_conditions[k].part != OF_FLUID ||
             !is_worked_out(c->values[KEY_MIX])))
            draft.values[k] = memory_copy_string(c->values[k]);
    draft.given = open_state(&draft, (const char **)draft.values, why);
    char *value = draft.given ? work_out(&draft, c->values[key], why) : NULL;
    c->placed = draft.placed;
    lab_states_close(&draft);
    free(c->values[key]);
    c->values[key] = value;
    return value != NULL;
}

/* The draft may have lacked something that the value depends on. */
static bool holds_when_all_is_known(lab_states *c, int key, failure *why)
{
    char *typed = variant_condition(&c->variant, key);
    bool ok = !is_worked_out(typed);
    char *again = ok ? NULL : work_out(c, typed, why);
    if (again)
        ok = strcmp(again, c->values[key]) == 0 ||
             failure_set(why, FAILURE_BAD_INPUT,
                         "`%s = %s` depends on itself, or on a condition that "
                         "is not yet known; make it a [state] of its own",
                         lab_conditions[key].name, typed);
    free(typed);
    free(again);
    return ok;
}

static bool open_given(lab_states *c, const variant *v, const catalogue *fluids,
                       notation n, failure *why)
{
    *c = (lab_states){.variant = *v, .fluids = fluids, .notation = n};
    bool ok = lab_states_enter(c, why);
    for (int k = 0; k < CONDITION_COUNT; k++)
        c->values[k] = variant_condition(v, k);
    for (int of_state = 0; of_state < 2; of_state++)
        for (int k = 0; ok && k < CONDITION_COUNT; k++)
            if ((lab_conditions[k].part > OF_FLUID) == of_state &&
                is_worked_out(c->values[k]))
                ok = work_out_on_draft(c, k, why);
    c->given = ok ? open_state(c, (const char **)c->values, why) : NULL;
    ok = c->given != NULL;
    for (int k = 0; ok && k < CONDITION_COUNT; k++)
        ok = holds_when_all_is_known(c, k, why);
    return lab_states_leave(c, ok, v->section->line, why);
}

static bool test_requirement(lab_states *c, bool *holds, failure *why)
{
    const lab_section *section = c->variant.section;
    *holds = true;
    bool ok = lab_states_enter(c, why) &&
              (!section->require ||
               lab_comparison_holds(c, c->given, FOR_REQUIRE, section->require,
                                    holds, why));
    return lab_states_leave(c, ok, section->line, why);
}

bool lab_states_open(lab_states *c, const variant *v, const catalogue *fluids,
                     notation n, failure *why)
{
    variant drawn = *v;
    for (uint64_t draws = 1;; variant_redraw(&drawn, draws++)) {
        bool holds;
        if (!open_given(c, &drawn, fluids, n, why) ||
            !test_requirement(c, &holds, why))
            return false;
        if (holds)
            return true;
        if (draws == MOST_DRAWS)
            return keyfile_error(&v->lab->file, v->section->line, why,
                                 "`require` failed %d variants in a row",
                                 MOST_DRAWS);
        lab_states_close(c);
    }
}

void lab_states_hand_over(lab_states *c, state_line from, state_line to)
{
    MEMORY_GROW(c->handovers, c->handover_count);
    c->handovers[c->handover_count++] = (handover){from, to};
}

/* With `P = {Psat}`, a student's own Psat becomes their P. The first release
 * did not do this, so it is done only where that had no marks to keep. */
static void hand_over_condition(lab_states *c, lab_state *s, int key,
                                const char *value)
{
    size_t length = strcspn(value, "}");
    const sheet_line *to =
        sheet_line_named(s->walk.sheet, lab_conditions[key].name);
    if (*value != '{' || !value[length] || value[length + 1] || !to ||
        !to->given)
        return;
    char *name = text_format("%.*s", (int)length - 1, value + 1);
    state_line from = lab_name_find(c, c->given, name, &(failure){0});
    if (from.line && from.line->dimension == to->dimension)
        lab_states_hand_over(c, from, (state_line){s, to});
    free(name);
}

/* Another fluid has its own constants; a named state, its own conditions. */
static bool is_inherited(const condition_values own, int key, bool is_named)
{
    if (lab_conditions[key].part == OF_FLUID)
        return !own[KEY_FLUID] && !own[KEY_MIX];
    return lab_conditions[key].part == OF_MODEL || !is_named;
}

static lab_state *open_other(lab_states *c, const condition_values own,
                             bool is_named, size_t line, failure *why)
{
    condition_values values;
    char *worked[CONDITION_COUNT] = {0};
    bool ok = lab_states_enter(c, why);
    for (int k = 0; ok && k < CONDITION_COUNT; k++) {
        ok = !own[k] || (worked[k] = work_out(c, own[k], why));
        values[k] = own[k]                           ? worked[k]
                    : is_inherited(own, k, is_named) ? c->values[k]
                                                     : NULL;
    }
    lab_state *s = ok ? open_state(c, values, why) : NULL;
    for (int k = 0; k < CONDITION_COUNT; k++) {
        if (s && own[k] && (is_named || *c->variant.course))
            hand_over_condition(c, s, k, own[k]);
        free(worked[k]);
    }
    lab_states_leave(c, s != NULL, line, why);
    return s;
}

lab_state *lab_states_named(lab_states *c, const char *name, failure *why)
{
    const lab *l = c->variant.lab;
    const lab_section *state = lab_state_named(l, name);
    if (strcmp(name, "given") == 0)
        return c->given;
    if (!state) {
        failure_set(why, FAILURE_BAD_INPUT, "there is no [state %.40s]", name);
        return NULL;
    }
    lab_state **s = &c->states[state - l->states];
    if (!*s)
        *s = open_other(c, state->values, true, state->line, why);
    return *s;
}

static bool same_conditions(const condition_values a, const condition_values b)
{
    for (int k = 0; k < CONDITION_COUNT; k++)
        if (strcmp(a[k] ? a[k] : "", b[k] ? b[k] : "") != 0)
            return false;
    return true;
}

/* A run of questions with the same conditions shares one state, so that a
 * student's values carry forward along it. */
lab_state *lab_states_of_question(lab_states *c, const question *q,
                                  failure *why)
{
    const question *first = c->variant.lab->questions;
    if (q->state)
        return lab_states_named(c, q->state, why);
    if (same_conditions(q->conditions, (condition_values){0}))
        return c->given;
    while (q > first && same_conditions(q->conditions, q[-1].conditions))
        q--;
    lab_state **s = &c->of_question[q - first];
    if (!*s)
        *s = open_other(c, q->conditions, false, q->line, why);
    return *s;
}
