#include "working/replay.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/number.h"
#include "working/cubic.h"

/* Relative: a root that a loop or a solver found, and the most that anything
 * may be out and yet be known by its value, with its name and without. */
#define ITERATION_DIFFERS 2e-3
#define MOST_SLACK 0.02
#define MOST_SLACK_UNNAMED 0.004
/* Relative: what arithmetic leaves between two ways to the same number. */
#define SAME_VALUE 1e-9

/* A step that is right at a state of its own is better evidence than one that
 * is right at the problem's. A root is worth more than all its coefficients. */
enum { MERIT_OF_VALUE = 1, MERIT_OF_STATE = 1, MERIT_OF_ROOT = 4 };

void replay_open(replay *r)
{
    size_t count = (size_t)r->sample->trace.count;
    r->values = memory_zeroed(count, sizeof *r->values);
    r->found = memory_zeroed(count, sizeof *r->found);
}

void replay_close(replay *r)
{
    free(r->values);
    free(r->found);
}

bool replay_is_copy(const replay *r, int at)
{
    return trace_origin(&r->sample->trace, at) != at;
}

bool finding_has_one_state(const finding *f)
{
    return !isnan(f->state[TARGET_T]) && !isnan(f->state[TARGET_P]) &&
           !isnan(f->state[TARGET_GIVEN_V]);
}

static void inherit(finding *f, const finding *from)
{
    for (int k = 0; k < STATE_VARIABLES; k++) {
        if (f->state[k] == 0)
            f->state[k] = from->state[k];
        else if (from->state[k] != 0 &&
                 !(fabs(from->state[k] / f->state[k] - 1) < SAME_VALUE))
            f->state[k] = NAN;
    }
    f->from |= from->from;
    f->uses |= from->uses;
    f->components |= from->components;
    if (from->last_mended > f->last_mended)
        f->last_mended = from->last_mended;
}

/* Each operand in turn is moved by its slack, and the changes are added. */
static double slack_of(replay *r, int at, const int *operands, int count)
{
    const trace *t = &r->sample->trace;
    double slack = t->nodes[at].slack;
    for (int k = 0; k < count; k++) {
        double *x = &r->values[operands[k]], kept = *x;
        if (!(r->found[operands[k]].slack > 0))
            continue;
        *x += r->found[operands[k]].slack;
        slack += fabs(trace_work(t, at, r->values) - r->values[at]);
        *x = kept;
    }
    return slack;
}

static void work_node(replay *r, int at)
{
    const trace *t = &r->sample->trace;
    const trace_node *n = &t->nodes[at];
    finding *f = &r->found[at];
    int operands[MOST_DEGREE + 1], count = trace_operands(n, operands);
    *f = (finding){.last_mended = -1};
    for (int k = 0; k < count; k++) {
        inherit(f, &r->found[operands[k]]);
        if (t->nodes[operands[k]].op == TRACE_STEP &&
            !isfinite(r->values[operands[k]]))
            f->uses |= USES_UNSURE;
    }
    r->values[at] = trace_work(t, at, r->values);
    if (n->op == TRACE_SOLUTION) {
        r->values[at] =
            trace_solve(t, n->left, n->right, r->values, n->value, NAN);
        r->targets->effort += 10L * (n->right - n->left);
        f->state[TARGET_GIVEN_V] = 0; /* the unknown itself */
        f->from &= ~TARGET_BIT(TARGET_GIVEN_V);
    } else {
        f->slack = slack_of(r, at, operands, count);
    }
    if (n->op == TRACE_SOLUTION || n->op == TRACE_ROOT ||
        trace_is_radical(t, at))
        f->uses |= USES_EQUATION;
    if (n->op == TRACE_ROOT && n->rank == ROOT_LONE)
        f->uses |= USES_LONE_ROOT;
    if (n->is_unsure || (n->op == TRACE_STEP && n->left < 0))
        f->uses |= USES_UNSURE;
    if (n->op == TRACE_STEP && t->sites[n->site].kind == SITE_SUPPLIED)
        f->uses |= USES_SUPPLIED;
    f->inputs = f->from;
}

static bool was_iterated(const replay *r, int at)
{
    const trace_node *n = &r->sample->trace.nodes[at];
    return r->sample->is_iterated[n->site] ||
           (n->left >= 0 &&
            r->sample->trace.nodes[n->left].op == TRACE_SOLUTION);
}

/* Among so many lines and units, some would fit by chance. So a step that uses
 * a P is no line without one, and one that uses no root is no line with one,
 * unless it has the line's name. Nor is a round number. */
