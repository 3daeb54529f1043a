/* The solvers that work an attempt's own lines again at another state: to find
 * Psat, a temperature, or an outlet. */
#include <math.h>

#include "attempt/solvers.h"
#include "support/memory.h"

/* Relative: well above the noise of a line that is itself searched for. */
#define SMALL_STEP 1e-4
/* Relative: finer than any answer is typed. */
#define SECANT_ERROR 5e-8
/* As a factor, so that a trial stays near the right root. */
#define LONGEST_STEP 1.5

enum { DEEPEST = 3, MOST_TRIALS = 14 };

static bool varies(const sheet_row *row, const sheet_row *varied,
                   const sheet_row *also)
{
    if (!also && varied == row->sheet->P && row->sheet->problem->system.n == 1)
        return row->uses_P; /* Psat, for one, does not */
    return row_uses(row, varied) || (also && row_uses(row, also));
}

static bool is_searched_for(const sheet_row *row)
{
    return row->entry.overall && row->entry.role == LINE_SOLVED &&
           (row->kind->dimension == TEMPERATURE ||
            row->kind->dimension == PRESSURE);
}

attempt *attempt_inner(attempt *a, const sheet_row *varied,
                       const sheet_row *also)
{
    const sheet *s = a->sheet;
    double found[MOST_ROWS];
    int rows = s->row_count;
    if (a->depth == DEEPEST)
        return NULL;
    /* What has been found already is not sought again in every trial. */
    for (int r = 0; r < rows; r++)
        found[r] =
            r < varied->index && is_searched_for(s->rows[r]) && a->changed[r]
                ? attempt_value(a, row_first_line(s->rows[r]))
                : NAN;
    if (!a->inner)
        a->inner = attempt_open(a->sheet);
    attempt *inner = a->inner;
    inner->depth = a->depth + 1;
    inner->seeks_Psat = false;
    for (int r = 0; r < rows; r++) {
        const sheet_row *row = s->rows[r];
        bool kept = !varies(row, varied, also);
        for (size_t k = row->first; (a->own_count[r] || inner->own_count[r]) &&
                                    k < row->first + row->count;
             k++)
            attempt_give(inner, &s->lines[k], kept ? a->lines[k].own : NAN);
        if (kept && !isnan(found[r]))
            attempt_give(inner, row_first_line(row), found[r]);
    }
    attempt_slip(inner, a->slips[0], a->slips[1]);
    attempt_keep_phases(inner, a->keeps_phases);
    attempt_nudge(inner, a->nudge);
    attempt_work(inner, a->precision == TO_FIVE_FIGURES ? WITH_ROUND_CONSTANTS
                                                        : a->precision);
    return inner;
}

