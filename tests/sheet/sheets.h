/* Worksheets of every model and every kind of question. Opening them is slow,
 * so a test does all that it has to do with one in a single visit. */
#ifndef TESTS_SHEETS_H
#define TESTS_SHEETS_H

#include "../library/fixtures.h"

#include "problem/parse.h"
#include "sheet/sheet.h"
#include "support/memory.h"
#include "tutor/tolerance.h"

typedef void sheet_test(sheet *s);

static problem subject;

static inline void set_up(problem_inputs typed)
{
    catalogue fluids;
    catalogue_init(&fluids);
    assert_true(problem_parse(&typed, &fluids, &subject, NULL, &(failure){0}));
    catalogue_free(&fluids);
    failure why;
    if (!problem_settle(&subject, &why))
        fail_msg("%s: %s", typed.eos, why.message);
}

static inline void visit(sheet_test *test)
{
    sheet *s = sheet_open(&subject);
    test(s);
    sheet_close(s);
}

/* Calls `test` on sheets of every model: pure and mixed, with two roots, one
 * root and none of saturation. */
static inline void for_every_sheet(sheet_test *test)
{
    static const problem_inputs cases[] = {
        {.T = "500", .P = "17"},
        {.T = "700", .P = "17"},
        {.fluid = "propane", .T = "250", .P = "40"},
        {.mix = "methane=2,propane=1,decane=1",
         .kij = "methane:decane=0.05",
         .T = "350",
         .P = "60"},
        {.mix = "methane=1,butane=9", .T = "300", .P = "100"}};
    for (size_t k = 0; k < COUNT_OF(cases) * EOS_MODEL_COUNT; k++) {
        const eos_model *model = eos_models[k % EOS_MODEL_COUNT];
        problem_inputs typed = cases[k / EOS_MODEL_COUNT];
        typed.eos = model->name;
        if (typed.mix && model->pure_only)
            continue;
        set_up(typed);
        if (typed.kij && model->asymmetric_kij) {
            subject.system.kij[2][0] = 30;
            subject.system.beta_ij[0][2] = subject.system.beta_ij[2][0] = 0.7;
        }
        visit(test);
    }
    set_up(
        (problem_inputs){.eos = "srk", .m = "graboski", .T = "500", .P = "17"});
    visit(test);
    set_up((problem_inputs){.eos = "rk",
                            .a = "290 L2 bar K^0.5/mol2",
                            .b = "0.08",
                            .cp = "100",
                            .T = "350",
                            .P = "10"});
    visit(test);
}

#define PROPANE .fluid = "propane"
#define GAS .mix = "methane=4,ethane=1"
#define OIL .mix = "methane=1,butane=2"

/* The same for each kind of question that questions.tex has lines for. */
static inline void for_every_question(sheet_test *test)
{
    static const problem_inputs cases[] = {
        {PROPANE, .T = "400", .V = "1", .moles = "3"},
        {PROPANE, .P = "50", .rho = "90", .volume = "20"},
        {PROPANE, .T = "400", .mass = "2", .volume = "50"},
        {PROPANE, .T = "400", .V = "0.02 m3/kg"},
        {PROPANE, .P = "50", .rho = "2 mol/L"},
        {PROPANE, .P = "10", .H = "5000"},
        {PROPANE, .P = "10", .S = "2"},
        {PROPANE, .P = "10", .U = "3000"},
        {PROPANE, .T = "400", .S = "2"},
        {PROPANE, .V = "2", .U = "3000"},
        {GAS, .T = "300", .V = "0.3", .mass = "1"},
        {GAS, .P = "40", .S = "-30"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .flow = "2"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .efficiency = "0.7"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .volume = "10"},
        {PROPANE, .T = "400", .V = "2", .P2 = "5", .device = "valve"},
        {PROPANE, .T = "400", .P = "3", .P2 = "30", .device = "change",
         .moles = "2"},
        {PROPANE, .T = "320", .P = "3", .T2 = "400", .flow = "2 mol/s"},
        {PROPANE, .T = "400", .P = "3", .V2 = "1"},
        {PROPANE, .T = "320", .P = "3", .P2 = "9", .V2 = "4"},
        {PROPANE, .T = "320", .P = "3", .T2 = "360", .device = "piston"},
        {GAS, .T = "300", .P = "20", .P2 = "60", .efficiency = "0.8"},
        /* From here on an ideal gas has no answer, or no use. */
        {PROPANE, .T = "400", .H = "9500"},
        {PROPANE, .T = "400", .U = "5000"},
        {PROPANE, .T = "300", .V = "0.5", .mass = "2"},
        {PROPANE, .P = "10", .V = "0.5"},
        {PROPANE, .P = "10", .H = "-6000"},
        {PROPANE, .T = "300", .S = "-45"},
        {PROPANE, .P = "10", .U = "-8000"},
        {PROPANE, .T = "300", .quality = "0.3", .P2 = "2"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2", .efficiency = "0.6"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2", .device = "turbine"},
        {PROPANE, .T = "300", .P = "3", .V2 = "0.5"},
        {PROPANE, .T = "400", .P = "30", .T2 = "390", .device = "valve"},
        {OIL, .P = "20", .quality = "0"},
        {OIL, .T = "300", .V = "0.5"},
        {OIL, .T = "300", .P = "100", .P2 = "10", .moles = "1"}};
    enum { FOR_IDEAL_GAS = 22 };
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        for (size_t m = 0; m < EOS_MODEL_COUNT + (k < FOR_IDEAL_GAS); m++) {
            const eos_model *model =
                m < EOS_MODEL_COUNT ? eos_models[m] : &eos_ideal_gas;
            problem_inputs typed = cases[k];
            typed.eos = model->name;
            /* The quartic has a second such state, at 50 000 bar. */
            if (model->pure_only && (typed.mix || (typed.T && typed.U)))
                continue;
            set_up(typed);
            visit(test);
        }
    }
}

/* For messages. Overwrites what it last returned. */
static inline const char *summary_of(const sheet *s)
{
    static text summary;
    text_free(&summary);
    problem_add_summary(s->problem, &summary);
    return text_string(&summary);
}

/* Whether it gives no more than T, P and P2. */
static inline bool is_usual(const problem *p)
{
    givens rest = p->given;
    rest.has[DATUM_P2] = false;
    return givens_is_plain(&rest);
}

static inline void assert_line(sheet *s, const sheet_line *line, double value,
                               double right, double ratio)
{
    /* What a search has found is good to less, and may be a change of 0. */
    bool searched = line->row->entry.overall || !is_usual(s->problem);
    double allowed = searched ? fmax(ratio, 5e-6) * fabs(right) +
                                    0.01 * tolerance_floor(s, line) +
                                    (line->row->kind->range == EITHER_SIGN &&
                                             line->dimension >= MOLAR_ENERGY
                                         ? 1e-5
                                         : 0)
                              : ratio * fabs(right);
    if (!(fabs(value - right) <= allowed))
        fail_msg("%s: line %s of %s: %.15g, not %.15g", summary_of(s),
                 line->name, line->row->entry.symbol, value, right);
}

#endif
