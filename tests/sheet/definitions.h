/* Values for the formula lines that the library has no word for. They are
 * worked from the library's records, and never from other lines. */
#ifndef TESTS_DEFINITIONS_H
#define TESTS_DEFINITIONS_H

#include "../library/fixtures.h"

#include "sheet/sheet.h"

/* What the library knows at one line's place. */
typedef struct known {
    reference *reference;
    place at;
    const eos_system *system;
    const eos_component *c;
    const eos_isotherm *iso;
    const eos_mixture *mix;
    const double *x;
    double T, P, RT;
    eos_phase phase; /* NaN if there is none */
} known;

static inline known known_at(sheet *s, place at)
{
    reference *l = s->reference;
    /* Where a mixture lacks a phase, the lines that remain are the feed's. */
    if (!reference_here(l, at))
        at.phase = FEED;
    const conditions *here = reference_here(l, at);
    const eos_phase *phase = reference_phase(l, at);
    const eos_phase none = {.Z = NAN, .V = NAN, .H_dep = NAN, .G_dep = NAN};
    return (known){.reference = l,
                   .at = at,
                   .system = reference_system(l, at),
                   .c = reference_c(l, at),
                   .iso = reference_iso(l, at),
                   .mix = reference_mix(l, at),
                   .x = here->x,
                   .T = here->T,
                   .P = here->P,
                   .RT = EOS_R * here->T,
                   .phase = phase ? *phase : none};
}

/* A list of these ends with {0}. */
typedef struct definition {
    const char *symbol;
    double value;
} definition;

static inline double look_up(const char *symbol, const definition *list)
{
    for (; list->symbol; list++)
        if (strcmp(list->symbol, symbol) == 0)
            return list->value;
    return NAN;
}

static inline double of_fluid(const known *k, const char *symbol)
{
    const eos_critical *top = &k->c->critical;
    const eos_phase *phase = &k->phase;
    double Pr = k->P / k->c->fluid.Pc, M = 0;
    for (size_t i = 0; i < k->system->n; i++)
        M += k->x[i] * k->system->component[i].fluid.M;
    /* Smith and Van Ness's I is what makes G_dep/RT = Z - 1 - ln(Z - B) - qI.
     */
    double q = k->mix->a / (k->mix->b * k->RT);
    double qI = phase->Z - 1 - log(phase->Z - k->mix->b * k->P / k->RT) -
                phase->G_dep / k->RT;
    const definition list[] = {{"P_r", Pr},
                               {"P_{ri}", Pr},
                               {"Z_{top}", top->P * top->V / (EOS_R * top->T)},
                               {"M_w", M},
                               {"q_s", q},
                               {"I_s", qI / q},
                               {"a'", k->mix->a * sqrt(k->T)},
                               {0}};
    return look_up(symbol, list);
}

static inline double of_general_cubic(const known *k, const char *symbol)
{
    double ideal_V = k->RT / k->P;
    double critical_ideal_V = EOS_R * k->c->fluid.Tc / k->c->fluid.Pc;
    const definition list[] = {{"B_2", k->mix->b2 / ideal_V},
                               {"B_3", k->mix->b3 / ideal_V},
                               {"D", (k->mix->b2 + k->mix->b3) / ideal_V},
                               {"B_i", k->c->b / ideal_V},
                               {"B_{2i}", k->c->b2 / ideal_V},
                               {"B_{3i}", k->c->b3 / ideal_V},
                               {"\\Omega_{2i}", k->c->b2 / critical_ideal_V},
                               {"\\Omega_{3i}", k->c->b3 / critical_ideal_V},
                               {0}};
    return look_up(symbol, list);
}

/* F and U are the residual Helmholtz and internal energies, over RT. */
static inline double of_sbc(const known *k, const char *symbol)
{
    double ideal_V = k->RT / k->P, b = k->mix->b, e = k->c->b3;
    double V = k->phase.V, Z = k->phase.Z;
    double s = 1 - sqrt(k->T / k->c->fluid.Tc), theta = s < 0 ? -s : 0;
    double brake = hypot(1, sqrt(k->c->sbc_Ys) * theta);
    const definition list[] = {{"s", s / brake},
                               {"\\theta", theta},
                               {"\\lambda", 1 / brake},
                               {"C", k->mix->c / (k->RT * ideal_V)},
                               {"E", e / ideal_V},
                               {"Q", k->c->sbc.k1 * k->mix->beta / ideal_V},
                               {"y", V - b},
                               {"g", b + e},
                               {"L_1", log((V + e) / (V - b))},
                               {"L_2", log((V + e) / V)},
                               {"F", k->phase.G_dep / k->RT - (Z - 1) + log(Z)},
                               {"U", k->phase.H_dep / k->RT - (Z - 1)},
                               {0}};
    return look_up(symbol, list);
}