static attempt *for_other_P(attempt *a)
{
    const sheet_line *T = row_first_line(a->sheet->T);
    double found = T->given ? NAN : attempt_value(a, T);
    attempt *other = attempt_inner(a, a->sheet->P, NULL);
    if (other && !isnan(found))
        attempt_give(other, T, found);
    if (other)
        other->seeks_Psat = true;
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
    attempt_give(a, row_first_line(a->sheet->P), P);
    size_t count = m->trials_left-- > 0
                       ? solver_roots(a, (place){.phase = VAPOUR}, all)
                       : 0;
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

double solver_match_potentials(attempt *a, const sheet_line *line)
{
    const problem *p = a->sheet->problem;
    double T = attempt_value(a, row_first_line(a->sheet->T));
    own_model m = {.model = {.pressure = own_pressure,
                             .roots = own_roots,
                             .describe = own_describe},
                   .attempt = for_other_P(a),
                   .ln_phi = solver_input(a, line, 0, line->at)->row,
                   .trials_left = MOST_TRIALS};
    if (!m.attempt || !(T > 0))
        return NAN;
    eos_system *system = spare_system(m.attempt);
    eos_critical top = p->system.component->critical;
    eos_saturation sat;
    double start = sheet_value(a->sheet, line);
    system->model = &m.model;
    top.P *= 4; /* the attempt's critical point may be anywhere */
    eos_status status = eos_match_potentials(
        &(eos_mixture){.system = system, .T = T}, top, start, NULL, &sat);
    system->model = NULL;
    return status == EOS_OK ? sat.P : NAN;
}

/* Its second input, at the pressure that is its first. */
double solver_at_saturation(attempt *a, const sheet_line *line)
{
    double P = attempt_value(a, solver_input(a, line, 0, line->at));
    attempt *other = P > 0 ? for_other_P(a) : NULL;
    if (!other)
        return NAN;
    attempt_give(other, row_first_line(a->sheet->P), P);
    return attempt_value(other, solver_input(a, line, 1, line->at));
}

/* The value of `varied` at which two lines agree; `want` may be NULL for 0. */
typedef struct quest {
    attempt *attempt;
    const sheet_line *varied, *got, *want;
    bool zero_is_false; /* as when one root serves for both phases */
} quest;

static double miss_at(const quest *q, double x)
{
    attempt_give(q->attempt, q->varied, x);
    double miss = attempt_value(q->attempt, q->got) -
                  (q->want ? attempt_value(q->attempt, q->want) : 0);
    return miss == 0 && q->zero_is_false ? NAN : miss;
}

/* Secant steps from the right value, each halved if it leads nowhere. */
static double pursue(const quest *q, double right)
{
    double x0 = right * (1 + SMALL_STEP), y0 = miss_at(q, x0),
           x1 = right * (1 - SMALL_STEP);
    for (int i = 0; i < MOST_TRIALS && isfinite(y0); i++) {
        double y1 = miss_at(q, x1);
        if (!isfinite(y1)) {
            x1 = (x0 + x1) / 2;
            continue;
        }
        double next = x1 - y1 * (x1 - x0) / (y1 - y0);
        /* The secant's error is about the product of the last two. */
        if (!(fabs((next - x1) * (next - x0)) > SECANT_ERROR * x1 * x1))
            return next;
        x0 = x1;
        y0 = y1;
        x1 = fmax(x1 / LONGEST_STEP, fmin(LONGEST_STEP * x1, next));
    }
    return NAN;
}

/* Its inputs are the line to vary, and one or two that must then agree. */
double solver_search(attempt *a, const sheet_line *line)
{
    const sheet_line *varied = solver_input(a, line, 0, line->at);
    quest q = {attempt_inner(a, varied->row, NULL), varied,
               solver_input(a, line, 1, line->at),
               row_has_target(line->row) ? solver_input(a, line, 2, line->at)
                                         : NULL,
               false};
    return q.attempt ? pursue(&q, sheet_value(a->sheet, line)) : NAN;
}

/* T times the derivative of its input, at a fixed composition. */
double solver_slope_in_T(attempt *a, const sheet_line *line)
{
    const sheet_line *T = row_first_line(a->sheet->T);
    double middle = attempt_value(a, T), h = SMALL_STEP;
    quest q = {attempt_inner(a, T->row, NULL), T,
               solver_input(a, line, 0, line->at), NULL, false};
    if (!q.attempt)
        return NAN;
    attempt_keep_phases(q.attempt, true);
    return (miss_at(&q, middle * (1 + h)) - miss_at(&q, middle * (1 - h))) /
           (2 * h);
}

static attempt *at_pressure(attempt *a, double P)
{
    const sheet *s = a->sheet;
    attempt *there = P > 0 ? attempt_inner(a, s->T, s->P) : NULL;
    if (there)
        attempt_give(there, row_first_line(s->P), P);
    return there;
}

/* The T at which, at its first input's pressure, the other two agree. */
double solver_boiling_point(attempt *a, const sheet_line *line)
{
    quest q = {
        at_pressure(a, attempt_value(a, solver_input(a, line, 0, line->at))),
        row_first_line(a->sheet->T), solver_input(a, line, 1, line->at),
        solver_input(a, line, 2, line->at), true};
    return q.attempt ? pursue(&q, sheet_value(a->sheet, line)) : NAN;
}

/* Its third input, at the T and P that are its first two. */
static double elsewhere(attempt *a, const sheet_line *line,
                        const overall_state *right)
{
    if (!right)
        return NAN;
    int phase = line->row->phases > 1 ? line->at.phase : right->phase;
    if (phase < 0)
        return solver_ask_reference(a, line);
    double T = attempt_value(a, solver_input(a, line, 0, line->at));
    attempt *there =
        at_pressure(a, attempt_value(a, solver_input(a, line, 1, line->at)));
    if (!there || !(T > 0))
        return NAN;
    attempt_give(there, row_first_line(a->sheet->T), T);
    return attempt_value(
        there, sheet_line_at(a->sheet, solver_input(a, line, 2, line->at)->row,
                             (place){.phase = phase}));
}

double solver_at_outlet(attempt *a, const sheet_line *line)
{
    return elsewhere(a, line, reference_out(a->sheet->reference, line->at));
}

double solver_at_best_outlet(attempt *a, const sheet_line *line)
{
    return elsewhere(a, line, reference_best(a->sheet->reference, line->at));
}
