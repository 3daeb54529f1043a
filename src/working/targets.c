#include "working/targets.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

enum { MOST_STATES = 64 };
/* The effort of working a line, against that of comparing with it. */
enum { EFFORT_OF_A_LINE = 8 };

typedef enum target_form {
    AS_IT_IS,
    ITS_ROOT,
    PER_KELVIN,
    ITS_RECIPROCAL,
    AS_A_VOLUME,
    FOR_AN_IDEAL_GAS,
    AT_GIVEN_V
} target_form;

static const struct {
    const char *symbol;
    target_proof proof;
    target_form form;
} kinds[TARGET_NONE] = {
    [TARGET_T] = {"T", NEVER_BLAMED, AS_IT_IS},
    [TARGET_P] = {"P", NEVER_BLAMED, AS_IT_IS},
    [TARGET_GIVEN_V] = {"V_o", NEVER_BLAMED, AS_IT_IS},
    [TARGET_R] = {"R", BY_ITS_NAME, AS_IT_IS},
    [TARGET_TC] = {"T_c", BY_ITS_NAME, AS_IT_IS},
    [TARGET_PC] = {"P_c", BY_ITS_NAME, AS_IT_IS},
    [TARGET_OMEGA] = {"\\omega", BY_ITS_NAME, AS_IT_IS},
    [TARGET_MOLAR_MASS] = {"M_{wi}", NEVER_BLAMED, AS_IT_IS},
    [TARGET_COMPOSITION] = {"x_i", NEVER_BLAMED, AS_IT_IS},
    [TARGET_KIJ] = {"k_{ij}", NEVER_BLAMED, AS_IT_IS},
    [TARGET_OMEGA_A] = {"\\Omega_a", BY_ITS_USE, AS_IT_IS},
    [TARGET_OMEGA_B] = {"\\Omega_b", BY_ITS_USE, AS_IT_IS},
    [TARGET_TR] = {"T_r", BY_ITS_NAME, AS_IT_IS},
    [TARGET_PR] = {"P_r", BY_ITS_NAME, AS_IT_IS},
    [TARGET_M] = {"m_i", BY_ITS_NAME, AS_IT_IS},
    [TARGET_ROOT_ALPHA] = {"\\alpha_i", BY_ITS_USE, ITS_ROOT},
    [TARGET_ALPHA] = {"\\alpha_i", BY_ITS_NAME, AS_IT_IS},
    [TARGET_AC] = {"a_c", BY_ITS_NAME, AS_IT_IS},
    [TARGET_A_OF_RK] = {"a'", BY_ITS_NAME, AS_IT_IS},
    [TARGET_A_OF_ONE] = {"a_i", BY_ITS_NAME, AS_IT_IS},
    [TARGET_B_OF_ONE] = {"b_i", BY_ITS_NAME, AS_IT_IS},
    [TARGET_A_OF_PAIR] = {"a_{ij}", BY_ITS_USE, AS_IT_IS},
    [TARGET_A_OF_ALL] = {"a", BY_ITS_USE, AS_IT_IS},
    [TARGET_B_OF_ALL] = {"b", BY_ITS_USE, AS_IT_IS},
    [TARGET_A_DOT] = {"\\dot a", BY_ITS_USE, AS_IT_IS},
    [TARGET_DA_DT] = {"\\dot a", BY_ITS_NAME, PER_KELVIN},
    [TARGET_BIG_A] = {"A", BY_ITS_NAME, AS_IT_IS},
    [TARGET_BIG_B] = {"B", BY_ITS_NAME, AS_IT_IS},
    [TARGET_Q] = {"q_s", BY_ITS_NAME, AS_IT_IS},
    [TARGET_A_PRIME] = {"A'_i", BY_ITS_USE, AS_IT_IS},
    [TARGET_B_PRIME] = {"B'_i", BY_ITS_USE, AS_IT_IS},
    [TARGET_COEFFICIENT_2] = {"f_2", BY_ITS_USE, AS_IT_IS},
    [TARGET_COEFFICIENT_1] = {"f_1", BY_ITS_USE, AS_IT_IS},
    [TARGET_COEFFICIENT_0] = {"f_0", BY_ITS_USE, AS_IT_IS},
    [TARGET_IDEAL_V] = {"V_o", NEVER_BLAMED, FOR_AN_IDEAL_GAS},
    [TARGET_IDEAL_P] = {"P_{eos}", NEVER_BLAMED, FOR_AN_IDEAL_GAS},
    [TARGET_PRESSURE] = {"P_{eos}", BY_ITS_NAME, AT_GIVEN_V},
    [TARGET_Z] = {"Z", BY_ITS_NAME, AS_IT_IS},
    [TARGET_MIDDLE_Z] = {"Z_{mid}", NEVER_BLAMED, AS_IT_IS},
    [TARGET_V] = {"V", BY_ITS_NAME, AS_IT_IS},
    [TARGET_MIDDLE_V] = {"Z_{mid}", NEVER_BLAMED, AS_A_VOLUME},
    [TARGET_MOLAR_DENSITY] = {"V", BY_ITS_USE, ITS_RECIPROCAL},
    [TARGET_DENSITY] = {"\\rho", BY_ITS_NAME, AS_IT_IS},
    [TARGET_LAMBDA] = {"\\Lambda", BY_ITS_USE, AS_IT_IS},
    [TARGET_I] = {"I_s", BY_ITS_USE, AS_IT_IS},
    [TARGET_LN_PHI] = {"\\ln\\phi", BY_ITS_NAME, AS_IT_IS},
    [TARGET_PHI] = {"\\phi", BY_ITS_NAME, AS_IT_IS},
    [TARGET_F] = {"f", BY_ITS_NAME, AS_IT_IS},
    [TARGET_H] = {"h_{dep}", BY_ITS_USE, AS_IT_IS},
    [TARGET_S] = {"s_{dep}", BY_ITS_USE, AS_IT_IS},
    [TARGET_H_DEP] = {"H_{dep}", BY_ITS_NAME, AS_IT_IS},
    [TARGET_S_DEP] = {"S_{dep}", BY_ITS_NAME, AS_IT_IS},
    [TARGET_G_DEP] = {"G_{dep}", BY_ITS_NAME, AS_IT_IS},
    [TARGET_U_DEP] = {"U_{dep}", BY_ITS_NAME, AS_IT_IS}};

