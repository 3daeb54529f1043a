#include "tutor/tolerance.h"

#include <math.h>
#include <stdlib.h>

#include "support/number.h"

/* Of ln φ, and so of μ/RT and S/R: about what USUAL_TOLERANCE on Z leaves. */
#define SLACK_IN_LN 3e-4
/* But a tiny ln φ must still be right to this share of itself. */
#define MOST_SLACK_OF_LN 0.02
/* A fraction that is right to three decimals. */
#define SLACK_IN_FRACTION 6e-4
/* Relative: what R = 8.314 and five-figure Ωs can do to a result. */
#define EFFECT_OF_ROUND_CONSTANTS 1.2e-4
/* Relative: rounding to three figures moves no value further. */
#define MOST_ROUNDING 0.006

double tolerance_floor(sheet *s, const sheet_line *line)
{
    switch (line->row->kind->slack) {
    case SLACK_OF_MU:
        return SLACK_IN_LN * EOS_R * s->problem->T;
    case SLACK_OF_S:
        return SLACK_IN_LN * EOS_R;
    case SLACK_OF_FRACTION:
        return SLACK_IN_FRACTION;
    case SLACK_OF_LN:
        return fmin(SLACK_IN_LN, MOST_SLACK_OF_LN * fabs(sheet_value(s, line)));
    default:
        return 0;
    }
}

double tolerance_of(sheet *s, const sheet_line *line, double si,
                    double relative)
{
    return fmax(relative * fabs(si), tolerance_floor(s, line));
}

static bool rounds_to(double si, const answer *c)
{
    double typed = unit_from_si(c->value.unit, c->value.si);
    double wanted = unit_from_si(c->value.unit, si);
    if (fabs(wanted - typed) > MOST_ROUNDING * fabs(typed))
        return false;
    double rounded = number_round(wanted, ANSWER_LEAST_FIGURES);
    return fabs(rounded - typed) <= SAME_NUMBER * fabs(typed);
}

bool answer_fits(sheet *s, const answer *c, double target, double tolerance)
{
    if (!isfinite(target))
        return false;
    return fabs(c->value.si - target) <=
               tolerance_of(s, c->line, target, tolerance) ||
           rounds_to(target * (1 - EFFECT_OF_ROUND_CONSTANTS), c) ||
           rounds_to(target * (1 + EFFECT_OF_ROUND_CONSTANTS), c);
}

bool answer_is_right(sheet *s, const answer *c)
{
    return answer_fits(s, c, sheet_value(s, c->line), USUAL_TOLERANCE);
}

bool answer_is_sound(sheet *s, const answer *c)
{
    return c->is_rounded || answer_is_right(s, c);
}
