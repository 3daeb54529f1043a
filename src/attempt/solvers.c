/* How each solved line is solved again. The book names the solver. */
#include "attempt/solvers.h"

#include <math.h>
#include <string.h>

#include "support/memory.h"

/* An a or b so many times out leaves the library's solvers nothing to find. */
#define ABSURD_RATIO 1e3

const sheet_line *solver_input(const attempt *a, const sheet_line *line, int k,
                               place at)
{
    return sheet_line_of(a->sheet, &line->row->tree->node[1 + k], at);
}

size_t solver_roots(attempt *a, place at, double Z[MOST_DEGREE])
{
    polynomial p = attempt_polynomial(a, sheet_line_at(a->sheet, a->cubic, at));
    double B = attempt_value(a, sheet_line_at(a->sheet, a->B, at));
    size_t count = polynomial_roots(&p, B > 0 ? B : 0, Z);
    return count ? count : polynomial_roots(&p, 0, Z);
}

/* A mixture's feed takes the root that is nearer to its right one. */
static double outer_root(attempt *a, const sheet_line *line)
{
    double Z[MOST_DEGREE];
    bool is_feed = line->at.phase == FEED;
    size_t count = is_feed && a->sheet->problem->system.n == 1
                       ? 0
                       : solver_roots(a, line->at, Z);
    if (!count)
        return NAN;
    bool smallest =
        is_feed ? sheet_value(a->sheet, line) < sqrt(Z[0] * Z[count - 1])
                : line->at.phase == LIQUID;
    return Z[smallest ? 0 : count - 1];
}

static double middle_root(attempt *a, const sheet_line *line)
{
    double Z[MOST_DEGREE];
    return solver_roots(a, line->at, Z) == 3 ? Z[1] : NAN;
}

/* Where V is given, nobody solves the cubic for the phase that has it. */
static double known_root(attempt *a, const sheet_line *line)
{
    return a->depth == 0 &&
                   line->at.phase == reference_stable_phase(a->sheet->reference)
               ? attempt_value(a, solver_input(a, line, 2, line->at))
               : outer_root(a, line);
}

static double coefficient(attempt *a, const sheet_line *line)
{
    polynomial p = attempt_polynomial(a, polynomial_under(line));
    return polynomial_coefficient(&p, line);
}

static double same_as_input(attempt *a, const sheet_line *line)
{
    return attempt_value(a, solver_input(a, line, 0, line->at));
}

/* Of the ideal gas at 1 bar, from its first input's T to its second's. */
static eos_energy warming(attempt *a, const sheet_line *line)
{
    const problem *p = a->sheet->problem;
    eos_energy end[2];
    for (int k = 0; k < 2; k++) {
        double T = attempt_value(a, solver_input(a, line, k, line->at));
        end[k] =
            eos_check_T(T) == EOS_OK
                ? eos_phase_energy(&p->system, T, 1e5, p->z, &(eos_phase){0})
                : (eos_energy){NAN, NAN};
    }
    return (eos_energy){end[1].H - end[0].H, end[1].S - end[0].S};
}

static double ideal_enthalpy(attempt *a, const sheet_line *line)
{
    return warming(a, line).H;
}

static double ideal_entropy(attempt *a, const sheet_line *line)
{
    return warming(a, line).S;
}

/* Its first input, or the second where the first does not exist. */
static double first_that_serves(attempt *a, const sheet_line *line)
{
    bool first =
        !isnan(sheet_value(a->sheet, solver_input(a, line, 0, line->at)));
    return attempt_value(a, solver_input(a, line, !first, line->at));
}

/* Scales the component so that it has this a and b at T. */
static bool set_parameters(eos_component *c, double a_ratio, double b_ratio)
{
    c->root_a_c *= sqrt(a_ratio);
    c->b *= b_ratio;
    c->b2 *= b_ratio;
    c->b3 *= b_ratio;
    c->critical.V *= b_ratio;
    return a_ratio > 0 && a_ratio < ABSURD_RATIO &&
           b_ratio > 1 / ABSURD_RATIO && b_ratio < ABSURD_RATIO;
}

static double ratio_to_right(attempt *a, const char *symbol, size_t i)
{
    const sheet_line *line = sheet_line_at(
        a->sheet, sheet_row_of(a->sheet, symbol), (place){.i = i});
    return attempt_value(a, line) / sheet_value(a->sheet, line);
}

