#include "tutor/slip_odds.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/presence.h"
#include "support/memory.h"
#include "tutor/tolerance.h"

/* Relative: two slips that give this are one piece of evidence. */
#define SAME_VALUE 1e-7
/* Relative: five figures barely tell two such slips apart. */
#define NEARLY_SAME_VALUE 1e-4
/* Of the tolerance: a slip that does less is never marked wrong. */
#define LEAST_HARM 0.8
/* Relative: round constants and five-figure lines do no more than this. */
#define MOST_ROUNDING_ON_THE_WAY 0.0015
/* A fit that misses the last figure must explain all but this of the error. */
#define LOOSEST_SHARE 0.02
/* Margins, so that a tie does not hang on the last bit. */
#define JUST_OVER 1.001
#define JUST_UNDER 0.99
/* Beyond so many lines back, a slip gets no less likely. */
#define FURTHEST_DISCOUNT 3
/* So many slips are worked, however dear each is. */
#define ALWAYS_TRIED 60
/* About how many nodes stand under a Σ. */
#define NODES_IN_A_SUM 10

/* However many figures are typed, those of the inputs were few. */
#define LEAST_ROUNDING 3e-6

/* About 20 ms of work. */
#define NODES_TO_EVALUATE 2.5e5

static const struct {
    double prior;  /* multiplies a slip's own weight, to compare circles */
    double noise;  /* the relative miss that rounding on the way may explain */
    double chance; /* of a coincidence, above which a slip is not named */
} circles[CIRCLE_COUNT] = {[WELL_KNOWN] = {5, 1e-3, 0.007},
                           [IN_THIS_LINE] = {1, 4e-4, 0.0045},
                           [UPSTREAM] = {0.3, 2e-4, 0.0015}};

attempt *slip_odds_attempt(slip_odds *e, const suspect *s)
{
    attempt *a = e->attempts[s->with_own];
    attempt_slip(a, s->slip, NULL);
    attempt_work(a, WORKED_EXACTLY);
    attempt_keep_phases(a, s->circle != WELL_KNOWN);
    return a;
}

static bool alike(double x, double y)
{
    return fabs(x - y) <= SAME_VALUE * fabs(x);
}

/* Whether the slip takes a number from a T or P that nobody gave. A line that a
 * search works again for each trial is no such thing, until it is miscopied. */
static bool leans_on_example(const sheet *s, const slip *which)
{
    bool copies = which->is_miscopy || which->key == SLIP_ROUNDING;
    for (const slip_edit *e = which->edits; e < which->edits + which->count;
         e++) {
        bool is_reworked = line_lacks(row_first_line(e->row));
        for (int k = 0; k < e->tree->count; k++) {
            const node *n = &e->tree->node[k];
            if (n->kind == NODE_SYMBOL && n->slot >= 0 &&
                (copies ||
                 ((n->is_new || n->is_right_value) && !is_reworked)) &&
                line_lacks(row_first_line(s->rows[n->slot])))
                return true;
        }
    }
    return false;
}

/* Tries the slips that have been listed since `first`. One that leaves the
 * value as it was, or right, explains nothing. */
static void try_slips(slip_odds *e, size_t first, slip_circle c)
{
    double right = sheet_value(e->sheet, e->line), harmless[2] = {right, right};
    size_t most = e->count + 2 * (e->slips.count - first);
    e->suspects = memory_resize(e->suspects, most + 1, sizeof *e->suspects);
    if (e->attempts[1])
        harmless[1] = attempt_value(
            slip_odds_attempt(e, &(suspect){.circle = c, .with_own = true}),
            e->line);
    const problem *p = e->sheet->problem;
    bool is_open = problem_lacks_T(p) != problem_lacks_P(p);
    int ways = alike(harmless[0], harmless[1]) ? 1 : 2;
    for (size_t k = first; k < e->slips.count; k++) {
        if (is_open && leans_on_example(e->sheet, e->slips.slips[k]))
            continue;
        for (int own = 0; own < ways && e->slips.slips[k]->weight > 0; own++) {
            suspect s = {e->slips.slips[k], c, own,
                         .weight = e->slips.slips[k]->weight};
            s.si = attempt_value(slip_odds_attempt(e, &s), e->line);
            if (isfinite(s.si) && !alike(s.si, harmless[own]) &&
                fabs(s.si - right) > LEAST_HARM * USUAL_TOLERANCE * fabs(right))
                e->suspects[e->count++] = s;
        }
    }
}

