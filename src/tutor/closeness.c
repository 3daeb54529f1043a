#include "tutor/closeness.h"

#include <math.h>
#include <stdlib.h>

#include "support/number.h"
#include "tutor/diagnose.h"

/* Roundings partly cancel, so together they seldom do more of their worst. */
#define USUAL_SHARE_OF_SPREAD 0.3

/* The numbers in a sum are taken to have so many. */
enum { FIGURES_OF_A_SUM = 5 };

static int figures_of(const answer *c)
{
    if (!c->figures)
        return FIGURES_OF_A_SUM;
    return c->figures > ANSWER_LEAST_FIGURES ? c->figures
                                             : ANSWER_LEAST_FIGURES;
}

/* The fewest in any worked value. One that is exact, as Tr = 0.9 may be, shows
 * nothing. */
static int figures_worked_to(sheet *s, const answer *c, const answer_set *own)
{
    int fewest = figures_of(c);
    for (size_t k = 0; own && k < own->count; k++) {
        const answer *earlier = &own->of[k];
        double miss = earlier->value.si - sheet_value(s, earlier->line);
        if (!earlier->line->given && earlier->line != c->line &&
            fabs(miss) > SAME_NUMBER * fabs(earlier->value.si) &&
            figures_of(earlier) < fewest)
            fewest = figures_of(earlier);
    }
    return fewest;
}

static bool is_rounded_short(const answer *c, double si)
{
    double typed = unit_from_si(c->value.unit, c->value.si),
           wanted = unit_from_si(c->value.unit, si);
    return c->figures && c->figures < ANSWER_LEAST_FIGURES &&
           fabs(number_round(wanted, c->figures) - typed) <=
               SAME_NUMBER * fabs(typed);
}

closeness closeness_of(sheet *s, const answer *c, const answer_set *own)
{
    closeness near = {.figures = figures_worked_to(s, c, own)};
    attempt *a = answer_set_attempt(s, own, c->line);
    double led_to = attempt_value(a, c->line);
    if (is_rounded_short(c, led_to)) {
        near.kind = c->figures == 1 ? TOO_FEW_FIGURES : ROUNDED_AT_LAST;
    } else if (isfinite(led_to) && !c->line->given && c->value.si != 0) {
        near.rounding = rounding_of(a, c->line, near.figures);
        if (near.rounding.worst &&
            fabs(c->value.si - led_to) <=
                near.rounding.spread + answer_resolution(c))
            near.kind = ROUNDED_ON_THE_WAY;
        near.is_far_out = near.kind == ROUNDED_ON_THE_WAY &&
                          fabs(c->value.si - led_to) >
                              USUAL_SHARE_OF_SPREAD * near.rounding.spread +
                                  answer_resolution(c);
    }
    attempt_close(a);
    return near;
}

bool closeness_all_sound(sheet *s, const answer_set *own,
                         const sheet_line *line)
{
    bool *upstream = sheet_upstream(line), sound = true;
    for (size_t k = 0; own && k < own->count; k++) {
        const answer *c = &own->of[k];
        if (c->line != line && upstream[line_index(s, c->line)] &&
            !isnan(c->value.si) && line_is_on_the_way(c->line, line))
            sound = sound && answer_is_sound(s, c);
    }
    free(upstream);
    return sound;
}

static int by_line(const void *left, const void *right)
{
    const answer *a = left, *b = right;
    return (a->line > b->line) - (a->line < b->line);
}

static bool follows_or_is_close(sheet *s, const answer *c,
                                const answer_set *own)
{
    attempt *a = answer_set_attempt(s, own, c->line);
    bool follows =
        answer_fits(s, c, attempt_value(a, c->line), USUAL_TOLERANCE);
    attempt_close(a);
    return follows || closeness_of(s, c, own).kind != NOT_CLOSE;
}

void closeness_judge(sheet *s, answer_set *own)
{
    qsort(own->of, own->count, sizeof *own->of, by_line);
    for (answer *c = own->of; c < own->of + own->count; c++)
        c->is_rounded = !isnan(c->value.si) && !answer_is_right(s, c) &&
                        closeness_all_sound(s, own, c->line) &&
                        follows_or_is_close(s, c, own);
}

void closeness_add_advice(text *out, const closeness *near, const answer *c)
{
    sheet *s = c->line->row->sheet;
    if (near->kind != ROUNDED_ON_THE_WAY) {
        text_add_sentence(out, "Give three figures or more.");
        return;
    }
    const rounding *r = &near->rounding;
    double right = sheet_value(s, c->line);
    double more = ceil(
        log10(r->spread / tolerance_of(s, c->line, right, USUAL_TOLERANCE)));
    text_add_sentence(
        out,
        "Working to %d figures can move it by up to %s %%, most of all %s "
        "%s%s.",
        near->figures, number_rounded(100 * r->spread / fabs(right), 1).digits,
        r->cancels ? "because" : "through", line_caption(s, r->worst).text,
        r->cancels ? " is what is left of larger terms that cancel" : "");
    text_add_sentence(out, "Carry %d figures through every step.",
                      near->figures + (int)fmax(1, fmin(more, near->figures)));
}
