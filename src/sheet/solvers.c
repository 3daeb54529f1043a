/* How each solved line is solved again. The book names the solver. */
#include "sheet/solvers.h"

#include <math.h>
#include <string.h>

#include "support/memory.h"

static const sheet_line *input_of(const attempt *a, const sheet_line *line,
                                  int k, place at)
{
    return sheet_line_of(a->sheet, &line->row->tree->node[1 + k], at);
}

/* Those above B; or, if a slip leaves none there, those above 0. */
static size_t roots_at(attempt *a, place at, double Z[MOST_DEGREE])
{
    polynomial p = attempt_polynomial(a, sheet_line_at(a->sheet, a->cubic, at));
    double B = attempt_value(a, sheet_line_at(a->sheet, a->B, at));
    size_t count = polynomial_roots(&p, B > 0 ? B : 0, Z);
    return count ? count : polynomial_roots(&p, 0, Z);
}

static double outer_root(attempt *a, const sheet_line *line)
{
    double Z[MOST_DEGREE];
    size_t count = line->at.phase == FEED ? 0 : roots_at(a, line->at, Z);
    return !count ? NAN : Z[line->at.phase == LIQUID ? 0 : count - 1];
}

static double middle_root(attempt *a, const sheet_line *line)
{
    double Z[MOST_DEGREE];
    return roots_at(a, line->at, Z) == 3 ? Z[1] : NAN;
}

/* The same attempt, without the student's values for what depends on P. */
static attempt *for_other_P(attempt *a)
{
    const sheet *s = a->sheet;
    if (!a->at_other_P)
        a->at_other_P = attempt_open(a->sheet);
    attempt *other = a->at_other_P;
    other->is_at_other_P = true;
    for (size_t k = 0; k < s->count; k++)
        attempt_give(other, &s->lines[k],
                     s->lines[k].row->uses_P ? NAN : a->lines[k].own);
    attempt_slip(other, a->slips[0], a->slips[1]);
    attempt_work(other, a->manner == TO_FIVE_FIGURES ? WITH_ROUND_CONSTANTS
                                                     : a->manner);
    return other;
}

/* An equation of state made of the attempt's own formulas, on which the
 * library's search for Psat can run. */
typedef struct own_model {
    eos_model model; /* first, so that its functions can find the rest */
    attempt *attempt;
    const sheet_row *ln_phi;
    int trials_left;
} own_model;

static own_model *own_model_of(const eos_mixture *mix)
{
    return (own_model *)mix->system->model;
}

static const sheet_line *of_vapour(const attempt *a, const sheet_row *row)
{
    return sheet_line_at(a->sheet, row, (place){.phase = VAPOUR});
}

/* The value of one row when another has this value. */
static double supposing(attempt *a, const sheet_row *row, double si,
                        const sheet_row *wanted)
{
    attempt_give(a, of_vapour(a, row), si);
    double value = attempt_value(a, of_vapour(a, wanted));
    attempt_give(a, of_vapour(a, row), NAN);
    return value;
}

static double own_pressure(const eos_mixture *mix, double V)
{
    own_model *m = own_model_of(mix);
    return m->trials_left > 0
               ? supposing(m->attempt, m->attempt->V, V, m->attempt->pressure)
               : NAN;
}

static size_t own_roots(const eos_mixture *mix, double P, double Z[3])
{
    own_model *m = own_model_of(mix);
    attempt *a = m->attempt;
    double all[MOST_DEGREE];
    attempt_give(a, of_vapour(a, a->P), P);
    size_t count =
        m->trials_left-- > 0 ? roots_at(a, (place){.phase = VAPOUR}, all) : 0;
    m->trials_left -= count < 2 ? 2 : 0; /* a loop that far away is no use */
    Z[0] = count ? all[0] : NAN;
    Z[1] = Z[2] = count ? all[count - 1] : NAN;
    return count > 1 ? 3 : 1;
}

static void own_describe(const eos_mixture *mix, double P, double Z,
                         eos_phase *to)
{
    own_model *m = own_model_of(mix);
    to->Z = Z;
    to->V = eos_volume(Z, mix->T, P);
    to->ln_phi[0] = supposing(m->attempt, m->attempt->Z, Z, m->ln_phi);
}

static eos_system *spare_system(attempt *a)
{
    if (!a->system)
        a->system = memory_resize(NULL, 1, sizeof *a->system);
    return a->system;
}