static bool could_be(const replay *r, int at, const target *which)
{
    const finding *f = &r->found[at];
    target_set extra = f->from & TARGETS_OF_STATE & ~which->needs;
    bool has_V = f->from & TARGET_BIT(TARGET_GIVEN_V);
    if (!f->from && which->kind == TARGET_V && r->targets->V > 0 &&
        !(f->uses & USES_EQUATION))
        return false; /* it is the given V */
    if (which->kind == TARGET_Q)
        extra &= ~TARGET_BIT(TARGET_P); /* which cancels in A/B */
    if (which->kind >= TARGET_Z)
        extra &= ~TARGET_BIT(TARGET_GIVEN_V);
    if (which->kind == TARGET_PRESSURE || which->kind == TARGET_IDEAL_P)
        return has_V && !extra;
    if ((f->uses & USES_EQUATION && which->kind < TARGET_Z) ||
        (which->kind > TARGET_DENSITY && f->from &&
         !(f->from & TARGET_BIT(TARGET_Z)) &&
         (!has_V || f->from & TARGET_BIT(TARGET_P))))
        return false;
    if (extra || which->kind == r->named[at] ||
        which->kind == TARGET_COMPOSITION)
        return !extra && (which->kind != TARGET_COMPOSITION || !f->from);
    if (which->kind >= TARGET_Z)
        return (has_V && f->from >> TARGET_R) ||
               f->from & TARGET_BIT(TARGET_Z) ||
               (which->kind <= TARGET_MOLAR_DENSITY &&
                (f->uses & USES_EQUATION || was_iterated(r, at)));
    if (which->kind <= TARGET_OMEGA_B && f->from & ~TARGET_BIT(which->kind))
        return which->kind == TARGET_R || which->kind == TARGET_TC ||
               which->kind == TARGET_PC;
    if (which->needs & TARGET_BIT(TARGET_P) && !(f->from >> TARGET_P))
        return false;
    bool has_few_units =
        dimension_is_number(which->dimension) || which->kind <= TARGET_PC;
    return f->from ||
           ((r->named[at] > TARGET_OMEGA || r->named[at] < TARGET_R) &&
            number_round(r->values[at], has_few_units ? 2 : 3) !=
                r->values[at]);
}

static double tolerance_for(const replay *r, int at, const target *which)
{
    bool is_root = which->kind >= TARGET_Z && which->kind <= TARGET_MIDDLE_V;
    double relative = is_root && was_iterated(r, at) &&
                              !(r->found[at].from & TARGET_BIT(TARGET_Z))
                          ? ITERATION_DIFFERS
                          : CONSTANTS_DIFFER;
    double slack = r->found[at].slack;
    /* A constant may be rounded to two figures, or cut short: 0.082. */
    if (which->kind == r->named[at] && which->kind <= TARGET_MOLAR_MASS &&
        number_round(r->values[at], 2) == r->values[at])
        slack =
            number_last_place(r->values[at], which->kind == TARGET_R ? 2 : 3) /
            2;
    return relative +
           fmin(slack / fabs(r->values[at]),
                which->kind == r->named[at] ? MOST_SLACK : MOST_SLACK_UNNAMED);
}

static void place_step(replay *r, int at, const target *which, double si,
                       double unit)
{
    finding *f = &r->found[at];
    const targets *t = r->targets;
    const double problem_state[] = {t->T, t->P, t->V};
    f->target = which;
    f->unit = unit;
    f->worked = r->values[at];
    f->right = si / unit;
    for (int k = 0; k < STATE_VARIABLES; k++)
        if (f->state[k] == 0 && which->needs & TARGET_BIT(k) &&
            !(f->from & TARGET_BIT(TARGET_GIVEN_V)))
            f->state[k] = problem_state[k];
    if (which->kind >= TARGET_Z && !(f->from & TARGET_BIT(TARGET_P)) &&
        f->state[TARGET_P] > 0)
        f->state[TARGET_GIVEN_V] = 0;
    f->from |= which->needs | TARGET_BIT(which->kind);
    f->uses &= ~(unsigned)USES_DOUBTFUL;
    f->components = which->line->row->subscripts == 1
                        ? UINT64_C(1) << which->line->at.i % 64
                        : 0;
    if (which->kind >= TARGET_Z && which->line->at.phase != FEED) {
        f->uses &= ~(unsigned)(USES_LIQUID | USES_VAPOUR);
        f->uses |= which->line->at.phase == LIQUID ? USES_LIQUID : USES_VAPOUR;
    }
    if (which->kind == TARGET_MIDDLE_Z || which->kind == TARGET_MIDDLE_V)
        f->uses |= USES_UNSURE;
}

