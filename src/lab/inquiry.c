#include "lab/inquiry.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "lab/tolerance.h"
#include "support/memory.h"

/* The lines that might be asked for, and how each moves the others. A right
 * answer clears an earlier line only if the slip would have shown in it: Z of
 * a thin gas, for one, hardly feels b. */
typedef struct inquiry_effects {
    const sheet_line **lines; /* in order; the wrong one is last */
    size_t count;
    /* [from * count + to]: the change in `to`, if a slip in `from` is to
     * explain the wrong value. Infinite if that is not known, and 0 only if
     * `from` does not lead to `to`. */
    double *change;
} effects;

/* With more lines than this, every slip is taken to show downstream. */
enum { MOST_LINES_TO_NUDGE = 80 };

static bool *upstream_of(const sheet *s, const sheet_line *line)
{
    bool *marks = memory_zeroed(s->count, sizeof *marks);
    sheet_mark_upstream(s, line, marks);
    return marks;
}

/* Psat does not depend on P, so nobody is asked what they got at P. */
static bool can_be_asked(sheet *s, const sheet_line *line,
                         const sheet_line *wrong)
{
    bool off_the_path =
        s->problem->system.n == 1 && line->row->uses_P && !wrong->row->uses_P;
    return line == wrong || (*line->name && !line->given && !off_the_path &&
                             !isnan(sheet_value(s, line)));
}

static void nudge(const inquiry *q, attempt *a, size_t from)
{
    effects *e = q->effects;
    const sheet_line *line = e->lines[from], *wrong = q->wrong->line;
    double *change = &e->change[from * e->count];
    attempt_give(a, line, sheet_value(q->sheet, line) * (1 + 1e-5));
    double scale = (q->wrong->value.si - sheet_value(q->sheet, wrong)) /
                   (attempt_value(a, wrong) - sheet_value(q->sheet, wrong));
    for (size_t to = from; to < e->count && isfinite(scale); to++) {
        double moved = attempt_value(a, e->lines[to]) -
                       sheet_value(q->sheet, e->lines[to]);
        if (change[to] != 0 && to != from && !isnan(moved))
            change[to] = fmax(fabs(scale * moved), DBL_MIN);
    }
    attempt_give(a, line, NAN);
}

static void find_effects(inquiry *q)
{
    sheet *s = q->sheet;
    effects *e = q->effects = memory_zeroed(1, sizeof *e);
    bool *marks = upstream_of(s, q->wrong->line);
    e->lines =
        (const sheet_line **)memory_zeroed(s->count, sizeof(sheet_line *));
    for (size_t k = 0; k < s->count; k++)
        if (marks[k] && can_be_asked(s, &s->lines[k], q->wrong->line))
            e->lines[e->count++] = &s->lines[k];
    e->change = memory_zeroed(e->count * e->count, sizeof *e->change);
    for (size_t to = 0; to < e->count; to++) {
        memset(marks, 0, s->count * sizeof *marks);
        sheet_mark_upstream(s, e->lines[to], marks);
        for (size_t from = 0; from <= to; from++)
            if (marks[line_index(s, e->lines[from])])
                e->change[from * e->count + to] = INFINITY;
    }
    attempt *a = attempt_open(s);
    attempt_keep_phases(a, true);
    for (size_t from = 0; from < e->count && e->count <= MOST_LINES_TO_NUDGE;
         from++)
        nudge(q, a, from);
    attempt_close(a);
    free(marks);
}

/* Whether a slip in `from` would make the answer for `to` wrong. */
static bool shows_in(const inquiry *q, size_t from, size_t to)
{
    const sheet_line *line = q->effects->lines[to];
    const claim *given = own_value(q->own, line);
    double right = sheet_value(q->sheet, line);
    double blur = given ? claim_resolution(given) +
                              fabs(given->value.si - right) + 2e-4 * fabs(right)
                        : fmax(1.2 * USUAL_TOLERANCE * fabs(right),
                               least_tolerance(q->sheet, line));
    return q->effects->change[from * q->effects->count + to] > blur;
}

const claim *earliest_wrong(sheet *s, const claim *latest,
                            const own_values *own)
{
    const claim *earliest = latest;
    bool *upstream = upstream_of(s, latest->line);
    for (size_t k = 0; own && k < own->count; k++) {
        const claim *c = &own->of[k];
        if (upstream[line_index(s, c->line)] && !c->line->given &&
            c->line < earliest->line && !isnan(c->value.si) &&
            !claim_is_right(s, c))
            earliest = c;
    }
    free(upstream);
    return earliest;
}

void inquiry_open(inquiry *q, sheet *s, const claim *wrong,
                  const own_values *own)
{
    *q = (inquiry){s, own, wrong,
                   .cleared = memory_zeroed(s->count, sizeof(bool))};
    find_effects(q);
    const effects *e = q->effects;
    q->open =
        (const sheet_line **)memory_zeroed(e->count, sizeof(sheet_line *));
    for (size_t from = 0; from < e->count; from++) {
        bool *cleared = &q->cleared[line_index(s, e->lines[from])];
        for (size_t to = from; to + 1 < e->count && !*cleared; to++) {
            const claim *given = own_value(own, e->lines[to]);
            *cleared =
                given && claim_is_right(s, given) && shows_in(q, from, to);
        }
        if (!*cleared)
            q->open[q->count++] = e->lines[from];
    }
}

void inquiry_close(inquiry *q)
{
    free((void *)q->effects->lines);
    free(q->effects->change);
    free(q->effects);
    free((void *)q->open);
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

/* A wrong answer leaves the lines that lead to it; a right one, those that
 * would not have shown in it. A large mixture's suspects are sampled. */
const sheet_line *inquiry_question(inquiry *q, const sheet_line *const *lines,
                                   size_t count)
{
    const effects *e = q->effects;
    question_to_ask *all = memory_zeroed(e->count, sizeof *all);
    size_t known = 0, stride = (count + MOST_SUSPECTS - 1) / MOST_SUSPECTS;
    uint64_t suspects = 0;
    for (size_t to = 0; to + 1 < e->count; to++) {
        if (own_value(q->own, e->lines[to]))
            continue;
        all[known].line = e->lines[to];
        for (size_t k = 0, from = 0; k < count; k += stride) {
            uint64_t bit = UINT64_C(1) << k / stride;
            while (from + 1 < e->count && e->lines[from] < lines[k])
                from++;
            bool leads_to_it = e->lines[from] == lines[k] &&
                               e->change[from * e->count + to] > 0;
            suspects |= bit;
            all[known].if_wrong |= leads_to_it ? bit : 0;
            all[known].if_right |=
                leads_to_it && shows_in(q, from, to) ? 0 : bit;
        }
        known++;
    }
    const question_to_ask *best = NULL;
    for (int ahead = 1;
         !best && ahead <= MOST_QUESTIONS_AHEAD && e->count <= 32; ahead++)
        best = best_question(all, known, suspects, ahead);
    best = best ? best : best_question(all, known, suspects, -1);
    const sheet_line *line = best ? best->line : NULL;
    free(all);
    return line;
}