static int by_value(const void *left, const void *right)
{
    const suspect *a = left, *b = right;
    return a->circle != b->circle ? (int)a->circle - (int)b->circle
                                  : (a->si > b->si) - (a->si < b->si);
}

/* Another line, another model, or another model's constant in this line. */
static void try_mix_ups(slip_odds *e, const int distance[MOST_ROWS])
{
    size_t first = e->slips.count;
    sheet *s = e->sheet;
    slips_of_other_lines(&e->slips, s, e->line->row);
    slips_of_other_models(&e->slips, s, NULL);
    for (int r = 0; r < s->row_count; r++)
        if (distance[r] == 1 && s->rows[r]->entry.role == LINE_GIVEN)
            slips_of_other_models(&e->slips, s, s->rows[r]);
    try_slips(e, first, IN_THIS_LINE);
}

/* The further back a line is, the less likely that its slip went unnoticed. */
static void list_slips(slip_odds *e, const sheet_row *row, int distance)
{
    size_t first = e->slips.count;
    slips_in_row(&e->slips, e->sheet, row);
    for (size_t k = first; k < e->slips.count && distance > 0; k++)
        e->slips.slips[k]->weight *=
            2.0 / (1 + fmin(distance, FURTHEST_DISCOUNT));
}

static int by_weight(const void *left, const void *right)
{
    const slip *a = *(slip *const *)left, *b = *(slip *const *)right;
    return a->weight != b->weight
               ? (a->weight < b->weight) - (a->weight > b->weight)
               : a->number - b->number;
}

/* A search, as for Psat, or a sum over many pairs, leaves time for only the
 * likelier slips. The rest get no weight. */
static void keep_affordable(slip_odds *e, size_t first,
                            const int distance[MOST_ROWS])
{
    const sheet *s = e->sheet;
    double cost = 0, repeats = 1, n = (double)s->problem->system.n;
    for (int r = 0; r < s->row_count; r++) {
        const sheet_row *row = s->rows[r];
        if (distance[r] < 0)
            continue;
        for (int k = 0; k < row->tree->count; k++)
            cost += row->tree->node[k].kind == NODE_SUM
                        ? NODES_IN_A_SUM * n * n
                        : pow(n, row->subscripts);
        repeats += solver_kinds[row->entry.solver].passes;
    }
    size_t most =
        first + ALWAYS_TRIED + (size_t)(NODES_TO_EVALUATE / (cost * repeats));
    if (most >= e->slips.count)
        return;
    qsort((void *)(e->slips.slips + first), e->slips.count - first,
          sizeof(slip *), by_weight);
    for (size_t k = most; k < e->slips.count; k++)
        e->slips.slips[k]->weight = 0;
}

/* People go from ln φ to φ, or from (H − H*)/(RT) to joules, in one breath. So
 * a short formula with one worked input counts as one line with that input. */
static void join_last_step(const sheet *s, const sheet_row *row,
                           int distance[MOST_ROWS])
{
    int worked = 0, input = 0;
    for (int k = 0; k < row->input_count; k++) {
        if (s->rows[row->inputs[k]]->entry.role != LINE_GIVEN) {
            worked++;
            input = row->inputs[k];
        }
    }
    if (worked == 1 && row->entry.role == LINE_FORMULA && !row->entry.label &&
        s->rows[input]->entry.label)
        distance[input] = 0;
}

