#include "tutor/tolerance.h"

#include <math.h>
#include <stdlib.h>

#include "support/number.h"

double tolerance_floor(sheet *s, const sheet_line *line)
{
    switch (line->row->kind->slack) {
    case SLACK_OF_MU:
        return 3e-4 * EOS_R * s->problem->T;
    case SLACK_OF_S:
        return 3e-4 * EOS_R;
    case SLACK_OF_FRACTION:
        return 6e-4;
    case SLACK_OF_LN:
        return fmin(3e-4, 0.02 * fabs(sheet_value(s, line)));
    default:
        return 0;
    }
}

/* The margin in the rounding allows for R = 8.314 and five-figure Omegas. */
bool answer_fits(sheet *s, const answer *c, double target, double tolerance)
{
    double typed = unit_from_si(c->value.unit, c->value.si);
    if (!isfinite(target))
        return false;
    if (fabs(c->value.si - target) <=
        fmax(tolerance * fabs(target), tolerance_floor(s, c->line)))
        return true;
    for (int side = -1; side <= 1; side += 2) {
        double wanted =
            unit_from_si(c->value.unit, target * (1 + side * 1.2e-4));
        if (fabs(wanted - typed) <= 0.006 * fabs(typed) &&
            fabs(strtod(number_rounded(wanted, 3).digits, NULL) - typed) <=
                1e-12 * fabs(typed))
            return true;
    }
    return false;
}

bool answer_is_right(sheet *s, const answer *c)
{
    return answer_fits(s, c, sheet_value(s, c->line), USUAL_TOLERANCE);
}
