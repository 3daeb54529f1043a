#include "tutor/reading.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "problem/tie_lines.h"
#include "sheet/presence.h"
#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/words.h"
#include "tutor/tutor.h"

/* Relative: what the search for Psat leaves between the two phases' φ. */
#define SAME_IN_BOTH 1e-8

typedef struct question_put {
    const problem *problem;
    const char *name, *typed;
    notation notation;
} question_put;

static reading *new_reading(const question_put *q, reading_kind kind)
{
    reading *r = memory_zeroed(1, sizeof *r);
    r->kind = kind;
    r->problem = *q->problem;
    return r;
}

void reading_close(reading *r)
{
    if (r)
        walk_close(&r->walk);
    free(r);
}

/* With neither T nor P, the problem is the kit's example, as in the walk.
 * Closes the reading, and gives NULL, if it has no such line. */
static reading *find_line(reading *r, const question_put *q, failure *why)
{
    const problem *p = &r->problem;
    walk_open(&r->walk, p, q->notation);
    r->walk.sheet->keeps_to_given = !problem_is_example(p) &&
                                    r->kind != AT_OWN_VALUE &&
                                    r->kind != AT_EXAMPLE_T;
    r->line = tutor_which_line(r->walk.sheet, q->name, q->typed, why);
    if (r->line)
        return r;
    reading_close(r);
    return NULL;
}

static double distance(const reading *r, const question_put *q)
{
    return r ? tutor_distance(r->walk.sheet, r->line, q->typed) : INFINITY;
}

static bool is_right(const reading *r, const question_put *q)
{
    return distance(r, q) == 0;
}

/* A name with no phase in it finds the vapour's line too. */
static bool names_vapour(const sheet_line *line, const char *name)
{
    char *plain = line_spellings_without_phase(line);
    bool has_no_phase =
        !name[1] || (plain && spellings_fit(plain, name) != NO_FIT);
    free(plain);
    return !has_no_phase;
}

/* Whether the line is a phase's, and the name leaves no doubt which. */
static bool is_of_saturated_phase(reading *r, const question_put *q)
{
    sheet *s = r->walk.sheet;
    const sheet_line *line = r->line;
    if (line->row == s->T || line->row == s->P || !line_depends_on_P(line))
        return true;
    if (line->row->phases != PHASE_COUNT)
        return false;
    double liquid = sheet_value(
               s, sheet_line_at(s, line->row, (place){.phase = LIQUID})),
           vapour = sheet_value(
               s, sheet_line_at(s, line->row, (place){.phase = VAPOUR}));
    return fabs(liquid - vapour) <= SAME_IN_BOTH * fabs(vapour) ||
           line->at.phase == LIQUID || names_vapour(line, q->name);
}

static reading *at_saturation(const question_put *q)
{
    reading *r = new_reading(q, AT_SATURATION);
    problem *p = &r->problem;
    problem_forget_example(p);
    givens_set(&p->given, DATUM_QUALITY, 1, PURE_NUMBER, &(failure){0});
    if (!problem_settle(p, &(failure){0})) {
        reading_close(r);
        return NULL;
    }
    r = find_line(r, q, &(failure){0});
    if (!r || is_of_saturated_phase(r, q))
        return r;
    reading_close(r);
    return NULL;
}

/* Whoever searches for Psat or a boiling point works the other lines there. */
static reading *at_own_value(reading *given, const question_put *q)
{
    const problem *p = q->problem;
    const sheet_line *line = given->line;
    answer c;
    bool finds_P =
             problem_lacks_P(p) && line->row->entry.solver == SOLVER_MATCH,
         finds_T = problem_lacks_T(p) && line_is_boiling_point(line);
    if ((!finds_P && !finds_T) ||
        !answer_read(&c, line, q->typed, &(failure){0}) ||
        (finds_P ? eos_check_P(c.value.si) : eos_check_T(c.value.si)) != EOS_OK)
        return given;
    reading *r = new_reading(q, AT_OWN_VALUE);
    if (finds_P)
        r->problem.P = r->problem.example_P = c.value.si;
    else
        r->problem.T = r->problem.example_T = c.value.si;
    r = find_line(r, q, &(failure){0});
    reading_close(r ? given : NULL);
    return r ? r : given;
}

/* Keeps one of the two, and closes the other. A value that is wrong either way
 * is marked against what it is nearer to, but a line that the problem does not
 * have is taken only for a right value. */
static reading *better_of(reading *best, reading *other, const question_put *q)
{
    bool wins =
        best ? distance(other, q) < distance(best, q) : is_right(other, q);
    reading_close(wins ? best : other);
    return wins ? other : best;
}