/* ln(nw) of one mole and `added` more of component i. */
static inline double ln_total_w(double added, void *context)
{
    const known *k = context;
    double n = 1 + added, x[EOS_MAX_COMPONENTS];
    eos_mixture mix;
    for (size_t i = 0; i < k->system->n; i++)
        x[i] = (k->x[i] + (i == k->at.i ? added : 0)) / n;
    eos_mix(k->iso, x, &mix);
    return log(n * (mix.b2 + mix.b3));
}

/* The terms of Twu's mixing rule for component i with j. */
typedef struct twu_pair {
    double H, G, s;
} twu_pair;

static inline twu_pair twu_pair_of(const known *k, size_t j)
{
    size_t i = k->at.i;
    double H = (k->system->kij[j][i] - k->system->kij[i][j]) / k->T;
    double G = exp(-k->system->beta_ij[i][j] * H);
    return (twu_pair){H, G,
                      cbrt(H * G * k->iso->root_a[i] * k->iso->root_a[j])};
}

static inline double of_tcc(const known *k, const char *symbol)
{
    size_t i = k->at.i;
    double ideal_V = k->RT / k->P, S = 0, D = 0, pairs = 0;
    for (size_t j = 0; j < k->system->n; j++) {
        S += k->x[j] * twu_pair_of(k, j).s;
        D += k->x[j] * twu_pair_of(k, j).G;
        pairs += k->x[j] *
                 (eos_tcc_pair_a(k->iso, i, j) + eos_tcc_pair_a(k->iso, j, i));
    }
    /* What the pairs leave of ∂(n²a)/∂n_i: only rounding, if k_ij = k_ji. */
    double rest = k->mix->a * eos_A_prime(k->mix, i) - pairs;
    twu_pair pair = twu_pair_of(k, k->at.j);
    const definition list[] = {
        {"C", k->mix->c / ideal_V},
        {"C_i", k->c->c / ideal_V},
        {"W", (k->mix->b2 + k->mix->b3) / ideal_V},
        {"H_{ij}", pair.H},
        {"G_{ij}", pair.G},
        {"s_{ij}", pair.s},
        {"S_i", S},
        {"D_i", D},
        {"\\varepsilon_i", fabs(rest) > 1e-14 * pairs ? rest : 0},
        {"\\Theta_i", derivative(ln_total_w, (void *)k, 0, 3e-4)},
        {0}};
    return look_up(symbol, list);
}

static inline double of_state(const known *k, const char *symbol)
{
    const overall_state *whole = reference_whole(k->reference, k->at);
    double ideal_f = eos_fugacity(k->x[k->at.i], 0, k->P);
    const definition list[] = {{"H_{do}", whole->H - whole->H_ideal},
                               {"S_{do}", whole->S - whole->S_ideal},
                               {"Z_o", whole->Z},
                               {"f_i", ideal_f},
                               {0}};
    return look_up(symbol, list);
}

static inline double of_process(const known *k, const char *symbol,
                                const problem *p)
{
    const state_change *change = reference_change(k->reference, k->at);
    const amount *total = reference_total(k->reference, k->at);
    double work = problem_device(p) == DEVICE_COMPRESSOR ? change->H
                                                         : change->closed.work;
    const definition list[] = {{"\\Delta S_s", 0}, /* an ideal machine's */
                               {"Q_t", total->moles * change->closed.heat},
                               {"W_t", total->moles * work},
                               {0}};
    return look_up(symbol, list);
}

/* NaN if the line has no definition here. */
static inline double defined_value(sheet *s, const sheet_line *line)
{
    const char *table = line->row->entry.table;
    const char *symbol = line->row->entry.symbol;
    known k = known_at(s, line->at);
    if (strcmp(table, "general") == 0 || strcmp(table, "als") == 0)
        return of_general_cubic(&k, symbol);
    if (strcmp(table, "sbc") == 0)
        return of_sbc(&k, symbol);
    if (strcmp(table, "tcc") == 0)
        return of_tcc(&k, symbol);
    if (strcmp(table, "state") == 0)
        return of_state(&k, symbol);
    if (strcmp(table, "process") == 0)
        return of_process(&k, symbol, s->problem);
    return of_fluid(&k, symbol);
}

/* The polynomial in Z is the pressure equation, cleared of its denominators. */
static inline double defined_polynomial(sheet *s, place at, double Z)
{
    known k = known_at(s, at);
    double ideal_V = k.RT / k.P, V = Z * ideal_V;
    double B = k.mix->b / ideal_V, B2 = k.mix->b2 / ideal_V,
           B3 = k.mix->b3 / ideal_V;
    double denominators = (Z - B) * (Z - B2) * (Z + B3);
    if (k.system->model == &eos_sbc)
        denominators = Z * (Z - B) * (Z - B) * (Z + k.c->b3 / ideal_V);
    return (1 - k.system->model->pressure(k.mix, V) / k.P) * denominators;
}

#endif