typedef struct target_state {
    double at[STATE_VARIABLES];
    double *values;
} target_state;

double targets_nearest_unit(const targets *t, const target *which, double value,
                            double si)
{
    bool is_b =
        which->kind == TARGET_B_OF_ONE || which->kind == TARGET_B_OF_ALL;
    return page_unit_nearest(
        which->kind <= (t->knows_units ? TARGET_MOLAR_MASS : TARGET_DA_DT)
            ? &t->units
            : &t->own_units,
        which->dimension, is_b, value, si);
}

static target_set needs_of(const sheet *s, const sheet_row *row,
                           target_kind kind)
{
    target_set needs = 0;
    for (target_kind k = 0; k <= TARGET_Z; k++) {
        const sheet_row *used = sheet_row_of(s, kinds[k].symbol);
        bool counts =
            k == TARGET_Z || (k <= TARGET_COMPOSITION && k != TARGET_GIVEN_V);
        if (counts && used && row_uses(row, used))
            needs |= TARGET_BIT(k);
    }
    /* A mixture's x is found by a flash, but the feed's is not. */
    if ((kind < TARGET_BIG_A && kind != TARGET_PR) || kind == TARGET_Q)
        needs &= ~TARGET_BIT(TARGET_P);
    if (kind == TARGET_B_OF_ALL || kind == TARGET_COMPOSITION)
        needs &= ~TARGET_BIT(TARGET_T);
    if (kind == TARGET_PR)
        needs |= TARGET_BIT(TARGET_P);
    if (kind == TARGET_IDEAL_V)
        return TARGET_BIT(TARGET_T) | TARGET_BIT(TARGET_P);
    if (kind == TARGET_PRESSURE || kind == TARGET_IDEAL_P)
        return (needs & ~TARGETS_OF_STATE) | TARGET_BIT(TARGET_T) |
               TARGET_BIT(TARGET_GIVEN_V);
    return kind > TARGET_Z ? needs | TARGET_BIT(TARGET_Z) : needs;
}

/* A mixture's phases would each need a flash, so only its feed is followed. */
static void add_targets(targets *t, target_kind kind)
{
    const sheet *s = t->sheet;
    const sheet_row *row = sheet_row_of(s, kinds[kind].symbol);
    bool is_of_all = kind == TARGET_A_OF_ALL || kind == TARGET_B_OF_ALL;
    if (!row || (is_of_all && !s->is.blend))
        return;
    for (size_t k = 0; k < row->count; k++) {
        const sheet_line *line = row_first_line(row) + k;
        if (row->phases > 1 && (line->at.phase == FEED) != s->is.blend)
            continue;
        target_form form = kinds[kind].form;
        MEMORY_GROW(t->all, t->count);
        t->all[t->count++] =
            (target){kind, line,
                     form == AS_A_VOLUME      ? MOLAR_VOLUME
                     : form == ITS_RECIPROCAL ? MOLAR_DENSITY
                                              : line->dimension,
                     needs_of(s, row, kind)};
    }
}