void slip_odds_gather(slip_odds *e, sheet *s, const sheet_line *line,
                      const answer_set *own, slip_circle widest)
{
    int distance[MOST_ROWS];
    *e = (slip_odds){.sheet = s, .line = line};
    e->attempts[0] = answer_set_told_attempt(s, own);
    e->attempts[1] =
        own && own->count ? answer_set_attempt(s, own, line) : NULL;
    slips_well_known(&e->slips, s);
    try_slips(e, 0, WELL_KNOWN);
    sheet_row_distances(s, line->row, distance);
    join_last_step(s, line->row, distance);
    if (widest >= IN_THIS_LINE)
        try_mix_ups(e, distance);
    for (slip_circle c = IN_THIS_LINE; c <= widest; c++) {
        size_t first = e->slips.count;
        for (int r = 0; r < s->row_count; r++)
            if (distance[r] >= 0 && (distance[r] > 0) == (c == UPSTREAM))
                list_slips(e, s->rows[r], distance[r]);
        keep_affordable(e, first, distance);
        try_slips(e, first, c);
    }
}

void slip_odds_free(slip_odds *e)
{
    attempt_close(e->attempts[0]);
    attempt_close(e->attempts[1]);
    slips_free(&e->slips);
    free(e->suspects);
}

static double falling(double x, double width)
{
    return exp(-fabs(x) / width) / (2 * width);
}

/* Where the values of unknown mistakes are taken to lie, in x =
 * ln(value/right): a share very near the right one, most within a factor of
 * two, some anywhere. The shares and widths are judgement; tests/tutor measures
 * what they lead to. */
static const struct {
    double share, width;
} near_right = {0.15, 0.08}, within_two = {0.65, 0.5}, anywhere = {0.2, 3};
#define LEAST_DENSITY 1e-3
#define DENSITY_AT_ZERO 0.01 /* where there is no logarithm */
#define SHARE_OF_WRONG_SIGN 0.1
#define SHARE_BY_OTHER_TABLES 0.06
#define ROOT_OF_TWO_PI 2.5066

/* How thickly they lie here, per unit of x. */
static double density(const slip_odds *e, double si)
{
    double right = sheet_value(e->sheet, e->line), x = log(fabs(si / right));
    if (!isfinite(x))
        return DENSITY_AT_ZERO;
    double widths = x / within_two.width;
    double most = within_two.share * exp(-widths * widths / 2) /
                  (within_two.width * ROOT_OF_TWO_PI);
    double far = anywhere.share * falling(x, anywhere.width) + LEAST_DENSITY;
    if (si * right < 0)
        return far + SHARE_OF_WRONG_SIGN * most;
    double by_tables = fabs(si - right) < e->spread
                           ? SHARE_BY_OTHER_TABLES * fabs(right) / e->spread
                           : 0;
    return near_right.share * falling(x, near_right.width) + most + far +
           by_tables;
}

/* Relative. A student may have used R = 8.314, or rounded every line. */
static double miss_of(slip_odds *e, const suspect *s, const answer *c)
{
    double miss = fabs(s->si - c->value.si), size = fabs(c->value.si);
    bool near =
        miss > s->rounding * size && miss < MOST_ROUNDING_ON_THE_WAY * size;
    for (attempt_precision m = WITH_ROUND_CONSTANTS;
         near && m <= TO_FIVE_FIGURES; m++) {
        attempt *a = slip_odds_attempt(e, s);
        attempt_work(a, m);
        miss = fmin(miss, fabs(attempt_value(a, e->line) - c->value.si));
    }
    return miss == 0 ? 0 : miss / size;
}

/* Most answers fit their slip to the last figure, so a looser fit counts as
 * looser still. */
#define PENALTY 6

/* The chance that a value with no known cause, typed to as many figures, would
 * fit some suspect of this circle as well as `found` does. Each has a window
 * in proportion to its weight; suspects with one value share one. */
