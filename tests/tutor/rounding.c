/* Honest work to three or four figures is not blamed. The student here is a
 * calculator with its own SRK and PR, which rounds what it writes down. */
#include "../sheet/sheets.h"

#include "support/number.h"
#include "tutor/tutor.h"

typedef struct student {
    bool is_pr;
    int figures;
    double T, P, Tc, Pc, omega; /* K and bar */
    double Tr, m, alpha, ac, a, b, A, B, Z[2], V[2], ln_phi[2], phi[2], Psat;
} student;

static double written(const student *me, double value)
{
    return number_round(value, me->figures);
}

/* By Newton's method, from B for the liquid and from 1 for the vapour. */
static double root(const student *me, int phase)
{
    double A = me->A, B = me->B, Z = phase ? 1 : B;
    double c2 = me->is_pr ? written(me, B - 1) : -1;
    double c1 = written(me, me->is_pr ? A - 2 * B - 3 * B * B : A - B - B * B);
    double c0 = written(me, me->is_pr ? B * B + B * B * B - A * B : -A * B);
    for (int k = 0; k < 40; k++)
        Z -= (((Z + c2) * Z + c1) * Z + c0) / ((3 * Z + 2 * c2) * Z + c1);
    return written(me, Z);
}

static void work_at(student *me, double P)
{
    double RT = 0.08314 * me->T;
    me->A = written(me, me->a * P / (RT * RT));
    me->B = written(me, me->b * P / RT);
    for (int k = 0; k < 2; k++) {
        double Z = me->Z[k] = root(me, k), B = me->B;
        double logarithm = me->is_pr
                               ? log((Z + 2.414 * B) / (Z - 0.414 * B)) / 2.828
                               : log(1 + B / Z);
        me->V[k] = written(me, Z * RT / P);
        me->ln_phi[k] = written(me, Z - 1 - written(me, log(Z - B)) -
                                        written(me, me->A / B * logarithm));
        me->phi[k] = written(me, exp(me->ln_phi[k]));
    }
}

static void work(student *me)
{
    double w = me->omega, RTc = 0.08314 * me->Tc;
    me->Tr = written(me, me->T / me->Tc);
    me->m = written(me, me->is_pr ? 0.37464 + 1.54226 * w - 0.26992 * w * w
                                  : 0.48 + 1.574 * w - 0.176 * w * w);
    me->alpha = written(me, pow(1 + me->m * (1 - sqrt(me->Tr)), 2));
    me->ac = written(me, (me->is_pr ? 0.45724 : 0.42748) * RTc * RTc / me->Pc);
    me->a = written(me, me->ac * me->alpha);
    me->b = written(me, (me->is_pr ? 0.0778 : 0.08664) * RTc / me->Pc);
    me->Psat = me->P;
    for (int k = 0; k < 6; k++) {
        work_at(me, me->Psat);
        me->Psat = written(me, me->Psat * exp((me->ln_phi[0] - me->ln_phi[1]) /
                                              (me->Z[1] - me->Z[0])));
    }
    work_at(me, me->P);
}

static double worked_value(const student *me, const char *name)
{
    const struct {
        const char *name;
        double value;
    } lines[] = {{"Tr", me->Tr},
                 {"m", me->m},
                 {"alpha", me->alpha},
                 {"ac", me->ac},
                 {"a", me->a},
                 {"b", me->b},
                 {"A", me->A},
                 {"B", me->B},
                 {"Z_liquid", me->Z[0]},
                 {"Z_vapour", me->Z[1]},
                 {"V_liquid", me->V[0]},
                 {"V_vapour", me->V[1]},
                 {"ln_phi_liquid", me->ln_phi[0]},
                 {"ln_phi_vapour", me->ln_phi[1]},
                 {"phi_liquid", me->phi[0]},
                 {"phi_vapour", me->phi[1]},
                 {"Psat", me->Psat}};
    for (size_t k = 0; k < COUNT_OF(lines); k++)
        if (strcmp(lines[k].name, name) == 0)
            return lines[k].value;
    return NAN;
}

static answer typed_by(const student *me, sheet *s, const char *name)
{
    answer c;
    assert_true(
        answer_read(&c, sheet_find(s, name),
                    number_rounded(worked_value(me, name), me->figures).digits,
                    &(failure){0}));
    return c;
}

/* Alone; with the constants' lines; and with every line. */
static int times_blamed(const student *me, walk *w, const char *name)
{
    static const char *const earlier[] = {
        "Tr", "m", "alpha", "ac", "a", "b", "A", "B", "Z_liquid", "Z_vapour"};
    static const size_t told[] = {0, 5, COUNT_OF(earlier)};
    static answer_set own;
    answer c = typed_by(me, w->sheet, name);
    task t = {.walk = w, .line = c.line, .tolerance = USUAL_TOLERANCE};
    int blamed = 0;
    own.count = 0;
    for (size_t k = 0; k < COUNT_OF(told); k++) {
        verdict v;
        for (; own.count < told[k]; own.count++)
            own.of[own.count] = typed_by(me, w->sheet, earlier[own.count]);
        tutor_mark(&t, &c.value, &own, &v);
        bool is_blamed =
            *v.mistake || *v.earlier || (!v.correct && !v.is_close);
        if (is_blamed)
            printf("# %s: %s, %d figures: %s %s\n", summary_of(w->sheet), name,
                   me->figures, v.earlier, v.mistake);
        blamed += is_blamed;
    }
    return blamed;
}

TEST(under_one_in_a_hundred_honest_values_is_blamed)
{
    static const char *const fluids[] = {"toluene",  "propane", "water",
                                         "nitrogen", "CO2",     "n-hexane",
                                         "ammonia",  "methane"};
    static const char *const names[] = {
        "alpha",         "a",          "B",          "Z_liquid",
        "Z_vapour",      "V_liquid",   "V_vapour",   "ln_phi_liquid",
        "ln_phi_vapour", "phi_liquid", "phi_vapour", "Psat"};
    int problems = getenv("ROUNDS") ? 640 : 32, blamed = 0, tried = 0;
    for (int k = 0; k < problems; k++) {
        student me = {.is_pr = k / 8 % 2, .figures = 3 + k / 16 % 2};
        walk w;
        set_up((problem_inputs){.eos = me.is_pr ? "pr" : "srk",
                                .fluid = fluids[k % 8]});
        const eos_fluid *f = &subject.system.component->fluid;
        me.Tc = f->Tc;
        me.Pc = f->Pc / 1e5;
        me.omega = f->omega;
        subject.T = me.T = round(me.Tc * (0.62 + 0.3 * fmod(0.618 * k, 1)));
        me.P = number_round(0.95e-5 * eos_shortcut_pressure(f, me.T), 3);
        subject.P = 1e5 * me.P;
        work(&me);
        walk_open(&w, &subject, NOTATION_ASCII);
        for (size_t n = 0; n < COUNT_OF(names); n++, tried += 3)
            blamed += times_blamed(&me, &w, names[n]);
        walk_close(&w);
    }
    printf("# %d of %d honest values blamed\n", blamed, tried);
    assert_true(blamed < tried / 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(under_one_in_a_hundred_honest_values_is_blamed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