/* A step that only happens to be near a line, as Z - B is near Z, must keep its
 * own value. */
static void accept(replay *r, int at, const target *which, double si,
                   double unit)
{
    finding *f = &r->found[at];
    bool has_state =
        !(which->needs & TARGETS_OF_STATE & ~TARGET_BIT(TARGET_Z) & ~f->from);
    place_step(r, at, which, si, unit);
    f->is = STEP_RIGHT;
    f->merit = MERIT_OF_VALUE + (has_state ? MERIT_OF_STATE : 0);
    if (r->sample->trace.sites[r->sample->trace.nodes[at].site].kind ==
        SITE_EQUATION)
        f->merit += MERIT_OF_ROOT;
    double gap = fabs(f->worked - f->right);
    bool is_rounding = gap <= f->slack + SAME_VALUE * fabs(f->right) ||
                       which->kind == r->named[at] || was_iterated(r, at);
    r->values[at] = is_rounding ? f->right : f->worked;
    f->slack = is_rounding ? 0 : f->slack + gap;
}

static bool recognise(replay *r, int at, const double *right)
{
    const targets *t = r->targets;
    const target *best = NULL;
    double value = r->values[at], least = INFINITY, best_unit = 1;
    for (const target *which = t->all; which < t->all + t->count; which++) {
        double si = right[which - t->all];
        bool is_negated = si * value < 0;
        if (!isnormal(si) || (fabs(si) == 1 && which->kind != r->named[at]) ||
            (is_negated && !target_has_either_sign(which->kind)) ||
            !could_be(r, at, which))
            continue;
        double unit = targets_nearest_unit(t, which, value, si) *
                      (is_negated ? -1 : 1),
               error = fabs(value * unit / si - 1);
        if (error > tolerance_for(r, at, which))
            continue;
        /* Of two that fit, the name decides, and then the nearer. */
        error =
            which->kind == r->named[at] ? error - 1 : fmax(error, SAME_VALUE);
        if (error < least) {
            least = error;
            best = which;
            best_unit = unit;
        }
    }
    r->targets->effort += (long)t->count;
    if (best)
        accept(r, at, best, right[best - t->all], best_unit);
    return best;
}

/* Of the role's lines, that of the step's phase or rank; and then the nearest.
 */
static const target *line_for_role(const replay *r, int at,
                                   const site_role *role, const double *right)
{
    const targets *t = r->targets;
    const trace_node *n = &r->sample->trace.nodes[at];
    const trace_node *root = n->left < 0 ? n : &r->sample->trace.nodes[n->left];
    unsigned phases = r->found[at].uses & (USES_LIQUID | USES_VAPOUR);
    if (root->op == TRACE_ROOT && root->rank != ROOT_LONE)
        phases = root->rank == ROOT_LARGEST ? USES_VAPOUR : USES_LIQUID;
    bool is_middle = root->op == TRACE_ROOT && root->rank == ROOT_BETWEEN;
    target_kind kind =
        is_middle && (role->kind == TARGET_Z || role->kind == TARGET_V)
            ? role->kind + 1
            : role->kind;
    const target *best = NULL;
    double least = INFINITY;
    for (const target *which = t->all; which < t->all + t->count; which++) {
        double si = right[which - t->all];
        if (which->kind != kind || !isfinite(si))
            continue;
        double distance =
            fabs(log(fabs(r->values[at] * role->unit.scale / si)));
        if (!t->sheet->is.blend &&
            phases ==
                (which->line->at.phase == LIQUID ? USES_LIQUID : USES_VAPOUR))
            distance = -1;
        if (r->found[at].components == UINT64_C(1) << which->line->at.i % 64 &&
            t->sheet->is.blend)
            distance = -1;
        if (!best || distance < least) {
            best = which;
            least = distance;
        }
    }
    return best;
}

static bool mend(replay *r, int at, const site_role *role, const double *right)
{
    finding *f = &r->found[at];
    const target *which = line_for_role(r, at, role, right);
    if (!which || r->sample->trace.nodes[at].imaginary != 0)
        return false;
    place_step(r, at, which, right[which - r->targets->all], role->unit.scale);
    f->is = STEP_MENDED;
    f->last_mended = at;
    f->slack = 0;
    r->values[at] = f->right;
    return true;
}