/* The right system, but with the attempt's a, b and k_ij; false if absurd. */
static bool change_system(attempt *a, eos_system *to)
{
    const eos_system *from = &a->sheet->problem->system;
    const sheet_row *kij = sheet_row_of(a->sheet, "k_{ij}");
    bool usable = true;
    for (size_t i = 0; i < from->n; i++) {
        to->component[i] = from->component[i];
        usable &= set_parameters(&to->component[i], ratio_to_right(a, "a_i", i),
                                 ratio_to_right(a, "b_i", i));
        for (size_t j = 0; j < from->n; j++) {
            to->kij[i][j] =
                kij ? attempt_value(
                          a, sheet_line_at(a->sheet, kij, (place){0, i, j}))
                    : 0;
            usable &= isfinite(to->kij[i][j]);
        }
    }
    return usable;
}

/* The attempt's a is compared with the right one at the right T. */
static attempt *at_right_T(attempt *a)
{
    const sheet_line *T = row_first_line(a->sheet->T);
    attempt *there = T->given ? a : attempt_inner(a, T->row, NULL);
    if (there && there != a)
        attempt_give(there, T, sheet_value(a->sheet, T));
    return there;
}

double solver_ask_reference(attempt *a, const sheet_line *line)
{
    const problem *p = a->sheet->problem;
    if (a->keeps_phases && (p->system.n > 1 || line->row->entry.overall))
        return sheet_value(a->sheet, line);
    if (!a->reference) {
        a->changed_problem = memory_resize(NULL, 1, sizeof *p);
        *a->changed_problem = *p;
        a->reference = reference_open(a->changed_problem);
    }
    if (a->reference_stamp != a->stamp) {
        attempt *there = at_right_T(a);
        if (!there || !change_system(there, &a->changed_problem->system))
            return NAN;
        a->changed_problem->T = p->T;
        a->changed_problem->P = p->P;
        reference_forget(a->reference);
        a->reference_stamp = a->stamp;
    }
    return line->row->entry.right(a->reference, line->at);
}

static double pressure_of_phase(attempt *a, const sheet_line *line)
{
    return line->at.phase == FEED ? same_as_input(a, line)
                                  : solver_ask_reference(a, line);
}

/* From the attempt's K and z, if the feed does split. */
static double vapour_fraction(attempt *a, const sheet_line *line)
{
    size_t n = a->sheet->problem->system.n;
    double right = sheet_value(a->sheet, line), K[EOS_MAX_COMPONENTS],
           z[EOS_MAX_COMPONENTS];
    if (!(right > 0 && right < 1))
        return solver_ask_reference(a, line);
    for (size_t i = 0; i < n; i++) {
        K[i] = attempt_value(a, solver_input(a, line, 0, (place){.i = i}));
        z[i] = attempt_value(a, solver_input(a, line, 1, (place){.i = i}));
        if (!(K[i] > 0 && K[i] < INFINITY))
            return NAN;
    }
    return eos_rachford_rice(n, z, K, right);
}

double solver_run(attempt *a, const sheet_line *line)
{
    if (a->seeks_Psat && !line->row->uses_P)
        return NAN; /* a slip has put Psat into the search for Psat */
    switch (line->row->entry.solver) {
    case SOLVER_ROOT:
        return outer_root(a, line);
    case SOLVER_MIDDLE:
        return middle_root(a, line);
    case SOLVER_MATCH:
        return solver_match_potentials(a, line);
    case SOLVER_SATURATED:
        return solver_at_saturation(a, line);
    case SOLVER_FIRST:
        return first_that_serves(a, line);
    case SOLVER_AGAIN:
        return solver_ask_reference(a, line);
    case SOLVER_SPLIT:
        return vapour_fraction(a, line);
    case SOLVER_COEFFICIENT:
        return coefficient(a, line);
    case SOLVER_KNOWN:
        return known_root(a, line);
    case SOLVER_SAME:
        return same_as_input(a, line);
    case SOLVER_FEED:
        return pressure_of_phase(a, line);
    case SOLVER_ENTHALPY:
        return ideal_enthalpy(a, line);
    case SOLVER_ENTROPY:
        return ideal_entropy(a, line);
    case SOLVER_SEARCH:
        return solver_search(a, line);
    case SOLVER_SLOPE:
        return solver_slope_in_T(a, line);
    case SOLVER_BOIL:
        return solver_boiling_point(a, line);
    case SOLVER_OUTLET:
        return solver_at_outlet(a, line);
    case SOLVER_BEST:
        return solver_at_best_outlet(a, line);
    case NO_SOLVER:
    case SOLVER_COUNT:
        break;
    }
    return NAN;
}
