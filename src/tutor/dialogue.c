#include "tutor/dialogue.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "support/memory.h"
#include "tutor/tolerance.h"

/* Relative: what rounded inputs may do to a line; and to one further on. */
#define WORKED_FROM_ROUNDED 2e-4
#define CARRIED_FROM_ROUNDED 5e-4
/* In tolerances: a value this far out is marked wrong however it is rounded. */
#define PLAINLY_OUT 1.2
/* All that rounding leaves of a line that a slip does not reach. */
#define NO_EFFECT 1e-13
/* A slip is ruled out if it would open so many times the gap that there is, and
 * is pointed to if it gives that gap to within this share. */
#define GAP_RULES_OUT 3
#define GAP_POINTS 0.02
/* An earlier wrong value that gives less of the error is not its cause. */
#define SHARE_THAT_MATTERS 0.2
/* With more, looking ahead takes too long. */
#define MOST_LINES_TO_PLAN 32

/* How far out `latest` would be, if it went on rightly from the student's
 * values down to this line. */
static double error_from(sheet *s, const answer *latest, const answer_set *own,
                         const sheet_line *last)
{
    attempt *a = attempt_open(s);
    for (const answer *c = own->of; c < own->of + own->count; c++)
        if (c->line <= last && c->line != latest->line)
            attempt_give(a, c->line, c->value.si);
    double error =
        fabs(attempt_value(a, latest->line) - sheet_value(s, latest->line));
    attempt_close(a);
    return error;
}

static bool leads_to(const answer *c, const answer *latest,
                     const bool *upstream)
{
    const sheet *s = c->line->row->sheet;
    bool is_at_own_Psat = s->problem->P == latest->value.si;
    return upstream[line_index(s, c->line)] && !c->line->given &&
           c->line != latest->line && !isnan(c->value.si) &&
           (is_at_own_Psat || line_is_on_the_way(c->line, latest->line));
}

/* Whether all that the line is worked from is given, or has been asked for. */
static bool has_known_inputs(const sheet_line *line, const answer_set *own)
{
    const sheet *s = line->row->sheet;
    bool *upstream = sheet_upstream(line), known = true;
    for (const sheet_line *from = s->lines; from < line; from++)
        known &= !upstream[line_index(s, from)] || from->given ||
                 !*from->name || answer_set_find(own, from);
    free(upstream);
    return known;
}

/* Going back from the end, it stops where most of the error is yet to come. So
 * a wrong R that cancels, or is hardly out, does not stand in the way. */
const answer *dialogue_chief_wrong(sheet *s, const answer *latest,
                                   const answer_set *own)
{
    const answer *earliest = dialogue_first_wrong(s, latest, own);
    if (earliest == latest || !has_known_inputs(earliest->line, own))
        return earliest; /* its slip may do more by another road */
    earliest = latest;
    bool *upstream = sheet_upstream(latest->line);
    double whole = fabs(latest->value.si - sheet_value(s, latest->line));
    for (const sheet_line *line = latest->line; own && line-- > s->lines;) {
        const answer *c = answer_set_find(own, line);
        if (!c || !leads_to(c, latest, upstream) || answer_is_sound(s, c))
            continue;
        if (line_is_on_the_way(line, latest->line) &&
            error_from(s, latest, own, line) < SHARE_THAT_MATTERS * whole)
            break;
        earliest = c;
    }
    free(upstream);
    return earliest;
}

const answer *dialogue_first_wrong(sheet *s, const answer *latest,
                                   const answer_set *own)
{
    const answer *first = latest;
    bool *upstream = sheet_upstream(latest->line);
    for (size_t k = 0; own && k < own->count; k++) {
        const answer *c = &own->of[k];
        if (c->line < first->line && leads_to(c, latest, upstream) &&
            !answer_is_sound(s, c))
            first = c;
    }
    free(upstream);
    return first;
}

/* Whether a slip in `from` would make the answer for `to` wrong. It need not:
 * Z of a thin gas, for one, hardly feels b. */