/* It keeps the value that the script gave it, however it was found. */
static void take_as_state(replay *r, int at, const site_role *role)
{
    finding *f = &r->found[at];
    double value = r->sample->trace.nodes[at].value,
           si = unit_to_si(&role->unit, value);
    *f = (finding){.from = TARGET_BIT(role->kind),
                   .inputs = f->from,
                   .uses = f->uses & USES_SUPPLIED,
                   .last_mended = -1,
                   .is = STEP_STATE,
                   .target = targets_first(r->targets, role->kind),
                   .unit = role->unit.scale,
                   .worked = value};
    f->state[role->kind] = si > 0 && isfinite(si) ? si : NAN;
    r->values[at] = value;
}

/* 0, 1 and √2 are mathematics, but any other number that is named and is no
 * line may be a mass or a heat capacity. */
static bool is_stranger(const replay *r, int at)
{
    const finding *f = &r->found[at];
    double x = fabs(r->values[at]);
    target_kind named = r->named[at];
    if (f->from || f->is != STEP_UNPLACED || named == TARGET_Z)
        return false;
    if (named >= TARGET_R && named <= TARGET_MOLAR_MASS)
        return true;
    bool is_mathematics =
        x == 0 || x == 1 || (f->slack == 0 && number_round(x, 10) != x);
    return !is_mathematics && !r->serves[at] &&
           r->sample->trace.sites[r->sample->trace.nodes[at].site].kind !=
               SITE_ITEM;
}

static void mark_step(replay *r, int at)
{
    const trace *t = &r->sample->trace;
    const trace_node *n = &t->nodes[at];
    const site_role *role = &r->roles[n->site];
    finding *f = &r->found[at];
    if (role->is == ROLE_STATE) {
        take_as_state(r, at, role);
        return;
    }
    if (replay_is_copy(r, at) && role->is == ROLE_NONE) {
        int source = n->left;
        while (t->nodes[source].op != TRACE_STEP)
            source = t->nodes[source].left;
        *f = r->found[source];
        f->merit = 0;
        f->uses |= n->is_unsure ? USES_UNSURE : 0;
    } else if (finding_has_one_state(f) &&
               t->sites[n->site].kind != SITE_TEST) {
        const double *right = targets_at(r->targets, f->state);
        bool is_placed = isnormal(r->values[at]) && !role->overrules &&
                         recognise(r, at, right);
        /* Only the last of an iteration's values is meant to be the root. */
        bool is_trial = role->kind >= TARGET_Z &&
                        r->sample->is_iterated[n->site] &&
                        !r->sample->is_final[at] && !(f->uses & USES_EQUATION);
        if (!is_placed && !is_trial &&
            (role->is == ROLE_FAULTY || role->is == ROLE_EXCUSED))
            is_placed = mend(r, at, role, right);
        if (!is_placed && t->sites[n->site].kind == SITE_EQUATION) {
            f->merit = cubic_compare(r, at).right_count;
            f->uses |= USES_UNSURE;
        }
    }
    /* An iteration may pass a root, and go on. */
    if (f->is == STEP_UNPLACED && r->sample->is_iterated[n->site] &&
        !(f->uses & USES_EQUATION) &&
        (r->named[at] == TARGET_Z || r->named[at] == TARGET_V))
        f->from &= TARGET_BIT(TARGET_Z) - 1;
    if (role->is == ROLE_FOREIGN && f->is == STEP_UNPLACED)
        f->uses |= USES_FOREIGN;
    if (is_stranger(r, at))
        f->uses |= USES_STRANGER;
}

int replay_run(replay *r, const replay *before, int site)
{
    const trace *t = &r->sample->trace;
    bool *changed = memory_zeroed((size_t)t->count, sizeof *changed);
    int merit = 0;
    if (before) {
        memcpy(r->values, before->values, (size_t)t->count * sizeof *r->values);
        memcpy(r->found, before->found, (size_t)t->count * sizeof *r->found);
    }
    for (int k = 0; k < t->count; k++) {
        const trace_node *n = &t->nodes[k];
        int operands[MOST_DEGREE + 1];
        changed[k] = !before || (n->op == TRACE_STEP && n->site == site);
        for (int i = trace_operands(n, operands); i-- > 0;)
            changed[k] |= changed[operands[i]];
        if (changed[k])
            work_node(r, k);
        if (changed[k] && n->op == TRACE_STEP)
            mark_step(r, k);
        r->targets->effort += changed[k] ? 4 : 1;
        /* Among all a loop's steps, some would be right by chance. */
        r->found[k].merit = r->sample->is_final[k] ? r->found[k].merit : 0;
        merit += r->found[k].merit;
    }
    free(changed);
    return merit;
}
