#include "working/search.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/number.h"

/* What a test of the two phases is worked from. */
#define POTENTIALS                                                             \
    (TARGET_BIT(TARGET_LN_PHI) | TARGET_BIT(TARGET_PHI) |                      \
     TARGET_BIT(TARGET_F) | TARGET_BIT(TARGET_G_DEP))

void search_describe(const search_end *end, page_fault *fault)
{
    char *cause = fault->mistake;
    size_t size = sizeof fault->mistake;
    number gap = number_rounded(end->gap, 3);
    snprintf(fault->quantity, sizeof fault->quantity, "Psat");
    snprintf(fault->finding, sizeof fault->finding,
             "At %s it leaves Psat at %s, where the right one is %s.",
             show_quantity(end->T, TEMPERATURE).text,
             show_quantity(end->P, PRESSURE).text,
             show_quantity(end->Psat, PRESSURE).text);
    fault->effect = fabs(end->P - end->Psat) / fmax(end->P, end->Psat);
    if (end->fault == SEARCH_ONE_ROOT)
        snprintf(cause, size,
                 "One root serves for both phases, so they seem to match at "
                 "once. Search only where the cubic has three roots.%s",
                 end->is_one_sided ? " The test also has no abs, so a guess on "
                                     "the wrong side of Psat passes as it is."
                                   : "");
    else if (end->fault == SEARCH_LOOSE)
        snprintf(cause, size,
                 "The tolerance is too loose: the search stops while the "
                 "phases still differ by %s.",
                 gap.digits);
    else if (end->fault == SEARCH_ONE_SIDED)
        snprintf(
            cause, size,
            "The test has no abs, so it passes a difference of %s between "
            "the phases. The search must be able to move both up and down.",
            gap.digits);
    else if (end->fault == SEARCH_GUESS_KEPT)
        snprintf(
            cause, size,
            "The first guess is left as the answer. Psat is the pressure at "
            "which the two phases have the same φ.");
    else if (end->fault == SEARCH_UNFINISHED)
        snprintf(cause, size,
                 "The search has not finished: at this pressure the two phases "
                 "do not have the same φ.");
}

static search_end end_at(const script_marker *m, double T, double P,
                         bool *has_one_root)
{
    sheet *s = m->targets->sheet;
    targets_restate(m->targets, (double[STATE_VARIABLES]){T, P, 0});
    const sheet_line *Psat = sheet_find_by_own_name(s, "Psat");
    *has_one_root = !sheet_find_by_own_name(s, "Z_liquid") ||
                    !sheet_find_by_own_name(s, "Z_vapour");
    return (search_end){
        .T = T, .P = P, .Psat = Psat ? sheet_value(s, Psat) : NAN};
}

static bool is_astray(const search_end *end)
{
    return fabs(end->P / end->Psat - 1) > PSAT_DIFFERS;
}

/* A test that ended a loop, with the phases on one side and a number on the
 * other. Returns false if it is no such test. */
static bool judge_test(const script_marker *m, int at, bool has_faults,
                       search_end *end)
{
    const trace *t = &m->sample->trace;
    const finding *f = &m->now.found[at];
    if (t->nodes[at].left < 0 || !(f->from & POTENTIALS) ||
        !(f->state[TARGET_T] > 0) || !(f->state[TARGET_P] > 0))
        return false;
    const trace_node *test = &t->nodes[t->nodes[at].left];
    bool is_reversed = !m->now.found[test->left].from, has_one_root;
    int measured = is_reversed ? test->right : test->left,
        limit = is_reversed ? test->left : test->right;
    double gap = t->nodes[measured].value, tolerance = t->nodes[limit].value;
    *end = end_at(m, f->state[TARGET_T], f->state[TARGET_P], &has_one_root);
    end->gap = gap;
    int origin = trace_origin(t, measured);
    end->is_one_sided = t->nodes[origin < 0 || t->nodes[origin].left < 0
                                     ? measured
                                     : t->nodes[origin].left]
                            .op == TRACE_SUBTRACT;
    bool has_both = f->uses & USES_LIQUID && f->uses & USES_VAPOUR;
    if (m->now.found[limit].from || !(tolerance > 0) || !(has_both || gap == 0))
        return false;
    if (!is_astray(end) || gap > tolerance ||
        (has_faults && !end->is_one_sided))
        return true;
    if (gap == 0 && f->uses & (has_both ? USES_LONE_ROOT : USES_EQUATION))
        end->fault = SEARCH_ONE_ROOT;
    else if (gap < -tolerance)
        end->fault = SEARCH_ONE_SIDED;
    else if (!has_faults)
        end->fault = SEARCH_LOOSE;
    return true;
}

static bool is_called_Psat(const script_marker *m, int at)
{
    const sheet_line *line = m->names[m->sample->trace.nodes[at].site].line;
    return line && strcmp(line->name, "Psat") == 0;
}

/* The one T at which lines are worked from this pressure; or 0. */
static double T_used_with(const script_marker *m, double P)
{
    for (int k = 0; k < m->sample->trace.count; k++) {
        const finding *f = &m->now.found[k];
        if (f->is >= STEP_RIGHT && f->target->kind >= TARGET_Z &&
            f->state[TARGET_P] == P)
            return f->state[TARGET_T];
    }
    return 0;
}

/* With no test to go by: the last pressure that is called Psat and is worked
 * out by the page. One that is typed is a given. */
static script_search judge_answer(const script_marker *m)
{
    const trace *t = &m->sample->trace;
    script_search found = {.step = -1};
    for (int k = 0; k < t->count; k++) {
        const finding *f = &m->now.found[k];
        double P = f->state[TARGET_P];
        bool has_one_root;
        if (t->nodes[k].op != TRACE_STEP || f->is != STEP_STATE || !(P > 0) ||
            !(T_used_with(m, P) > 0))
            continue;
        search_end end = end_at(m, T_used_with(m, P), P, &has_one_root);
        bool is_iterated = m->sample->is_iterated[t->nodes[k].site];
        if (isfinite(end.Psat) && !is_astray(&end) && m->sample->is_final[k])
            return (script_search){.step = -1};
        if (!is_astray(&end) || !is_called_Psat(m, k) ||
            !m->sample->is_final[k] || !f->inputs)
            continue;
        end.fault = f->inputs & POTENTIALS && has_one_root  ? SEARCH_ONE_ROOT
                    : is_iterated || f->inputs & POTENTIALS ? SEARCH_UNEXPLAINED
                                                            : SEARCH_GUESS_KEPT;
        found = (script_search){k, end};
    }
    return found;
}

script_search search_in_script(const script_marker *m, bool has_faults)
{
    const trace *t = &m->sample->trace;
    script_search found = {.step = -1};
    bool has_test = false;
    if (m->targets->sheet->is.blend)
        return found;
    for (int k = 0; k < t->count; k++) {
        search_end end;
        if (t->nodes[k].op != TRACE_STEP ||
            t->sites[t->nodes[k].site].kind != SITE_TEST ||
            !judge_test(m, k, has_faults, &end))
            continue;
        has_test = true;
        /* Near the critical point any tolerance is loose. */
        bool counts = end.fault == SEARCH_LOOSE
                          ? m->sample->is_final[k]
                          : end.fault != SEARCH_UNEXPLAINED;
        if (counts && (found.step < 0 || m->sample->is_final[k]))
            found = (script_search){k, end};
    }
    bool is_asked = !m->task->problem->given.has[DATUM_P];
    return has_test || has_faults || t->is_cut_short || !is_asked
               ? found
               : judge_answer(m);
}