static bool shows_in(const dialogue *q, size_t from, size_t to)
{
    const sheet_line *line = q->effects.lines[to];
    const answer *given = answer_set_find(q->own, line);
    double right = sheet_value(q->sheet, line);
    double blur = given ? answer_resolution(given) +
                              fabs(given->value.si - right) +
                              WORKED_FROM_ROUNDED * fabs(right)
                        : tolerance_of(q->sheet, line, right,
                                       PLAINLY_OUT * USUAL_TOLERANCE);
    return slip_effect(&q->effects, from, to) > blur;
}

/* Not every input of a polynomial is in each coefficient. */
static bool moves(const slip_effects *e, size_t from, size_t to)
{
    return slip_effect(e, from, to) > NO_EFFECT;
}

static bool is_cleared_by_an_answer(const dialogue *q, size_t from)
{
    for (size_t to = from; to < q->effects.width; to++) {
        const answer *given = answer_set_find(q->own, q->effects.lines[to]);
        if (!given || given->line == q->wrong->line || isnan(given->value.si))
            continue;
        bool is_witness = to >= q->effects.count && to < q->effects.witnesses;
        if (answer_is_sound(q->sheet, given)
                ? shows_in(q, from, to)
                : is_witness && !moves(&q->effects, from, to))
            return true;
    }
    return false;
}

typedef enum clue { NO_CLUE, RULES_IT_OUT, POINTS_TO_IT } clue;

/* A slip may reach the later value by another road than the wrong one. If that
 * follows from the student's values as they stand, it cannot have done so. If
 * not, the size of the gap may tell which slip it was. */
static clue clue_from(const dialogue *q, const answer *later, size_t from)
{
    const sheet_line *line = q->effects.lines[from];
    if (!later || answer_set_find(q->own, line) ||
        isnan(q->effects.slipped[from]))
        return NO_CLUE;
    attempt *a = answer_set_attempt(q->sheet, q->own, later->line);
    attempt_keep_phases(a, true);
    double led_to = attempt_value(a, later->line),
           found = later->value.si - led_to;
    double blur =
        2 * answer_resolution(later) + CARRIED_FROM_ROUNDED * fabs(led_to);
    attempt_give(a, line, q->effects.slipped[from]);
    double expected = attempt_value(a, later->line) - led_to;
    attempt_close(a);
    if (fabs(found) < blur)
        return fabs(expected) > GAP_RULES_OUT * fabs(found) + blur
                   ? RULES_IT_OUT
                   : NO_CLUE;
    return fabs(expected - found) < GAP_POINTS * fabs(found) + blur
               ? POINTS_TO_IT
               : NO_CLUE;
}

void dialogue_open(dialogue *q, sheet *s, const answer *wrong,
                   const answer_set *own, const answer *later)
{
    *q = (dialogue){s, own, wrong, later,
                    .cleared = memory_zeroed(s->count, sizeof(bool))};
    slip_effects_find(&q->effects, s, wrong, own);
    q->open = (const sheet_line **)memory_zeroed(q->effects.count,
                                                 sizeof(sheet_line *));
    q->likely = (const sheet_line **)memory_zeroed(q->effects.count,
                                                   sizeof(sheet_line *));
    for (size_t from = 0; from < q->effects.count; from++) {
        const sheet_line *line = q->effects.lines[from];
        clue found = line == wrong->line ? NO_CLUE
                     : is_cleared_by_an_answer(q, from)
                         ? RULES_IT_OUT
                         : clue_from(q, later, from);
        q->cleared[line_index(s, line)] = found == RULES_IT_OUT;
        if (found != RULES_IT_OUT)
            q->open[q->count++] = line;
        if (found == POINTS_TO_IT)
            q->likely[q->likely_count++] = line;
    }
}

void dialogue_close(dialogue *q)
{
    slip_effects_free(&q->effects);
    free((void *)q->open);
    free((void *)q->likely);
    free(q->cleared);
}

/* The suspects that a question would leave, a bit for each. */
typedef struct question_to_ask {
    const sheet_line *line;
    uint64_t if_wrong, if_right;
} question_to_ask;

enum { MOST_SUSPECTS = 64, MOST_QUESTIONS_AHEAD = 5 };

static int larger_half(const question_to_ask *q, uint64_t suspects)
{
    int wrong = __builtin_popcountll(suspects & q->if_wrong),
        right = __builtin_popcountll(suspects & q->if_right);
    return wrong > right ? wrong : right;
}

