#include "tutor/search_fault.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "attempt/rounding.h"
#include "sheet/presence.h"
#include "support/memory.h"
#include "support/number.h"
#include "tutor/diagnose.h"

/* In ln φ: nobody sets a tolerance looser than this. */
#define LOOSEST_TOLERANCE 0.02

/* The gap in ln φ is about Z_V − Z_L times the error in ln P. A smaller share
 * than this leaves the error unexplained. */
#define GAP_THAT_EXPLAINS 0.1

static const char *const wanted[] = {"Z_liquid", "Z_vapour", "phi_liquid",
                                     "phi_vapour"};

bool search_is_asked_about(const sheet_line *line, const sheet_line *asked)
{
    return line->row->entry.solver == SOLVER_MATCH && line_depends_on_P(asked);
}

/* NULL unless the student has given a value. */
static const answer *given(const answer *Psat, const answer_set *own,
                           const char *name)
{
    const answer *c =
        answer_set_find(own, sheet_line_named(Psat->line->row->sheet, name));
    return c && !isnan(c->value.si) ? c : NULL;
}

static bool differ(const answer *one, const answer *other)
{
    return fabs(one->value.si - other->value.si) >
           answer_resolution(one) + answer_resolution(other);
}

static attempt *at_their_P(const answer *Psat, const answer_set *own,
                           const sheet_line *except)
{
    sheet *s = Psat->line->row->sheet;
    attempt *a = answer_set_attempt(s, own, except);
    attempt_give_rounded(a, row_first_line(s->P), Psat->value.si,
                         answer_resolution(Psat));
    return a;
}

/* Whether their other values lead to this one, at their Psat. */
static bool follows_there(const answer *Psat, const answer_set *own,
                          const answer *c)
{
    attempt *a = at_their_P(Psat, own, c->line);
    double led_to = attempt_value(a, c->line);
    double slack = rounding_of(a, c->line, ANSWER_LEAST_FIGURES + 1).spread +
                   answer_resolution(c);
    attempt_close(a);
    return fabs(c->value.si - led_to) <= slack + USUAL_TOLERANCE * fabs(led_to);
}

static bool blame(verdict *v, const sheet_line *line, slip_key key,
                  const char *words)
{
    v->at[0] = line;
    v->at_count = 1;
    snprintf(v->mistake, sizeof v->mistake, "%s", words);
    if (key != NO_SLIP_KEY)
        verdict_add_cause(v, key, words);
    return true;
}

static bool blame_gap(const answer *Psat, double gap, verdict *v)
{
    char *words = text_format(
        "The search stops before your own two φ match: their logarithms differ "
        "by %s. %s",
        number_rounded(gap, 2).digits,
        gap <= LOOSEST_TOLERANCE
            ? "The tolerance is too loose; go on until they are within 0.00001."
            : "So your Psat is still a guess; go on changing P, whichever φ is "
              "the larger.");
    blame(v, Psat->line, NO_SLIP_KEY, words);
    free(words);
    return true;
}

/* The values count only if they are of that pressure: at least one root, or
 * the problem itself, must show it. */
bool search_fault_name(const answer *Psat, const answer_set *own, verdict *v)
{
    if (Psat->line->row->entry.solver != SOLVER_MATCH)
        return false;
    const answer *Z[2], *phi[2];
    for (size_t k = 0; k < 2; k++) {
        Z[k] = given(Psat, own, wanted[k]);
        phi[k] = given(Psat, own, wanted[2 + k]);
    }
    bool is_root[2] = {Z[0] && follows_there(Psat, own, Z[0]),
                       Z[1] && follows_there(Psat, own, Z[1])};
    if (!is_root[0] && !is_root[1] &&
        Psat->line->row->sheet->problem->P != Psat->value.si)
        return false;
    if (Z[0] && Z[1] && !differ(Z[0], Z[1]))
        return blame(v, Psat->line, SLIP_SAME_ROOT,
                     "Both phases are given " SAME_ROOT_MATCHES
                     ". The liquid needs the smallest of three roots, and the "
                     "vapour the largest.");
    if (phi[0] && phi[1] && differ(phi[0], phi[1])) {
        double right = sheet_value(Psat->line->row->sheet, Psat->line);
        double gap = fabs(log(phi[0]->value.si / phi[1]->value.si));
        if (gap > GAP_THAT_EXPLAINS * fabs(log(Psat->value.si / right)))
            return blame_gap(Psat, gap, v);
    }
    for (size_t k = 0; k < 2; k++)
        if (Z[k] && !is_root[k] && is_root[1 - k])
            return blame(
                v, Z[k]->line, NO_SLIP_KEY,
                k ? "At your Psat, your Z (vapour) is not the cubic's largest "
                    "root. Put it into the cubic, and see whether that gives 0."
                  : "At your Psat, your Z (liquid) is not the cubic's smallest "
                    "root. Put it into the cubic, and see whether that gives "
                    "0.");
    for (size_t k = 0; k < 2; k++)
        if (phi[k] && is_root[k] && !follows_there(Psat, own, phi[k]))
            return blame(
                v, phi[k]->line, NO_SLIP_KEY,
                "Your roots are right for that pressure, but your φ does not "
                "follow from them: the slip is in the line for ln φ.");
    return false;
}

void search_fault_ask(const answer *Psat, const answer_set *own, verdict *v)
{
    sheet *s = Psat->line->row->sheet;
    v->ask = NULL;
    for (size_t k = COUNT_OF(wanted); own && k-- > 0;)
        if (!answer_set_find(own, sheet_line_named(s, wanted[k])))
            v->ask = sheet_line_named(s, wanted[k]);
    verdict_remark(
        v,
        "At that pressure the two φ do not match. The search may have stopped "
        "too soon, or a root or φ may be wrong%s.",
        v->ask ? "; both roots and both φ at your Psat would tell which" : "");
}