static double coincidence(const slip_odds *e, const suspect *found,
                          double closeness)
{
    double per_weight = closeness * found->density / found->weight, chance = 0,
           widest = 0;
    const suspect *end = e->suspects + e->count;
    for (const suspect *s = e->suspects; s < end; s++) {
        if (s->circle != found->circle)
            continue;
        double share = s->weight * per_weight / s->density;
        double window = fmin(fmax(share / PENALTY, s->rounding),
                             s->rounding + circles[s->circle].noise);
        if (share >= JUST_UNDER * s->rounding)
            widest = fmax(widest, 2 * window * s->density);
        if (s + 1 == end || s[1].circle != s->circle ||
            !alike(s->si, s[1].si)) {
            chance += widest;
            widest = 0;
        }
    }
    return chance;
}

/* The relative half-width of the values that would be typed as this one is. */
static double rounding_at(const answer *c, double si)
{
    answer there = *c;
    there.value.si = si;
    return si == 0 ? LEAST_ROUNDING
                   : fmax(answer_resolution(&there) / fabs(si), LEAST_ROUNDING);
}

/* How many times more surprising a fit must be: one to three figures; a loose
 * one; and a loose one from someone who has kept six. */
static double caution(const suspect *s, const answer *c)
{
    const double few_figures = 2.5, loose = 5, loose_in_six_figures = 16;
    if (s->is_loose)
        return c->figures > 5 ? loose_in_six_figures : loose;
    return c->figures && c->figures <= 3 ? few_figures : 1;
}

static void weigh(slip_odds *e, suspect *s, const answer *c)
{
    double miss = miss_of(e, s, c);
    /* A slip that gives exactly 0 or 1 is not met by rounding. */
    bool is_plain = s->si == 0 || s->si == 1;
    s->likelihood = 0;
    s->convinces = false;
    if (is_plain ? miss > 0 : miss > s->rounding + circles[s->circle].noise)
        return;
    double closeness = s->rounding;
    if (is_plain)
        closeness = LEAST_ROUNDING;
    else if (miss > JUST_OVER * s->rounding)
        closeness = PENALTY * miss;
    s->likelihood = circles[s->circle].prior * s->weight / closeness;
    s->is_loose = closeness > s->rounding;
    s->coincidence = is_plain ? 0 : coincidence(e, s, closeness);
    double effect = fabs(1 - sheet_value(e->sheet, e->line) / s->si);
    s->convinces =
        s->coincidence * caution(s, c) <= circles[s->circle].chance &&
        (!s->is_loose || miss < LOOSEST_SHARE * effect);
}

/* Squaring a small term all but leaves it out. Where two slips in one line come
 * to nearly the same, the commoner one has the credit for the better fit. */
static void favour_the_commoner(suspect *fitting, size_t count)
{
    suspect *best = fitting;
    for (suspect *s = fitting + 1; s < fitting + count; s++) {
        if (s->slip->edits->row != best->slip->edits->row ||
            s->circle != best->circle || s->weight <= best->weight ||
            fabs(s->si - best->si) > NEARLY_SAME_VALUE * fabs(best->si))
            continue;
        suspect lesser = *best;
        best->slip = s->slip;
        best->weight = s->weight;
        best->si = s->si;
        best->with_own = s->with_own;
        s->slip = lesser.slip;
        s->weight = lesser.weight;
        s->si = lesser.si;
        s->with_own = lesser.with_own;
    }
}

static int by_likelihood(const void *left, const void *right)
{
    const suspect *a = left, *b = right;
    if (a->likelihood != b->likelihood)
        return a->likelihood < b->likelihood ? 1 : -1;
    return a->slip->number - b->slip->number;
}

size_t slip_odds_weigh(slip_odds *e, const answer *c)
{
    size_t fitting = 0;
    qsort(e->suspects, e->count, sizeof *e->suspects, by_value);
    for (suspect *s = e->suspects; s < e->suspects + e->count; s++) {
        s->density = density(e, s->si);
        s->rounding = rounding_at(c, s->si);
    }
    for (size_t k = 0; k < e->count; k++) {
        weigh(e, &e->suspects[k], c);
        fitting += e->suspects[k].likelihood > 0;
    }
    qsort(e->suspects, e->count, sizeof *e->suspects, by_likelihood);
    favour_the_commoner(e->suspects, fitting);
    return fitting;
}