/* The most even question from which one suspect is sure to be left after so
 * many, or NULL. With `left` negative it does not look ahead. */
static const question_to_ask *best_question(const question_to_ask *all,
                                            size_t count, uint64_t suspects,
                                            int left)
{
    const question_to_ask *best = NULL;
    int fewest = __builtin_popcountll(suspects);
    if (left > 0 && fewest > 1 << (left - 1))
        fewest = (1 << (left - 1)) + 1;
    for (const question_to_ask *q = all; q < all + count; q++) {
        bool will_do = larger_half(q, suspects) < fewest;
        for (int right = 0; will_do && left > 0 && right < 2; right++) {
            uint64_t rest = suspects & (right ? q->if_right : q->if_wrong);
            will_do = __builtin_popcountll(rest) < 2 ||
                      best_question(all, count, rest, left - 1);
        }
        if (will_do) {
            best = q;
            fewest = larger_half(q, suspects);
        }
    }
    return best;
}

static const question_to_ask *quickest(const question_to_ask *all, size_t count,
                                       uint64_t suspects, int most)
{
    const question_to_ask *best = NULL;
    for (int ahead = 1; !best && ahead <= most; ahead++)
        best = best_question(all, count, suspects, ahead);
    return best;
}

/* The first `plain` questions are lines on the way, and the rest witnesses.
 * Many lines go into a polynomial, and one coefficient speaks for several. So
 * if the plain ones would take too long, go to the root and call those. */
static const question_to_ask *planned_question(const question_to_ask *all,
                                               size_t plain, size_t count,
                                               uint64_t suspects, int left)
{
    const question_to_ask *best = quickest(all, plain, suspects, left);
    for (const question_to_ask *q = all; !best && q < all + plain; q++)
        if (q->line->row->kind->range == ABOVE_B &&
            larger_half(q, suspects) < __builtin_popcountll(suspects))
            best = q;
    return best ? best : quickest(all, count, suspects, MOST_QUESTIONS_AHEAD);
}

/* A wrong answer leaves the lines that lead to it; a right one, those that
 * would not have shown in it. A large mixture's suspects are sampled. */
const sheet_line *dialogue_question(dialogue *q, const sheet_line *const *lines,
                                    size_t count)
{
    const slip_effects *e = &q->effects;
    question_to_ask *all = memory_zeroed(e->witnesses, sizeof *all);
    size_t known = 0, plain = 0,
           stride = count ? 1 + (count - 1) / MOST_SUSPECTS : 1;
    uint64_t suspects = 0;
    for (size_t to = 0; to < e->witnesses; to++) {
        if (to + 1 == e->count || answer_set_find(q->own, e->lines[to]))
            continue;
        all[known].line = e->lines[to];
        for (size_t k = 0, from = 0; k < count; k += stride) {
            uint64_t bit = UINT64_C(1) << k / stride;
            while (from + 1 < e->count && e->lines[from] < lines[k])
                from++;
            bool leads_to_it = e->lines[from] == lines[k] &&
                               (to < e->count ? slip_effect(e, from, to) > 0
                                              : moves(e, from, to));
            /* A wrong coefficient may be the root's own slip. */
            all[known].if_wrong |=
                to >= e->count && lines[k] == q->wrong->line ? bit : 0;
            suspects |= bit;
            all[known].if_wrong |= leads_to_it ? bit : 0;
            all[known].if_right |=
                leads_to_it && shows_in(q, from, to) ? 0 : bit;
        }
        known++;
        plain += to < e->count;
    }
    int left = MOST_QUESTIONS_AHEAD - (int)(q->own ? q->own->count : 0);
    const question_to_ask *best =
        e->count <= MOST_LINES_TO_PLAN
            ? planned_question(all, plain, known, suspects, left)
            : NULL;
    best = best ? best : best_question(all, known, suspects, -1);
    const sheet_line *line = best ? best->line : NULL;
    free(all);
    return line;
}

const sheet_line *dialogue_next(dialogue *q)
{
    const sheet_line *line =
        q->likely_count == 1 ? q->likely[0]
                             : dialogue_question(q, q->likely, q->likely_count);
    return line ? line : dialogue_question(q, q->open, q->count);
}