static reading *as_a_whole(const question_put *q)
{
    reading *r = new_reading(q, AS_A_WHOLE);
    givens_set(&r->problem.given, DATUM_MOLES, 1, TOTAL_MOLES, &(failure){0});
    if (!problem_settle(&r->problem, &(failure){0})) {
        reading_close(r);
        return NULL;
    }
    r = find_line(r, q, &(failure){0});
    if (r && r->walk.sheet->is.wet && r->line->row->entry.overall &&
        !row_uses(r->line->row, sheet_row_of(r->walk.sheet, "n")))
        return r;
    reading_close(r);
    return NULL;
}

static reading *as_one_fluid(const question_put *q)
{
    reading *r = new_reading(q, AS_ONE_FLUID);
    r->problem.never_splits = true;
    r = find_line(r, q, &(failure){0});
    if (r && !line_is_of_split(r->line))
        return r;
    reading_close(r);
    return NULL;
}

/* x, y or K. */
static bool line_is_of_tie(const sheet_line *line)
{
    return !line->given && word_in_list(line->row->key.stem, "x K");
}

static reading *on_other_tie(reading *best, const question_put *q)
{
    const problem *p = q->problem;
    eos_flash ties[MOST_TIE_LINES];
    size_t count = tie_lines_find(&p->system, p->T, p->P, ties);
    for (size_t k = 0; k < count && count > 1 && !is_right(best, q); k++) {
        reading *r = new_reading(q, ON_OTHER_TIE);
        for (size_t i = 0; i < 2; i++)
            r->problem.z[i] = (ties[k].x[i] + ties[k].y[i]) / 2;
        best = better_of(best, find_line(r, q, &(failure){0}), q);
    }
    return best;
}

static reading *of_mixture(reading *best, const question_put *q)
{
    const problem *p = q->problem;
    if (is_right(best, q) || givens_goes_beyond_TP(&p->given) ||
        (best && !line_depends_on_P(best->line)))
        return best;
    if (best && line_is_of_split(best->line))
        return p->system.n == 2 && line_is_of_tie(best->line)
                   ? on_other_tie(best, q)
                   : best;
    if (givens_is_plain(&p->given)) {
        reading *whole = as_a_whole(q);
        best = best ? better_of(best, whole, q) : whole;
    }
    return better_of(best, as_one_fluid(q), q);
}

reading *reading_open(const problem *p, const char *name, const char *typed,
                      notation n, failure *why)
{
    question_put q = {p, name, typed, n};
    reading *r = find_line(new_reading(&q, AS_GIVEN), &q, why);
    bool is_cubic = !p->system.model->never_condenses,
         is_pure = p->system.n == 1;
    if (problem_lacks_T(p) == problem_lacks_P(p))
        return is_cubic && !is_pure ? of_mixture(r, &q) : r;
    if (r)
        return at_own_value(r, &q);
    if (problem_lacks_T(p))
        r = better_of(
            NULL, find_line(new_reading(&q, AT_EXAMPLE_T), &q, &(failure){0}),
            &q);
    if (r)
        return r;
    return is_cubic && is_pure && givens_is_plain(&p->given) ? at_saturation(&q)
                                                             : NULL;
}

static bool is_off_the_feed(const reading *r)
{
    sheet *s = r->walk.sheet;
    return s->is.mixture && line_is_of_tie(r->line) &&
           reference_only_phase(s->reference) >= 0;
}

const char *reading_remark(const reading *r)
{
    switch (r->kind) {
    case AT_SATURATION:
        return r->problem.given.has[DATUM_T]
                   ? "No P is given, so this is at saturation."
                   : "No T is given, so this is at saturation.";
    case AT_EXAMPLE_T:
        return "No T is given, so this is at the walk's example T.";
    case AS_A_WHOLE:
        return "The feed splits in two, and this is for both phases together.";
    case AS_ONE_FLUID:
        return "This is for a root of the cubic at the feed's own composition, "
               "which is not the equilibrium here.";
    case ON_OTHER_TIE:
        return "There is more than one tie line at this T and P, and this is "
               "not the one nearest to the feed.";
    case AS_GIVEN:
        if (strcmp(r->line->name, "quality") == 0 && !r->walk.sheet->is.wet)
            return "This state is not under the dome.";
        return is_off_the_feed(r)
                   ? "The feed is one phase here. This is for the tie line at "
                     "this T and P, where any feed between x and y would split."
                   : NULL;
    case AT_OWN_VALUE:
        break;
    }
    return NULL;
}
