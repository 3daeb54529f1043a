#include "attempt/rounding.h"

#include <math.h>

#include "attempt/solvers.h"

/* Each rounding is tried at this share of its size, and scaled up, so that it
 * seldom loses a root. */
#define TRIAL_SHARE 0.0625
/* Books print R to four figures, and the Ωs to five. */
enum { FIGURES_OF_R = 4, FIGURES_OF_OMEGA = 5 };
/* Enough for five components, and nobody works more by hand. */
enum { MOST_LINES_TO_ROUND = 200 };

typedef struct tally {
    attempt *attempt;
    const sheet_line *line;
    double middle, largest;
    rounding found;
} tally;

/* Adds what the trial that has been set up does to the line. */
static void add_effect(tally *t, const sheet_line *from, bool is_of_terms)
{
    double effect =
        fabs(attempt_value(t->attempt, t->line) - t->middle) / TRIAL_SHARE;
    if (!isfinite(effect))
        return;
    t->found.spread += effect;
    if (effect > t->largest) {
        t->largest = effect;
        t->found.worst = from;
        t->found.cancels = is_of_terms;
    }
}

static void round_own_value(tally *t, const sheet_line *from, attempt_line own)
{
    attempt_give(t->attempt, from, own.own + TRIAL_SHARE * own.resolution);
    add_effect(t, from, false);
    attempt_give(t->attempt, from, own.own);
}

static void round_worked(tally *t, const sheet_line *from, int figures,
                         bool is_of_terms)
{
    attempt_nudge(t->attempt,
                  (nudge){from, figures, TRIAL_SHARE / 2, is_of_terms});
    add_effect(t, from, is_of_terms);
    attempt_nudge(t->attempt, (nudge){0});
}

static bool has_terms(const sheet_row *row)
{
    node_kind top = row->tree->node[row->tree->root].kind;
    return row->entry.role == LINE_FORMULA &&
           (top == NODE_ADD || top == NODE_SUBTRACT);
}

static void round_line(tally *t, const sheet_line *from, int figures)
{
    const sheet_row *row = from->row;
    int printed =
        row->constant == GAS_CONSTANT ? FIGURES_OF_R : FIGURES_OF_OMEGA;
    if (row->constant != NOT_CONSTANT)
        round_worked(t, from, figures < printed ? figures : printed, false);
    if (from->given || row->is_polynomial)
        return;
    if (from != t->line)
        round_worked(t, from, figures, false);
    if (has_terms(row))
        round_worked(t, from, figures, true);
}

/* The lines nearest to the last are taken first. */
rounding rounding_of(attempt *a, const sheet_line *line, int figures)
{
    const sheet *s = a->sheet;
    tally t = {.attempt = a, .line = line, .middle = attempt_value(a, line)};
    int distance[MOST_ROWS], tried = 0;
    sheet_row_distances(s, line->row, distance);
    for (size_t k = s->count; k-- > 0 && tried < MOST_LINES_TO_ROUND;) {
        const sheet_line *from = &s->lines[k];
        bool is_unused =
            s->is.pure && from->row->phases > 1 && from->at.phase == FEED;
        if (distance[from->row->index] < 0 || is_unused)
            continue;
        tried++;
        if (!isnan(a->lines[k].own))
            round_own_value(&t, from, a->lines[k]);
        else if (figures)
            round_line(&t, from, figures);
    }
    return t.found;
}