static double match_potentials(attempt *a, const sheet_line *line)
{
    const problem *p = a->sheet->problem;
    own_model m = {.model = {.pressure = own_pressure,
                             .roots = own_roots,
                             .describe = own_describe},
                   .attempt = for_other_P(a),
                   .ln_phi = input_of(a, line, 0, line->at)->row,
                   .trials_left = 14};
    eos_system *system = spare_system(m.attempt);
    eos_critical top = p->system.component->critical;
    eos_saturation sat;
    double start = sheet_value(a->sheet, line);
    system->model = &m.model;
    top.P *= 4; /* the attempt's critical point may be anywhere */
    eos_status status = eos_match_potentials(
        &(eos_mixture){.system = system, .T = p->T}, top, start, NULL, &sat);
    system->model = NULL;
    return status == EOS_OK ? sat.P : NAN;
}

/* Its second input, at the pressure that is its first. */
static double at_saturation(attempt *a, const sheet_line *line)
{
    double P = attempt_value(a, input_of(a, line, 0, line->at));
    if (!(P > 0))
        return NAN;
    attempt *other = for_other_P(a);
    attempt_give(other, of_vapour(a, a->P), P);
    return attempt_value(other, input_of(a, line, 1, line->at));
}

/* Its first input, or the second where the first does not exist. */
static double first_that_serves(attempt *a, const sheet_line *line)
{
    bool first = !isnan(sheet_value(a->sheet, input_of(a, line, 0, line->at)));
    return attempt_value(a, input_of(a, line, !first, line->at));
}

/* Scales the component so that it has this a and b at T. */
static bool set_parameters(eos_component *c, double a_ratio, double b_ratio)
{
    c->root_a_c *= sqrt(a_ratio);
    c->b *= b_ratio;
    c->b2 *= b_ratio;
    c->b3 *= b_ratio;
    c->critical.V *= b_ratio;
    return a_ratio > 0 && a_ratio < 1e3 && b_ratio > 1e-3 && b_ratio < 1e3;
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
    to->model = from->model;
    to->n = from->n;
    for (size_t i = 0; i < from->n; i++) {
        to->component[i] = from->component[i];
        usable &= set_parameters(&to->component[i], ratio_to_right(a, "a_i", i),
                                 ratio_to_right(a, "b_i", i));
        for (size_t j = 0; j < from->n; j++) {
            to->beta_ij[i][j] = from->beta_ij[i][j];
            to->kij[i][j] =
                kij ? attempt_value(
                          a, sheet_line_at(a->sheet, kij, (place){0, i, j}))
                    : 0;
            usable &= isfinite(to->kij[i][j]);
        }
    }
    return usable;
}

/* Asks the library the same question about the changed system. */
static double library_again(attempt *a, const sheet_line *line)
{
    if (a->keeps_phases && a->sheet->problem->system.n > 1)
        return sheet_value(a->sheet, line);
    if (a->library_stamp != a->stamp) {
        if (!change_system(a, spare_system(a)))
            return NAN;
        if (!a->library)
            a->library = library_open(a->sheet->problem, a->system);
        library_forget(a->library);
        a->library_stamp = a->stamp;
    }
    return line->row->entry.right(a->library, line->at);
}

/* From the attempt's K and z, if the feed does split. */
static double vapour_fraction(attempt *a, const sheet_line *line)
{
    size_t n = a->sheet->problem->system.n;
    double right = sheet_value(a->sheet, line), K[EOS_MAX_COMPONENTS],
           z[EOS_MAX_COMPONENTS];
    if (!(right > 0 && right < 1))
        return library_again(a, line);
    for (size_t i = 0; i < n; i++) {
        K[i] = attempt_value(a, input_of(a, line, 0, (place){.i = i}));
        z[i] = attempt_value(a, input_of(a, line, 1, (place){.i = i}));
        if (!(K[i] > 0 && K[i] < INFINITY))
            return NAN;
    }
    return eos_rachford_rice(n, z, K, right);
}

double solve_again(attempt *a, const sheet_line *line)
{
    static const struct {
        const char *word;
        double (*solve)(attempt *a, const sheet_line *line);
    } solvers[] = {{"root", outer_root},         {"middle", middle_root},
                   {"match", match_potentials},  {"saturated", at_saturation},
                   {"first", first_that_serves}, {"again", library_again},
                   {"split", vapour_fraction}};
    const char *word = line->row->entry.solver;
    if (a->is_at_other_P && !line->row->uses_P)
        return NAN; /* a slip has put Psat into the search for Psat */
    for (size_t i = 0; word && i < COUNT_OF(solvers); i++)
        if (strcmp(solvers[i].word, word) == 0)
            return solvers[i].solve(a, line);
    return NAN;
}
