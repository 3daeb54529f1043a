/* Whatever `state`, `flash`, `sat` or a process finds passes as an answer. The
 * values come straight from the library, as those commands' do. */
#include "../sheet/sheets.h"

#include "sheet/presence.h"
#include "tutor/reading.h"
#include "tutor/tutor.h"

static void passes(const char *stem, const char *ending, double si, dimension d)
{
    char name[64], typed[64];
    failure why = {0};
    if (isnan(si))
        return;
    snprintf(name, sizeof name, "%s%s", stem, ending);
    snprintf(typed, sizeof typed, "%.8g", unit_in_usual(si, d));
    reading *r = reading_open(&subject, name, typed, NOTATION_ASCII, &why);
    if (!r || tutor_distance(r->walk.sheet, r->line, typed) != 0)
        fail_msg("%s, %g K, %g Pa: %s %s %s", subject.system.model->name,
                 subject.T, subject.P, name, typed,
                 r ? "is wrong" : why.message);
    reading_close(r);
}

/* Each value takes its turn, unless ROUNDS is set. */
static void may_pass(const char *stem, const char *ending, double si,
                     dimension d)
{
    static int turn;
    if (getenv("ROUNDS") || ++turn % 7 == 0)
        passes(stem, ending, si, d);
}

static void phase_passes(double T, double P, const double *x,
                         const eos_phase *phase)
{
    const char *which = phase->label == EOS_LIQUID ? "_liquid" : "_vapour";
    eos_properties more = eos_phase_properties(&subject.system, T, P, x, phase);
    char of_first[16];
    snprintf(of_first, sizeof of_first, "%s%s", which,
             subject.system.n > 1 ? "_1" : "");
    may_pass("Z", which, phase->Z, PURE_NUMBER);
    may_pass("V", which, phase->V, MOLAR_VOLUME);
    may_pass("H_dep", which, phase->H_dep, MOLAR_ENERGY);
    may_pass("S_dep", which, phase->S_dep, MOLAR_ENTROPY);
    may_pass("G_dep", which, phase->G_dep, MOLAR_ENERGY);
    may_pass("ln_phi", of_first, phase->ln_phi[0], PURE_NUMBER);
    may_pass("f", of_first, x[0] * exp(phase->ln_phi[0]) * P, PRESSURE);
    may_pass("rho", which, more.rho, MASS_DENSITY);
    may_pass("H", which, more.H, MOLAR_ENERGY);
    may_pass("S", which, more.S, MOLAR_ENTROPY);
    may_pass("U", which, more.U, MOLAR_ENERGY);
    may_pass("Cp", which, more.Cp, MOLAR_ENTROPY);
    may_pass("sound", which, more.sound, SPEED);
}

static void stream_passes(const eos_stream *s, const char *ending)
{
    may_pass("T", ending, s->T, TEMPERATURE);
    may_pass("P", ending, s->P, PRESSURE);
    may_pass("V", ending, s->V, MOLAR_VOLUME);
    may_pass("H", ending, s->H, MOLAR_ENERGY);
    may_pass("S", ending, s->S, MOLAR_ENTROPY);
    may_pass("U", ending, s->U, MOLAR_ENERGY);
}

static void everything_passes(void)
{
    const problem *p = &subject;
    eos_stream in, out;
    eos_state roots;
    assert_true(problem_state(p, &in, &(failure){0}));
    stream_passes(&in, "");
    for (size_t k = 0; k < in.flash.count; k++)
        phase_passes(in.T, in.P, k ? in.flash.y : in.flash.x,
                     &in.flash.phase[k]);
    if (givens_has_process(&p->given)) {
        assert_true(
            problem_outlet(p, problem_device(p), &in, &out, &(failure){0}));
        stream_passes(&out, "2");
    } else if (givens_is_plain(&p->given)) {
        assert_int_equal(eos_state_at(&p->system, p->T, p->P, p->z, &roots),
                         EOS_OK);
        for (size_t k = 0; k < roots.count; k++)
            phase_passes(p->T, p->P, p->z, &roots.phase[k]);
    }
}

TEST(every_state_and_outlet_passes)
{
    static const problem_inputs cases[] = {
        {PROPANE, .T = "300", .P = "5"},
        {OIL, .T = "300", .P = "2"},
        {GAS, .T = "320", .P = "20", .P2 = "60", .efficiency = "0.8"},
        /* From here on an ideal gas has no answer, or no use. */
        {OIL, .T = "300", .P = "4"},
        {OIL, .T = "300", .P = "150"},
        {.mix = "methane,ethane,butane", .T = "280", .P = "30"},
        {OIL, .P = "20", .quality = "0"},
        {PROPANE, .T = "300", .V = "0.5", .mass = "2"},
        {PROPANE, .T = "300", .P = "30", .P2 = "2"}};
    enum { FOR_IDEAL_GAS = 3 };
    for (size_t k = 0; k < COUNT_OF(cases); k++) {
        for (size_t m = 0; m < EOS_MODEL_COUNT + (k < FOR_IDEAL_GAS); m++) {
            problem_inputs typed = cases[k];
            typed.eos = problem_model_at(m)->name;
            if (typed.mix && problem_model_at(m)->pure_only)
                continue;
            set_up(typed);
            everything_passes();
        }
    }
}

TEST(every_saturated_phase_passes)
{
    for (size_t k = 0; k < 2 * (size_t)EOS_MODEL_COUNT; k++) {
        eos_saturation sat;
        bool has_T = k % 2;
        set_up((problem_inputs){PROPANE, .eos = eos_models[k / 2]->name,
                                .T = has_T ? "300" : NULL,
                                .P = has_T ? NULL : "7"});
        assert_int_equal(
            has_T ? eos_saturation_at_T(&subject.system, 300, NULL, &sat)
                  : eos_saturation_at_P(&subject.system, 7e5, &sat),
            EOS_OK);
        passes(has_T ? "P" : "T", "", has_T ? sat.P : sat.T,
               has_T ? PRESSURE : TEMPERATURE);
        phase_passes(sat.T, sat.P, subject.z, &sat.liquid);
        phase_passes(sat.T, sat.P, subject.z, &sat.vapour);
    }
}

/* A line that is said not to depend on T or P must not move with it. */
static void check_independence(sheet *s)
{
    for (int of_P = 0; of_P < 2 && !givens_goes_beyond_TP(&subject.given);
         of_P++) {
        static problem moved;
        moved = subject;
        *(of_P ? &moved.P : &moved.T) *= 1.001;
        sheet *other = sheet_open(&moved);
        for (const sheet_line *line = s->lines; line < s->lines + s->count;
             line++) {
            const sheet_line *same = sheet_line_named(other, line->name);
            if (*line->name && same && sheet_has(s, line) &&
                !(of_P ? line_depends_on_P(line) : line_depends_on_T(line)))
                assert_line(s, line, sheet_value(other, same),
                            sheet_value(s, line), 1e-9);
        }
        sheet_close(other);
    }
}

TEST(what_depends_on_T_or_P_is_known_to)
{
    for_every_sheet(check_independence);
    set_up((problem_inputs){PROPANE, .T = "320", .P = "3", .P2 = "9",
                            .moles = "2"});
    visit(check_independence);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_state_and_outlet_passes),
        cmocka_unit_test(every_saturated_phase_passes),
        cmocka_unit_test(what_depends_on_T_or_P_is_known_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