bool targets_open(targets *t, const problem *p, const eos_model *model)
{
    givens plain = {0};
    failure why;
    *t = (targets){.problem = *p, .T = p->T, .P = p->P};
    if (p->given.has[DATUM_V] && p->given.as[DATUM_V] == MOLAR_VOLUME)
        t->V = p->given.si[DATUM_V];
    if (model != p->system.model &&
        !problem_set_model(&t->problem, model, &why))
        return false;
    givens_set(&plain, DATUM_T, p->T, TEMPERATURE, &why);
    givens_set(&plain, DATUM_P, p->P, PRESSURE, &why);
    problem_restate(&t->problem, &plain);
    t->sheet = sheet_open(&t->problem);
    t->states = memory_zeroed(MOST_STATES, sizeof *t->states);
    page_units_open(&t->units,
                    p->system.n == 1 ? p->system.component->fluid.M : 0);
    page_units_narrow(&t->own_units, (page_system){1, 1, 1}, 1, 0);
    for (target_kind kind = 0; kind < TARGET_NONE; kind++)
        add_targets(t, kind);
    return true;
}

void targets_close(targets *t)
{
    for (size_t k = 0; t->states && k < MOST_STATES; k++)
        free(t->states[k].values);
    if (t->sheet)
        sheet_close(t->sheet);
    free(t->states);

    free(t->all);
}

static double pressure_at(targets *t, double V)
{
    const eos_mixture *mix = reference_mix(t->sheet->reference, (place){0});
    return mix && V > 0 ? t->problem.system.model->pressure(mix, V) : NAN;
}

void targets_restate(targets *t, const double state[STATE_VARIABLES])
{
    t->problem.T = state[TARGET_T] > 0 ? state[TARGET_T] : t->T;
    t->problem.P = state[TARGET_P] > 0 ? state[TARGET_P] : t->P;
    sheet_restate(t->sheet);
    double P =
        state[TARGET_P] > 0 ? NAN : pressure_at(t, state[TARGET_GIVEN_V]);
    if (P > 0) {
        t->problem.P = P;
        sheet_restate(t->sheet);
    }
}

static double value_of(targets *t, const target *which, double V)
{
    double T = t->problem.T, RT = EOS_R * T;
    target_form form = kinds[which->kind].form;
    if (form == AT_GIVEN_V)
        return pressure_at(t, V);
    if (form == FOR_AN_IDEAL_GAS)
        return RT / (which->kind == TARGET_IDEAL_V ? t->problem.P : V);
    double x = sheet_value(t->sheet, which->line);
    return form == ITS_ROOT         ? sqrt(x)
           : form == PER_KELVIN     ? x / T
           : form == ITS_RECIPROCAL ? 1 / x
           : form == AS_A_VOLUME    ? x * RT / t->problem.P
                                    : x;
}

const double *targets_at(targets *t, const double state[STATE_VARIABLES])
{
    for (size_t k = 0; k < MOST_STATES && k < t->state_count; k++) {
        const double *at = t->states[k].at;
        if (at[0] == state[0] && at[1] == state[1] && at[2] == state[2])
            return t->states[k].values;
    }
    target_state *slot = &t->states[t->state_count++ % MOST_STATES];
    memcpy(slot->at, state, sizeof slot->at);
    slot->values = memory_resize(slot->values, t->count, sizeof(double));
    targets_restate(t, state);
    double V = state[TARGET_GIVEN_V] > 0 ? state[TARGET_GIVEN_V] : t->V;
    for (size_t k = 0; k < t->count; k++)
        slot->values[k] =
            t->all[k].kind < TARGET_R ? NAN : value_of(t, &t->all[k], V);
    t->effort += (long)t->count * EFFORT_OF_A_LINE;
    return slot->values;
}

const target *targets_first(const targets *t, target_kind kind)
{
    for (size_t k = 0; k < t->count; k++)
        if (t->all[k].kind == kind)
            return &t->all[k];
    return NULL;
}

target_kind targets_kind_named(const targets *t, const page_name *name)
{
    if (!name->line)
        return TARGET_NONE;
    if (name->is_per_kelvin)
        return TARGET_DA_DT;
    if (name->line->dimension == PRESSURE &&
        name->line->row->key.stem[0] == 'P' && name->line->row->subscripts == 0)
        return TARGET_P; /* Psat, too, is a pressure that lines are worked at */
    for (size_t k = 0; k < t->count; k++)
        if (t->all[k].line->row == name->line->row &&
            target_is_line(t->all[k].kind))
            return t->all[k].kind;
    return TARGET_NONE;
}

target_proof target_proof_of(target_kind kind)
{
    return kinds[kind].proof;
}

bool target_has_either_sign(target_kind kind)
{
    return (kind >= TARGET_COEFFICIENT_2 && kind <= TARGET_COEFFICIENT_0) ||
           (kind >= TARGET_H && kind < TARGET_NONE) || kind == TARGET_A_DOT;
}

bool target_is_line(target_kind kind)
{
    return kinds[kind].form == AS_IT_IS || kinds[kind].form == AT_GIVEN_V;
}
