/* The book's equations that are no line of a worksheet: its derivations. Their
 * symbols are given the library's values, and their calculus is done
 * numerically. formulas.c has the rest. */
#include "calculus.h"
#include "glossary.h"

#include "sheet/book_tables.h"
#include "support/memory.h"
#include "support/words.h"

static eos_phase phase;
static eos_mixture mix;

/* Starts a new glossary, for the last root of one mole by SRK. */
static void begin(const char *fluids, double T, double P, double x_1)
{
    double x[2] = {x_1, 1 - x_1};
    substance = named(&eos_srk, fluids);
    eos_state state = state_at(substance, T, P, x);
    phase = state.phase[state.count - 1];
    here = (sample){T, phase.V, {x[0], x[1]}};
    eos_mixture_at(substance, T, x, &mix);
    eos_energy ideal = eos_phase_energy(substance, T, P, x, &(eos_phase){0});
    forget_terms();
    let("R", EOS_R);
    let("T", T);
    let("P", P);
    let("V", phase.V);
    let("Z", phase.Z);
    let("a", mix.a);
    let("b", mix.b);
    let("A", mix.a * P / pow(EOS_R * T, 2));
    let("B", mix.b * P / (EOS_R * T));
    let("H", property_of(here, OF_H));
    let("S", property_of(here, OF_S));
    let("U", property_of(here, OF_U));
    let("F", property_of(here, OF_F));
    let("G", property_of(here, OF_G));
    let("H^*", ideal.H);
    let("S^*", ideal.S);
    let("U^*", ideal.H - EOS_R * T);
    let("G^*", ideal.H - T * ideal.S);
    let("\\Tdadt", T * by_T(OF_NNA, here));
    let("\\pd{P}{T}{V}", by_T(OF_P, here));
    let("\\pd{P}{V}{T}", by_V(OF_P, here));
    let("\\ln\\phi", phase.ln_phi[0]);
    let("\\ln\\phi_i", phase.ln_phi[0]);
    let_each('i', "x_i", x);
    let_each('j', "x_j", x);
}

static void let_differentials(sample step)
{
    let("dT", step.T);
    let("dV", step.V);
    let("dP", change_of(OF_P, here, step));
    let("dU", change_of(OF_U, here, step));
    let("dH", change_of(OF_H, here, step));
    let("dS", change_of(OF_S, here, step));
    let("dF", change_of(OF_F, here, step));
    let("dG", change_of(OF_G, here, step));
}

TEST(the_laws_of_a_closed_system)
{
    begin("toluene", 500, 10e5, 1);
    let_differentials((sample){.T = 300, .V = here.V});
    let("\\pd{S}{V}{T}", by_V(OF_S, here));
    let("\\pd{U}{V}{T}", by_V(OF_U, here));
    holds("energies");
    holds("fundamental");
    holds("dH");
    holds("dF");
    holds("dG");
    holds("maxwell");
    holds("energy-slope");

    let("dP", by_V(OF_P, here));
    let("d\\mu", by_V(OF_MU_1, here));
    holds("dmu");
    let("P_0", 1e5);
    let("\\mu^*(T, P)", ideal_mu(0, 500, 10e5));
    let("\\mu^*(T, P_0)", ideal_mu(0, 500, 1e5));
    holds("ideal-mu");
}

TEST(the_laws_of_an_open_system)
{
    begin("methane n-butane", 400, 30e5, 0.3);
    sample step = {.T = 300, .V = here.V, .n = {0.4, -0.1}};
    let_differentials(step);
    let("S_t", property_of(here, OF_S));
    let("V_t", here.V);
    let("dV_t", step.V);
    let("dG_t", change_of(OF_G, here, step));
    let("dF_t", change_of(OF_F, here, step));
    let_each('i', "dn_i", step.n);
    let_each(
        'i', "\\mu_i",
        (double[]){property_of(here, OF_MU_1), property_of(here, OF_MU_2)});
    let_each('i', "d\\mu_i",
             (double[]){change_of(OF_MU_1, here, step),
                        change_of(OF_MU_2, here, step)});
    holds("dG-open");
    holds("dF-open");
    holds("gibbs-duhem");
}

TEST(the_cubic_and_its_limit_at_low_pressure)
{
    begin("toluene", 500, 10e5, 1);
    double Z = phase.Z, B = eos_B(mix.b, 500, 10e5);
    let("u", 1 / (Z - B) - 1);
    holds("srk-in-Z");
    holds("Z-minus-1");
    holds("T-by-PV");

    /* What is left out is of the order of (Z - 1)², and Z - 1 is 1e-4. */
    begin("toluene", 500, 0.01e5, 1);
    let("\\cdots", 0);
    holds_within("virial", 1e-7);
    holds_within("virial-Z", 1e-7);
}

TEST(the_constants_of_a_fluid)
{
    begin("toluene", 0.7 * 593, 1e5, 1);
    const eos_component *c = substance->component;
    const eos_fluid *f = &c->fluid;
    let("T_c", f->Tc);
    let("P_c", f->Pc);
    let("V_c", f->Vc);
    let("Z_c", eos_fluid_Zc(f));
    let("T_r", 0.7);
    let("a_c", c->a_c);
    let("a_{ci}", c->a_c);
    let("b_i", c->b);
    let("T_{ci}", f->Tc);
    let("P_{ci}", f->Pc);
    let("\\Omega_a", EOS_SRK_OMEGA_A);
    let("\\Omega_b", EOS_SRK_OMEGA_B);
    let("V^L", eos_anchor_of(f).V);
    holds("Zc");
    holds("Tc-from-ab");
    holds("Pc-from-ab");
    holds("rackett");
    holds_within("5-9", 5e-6); /* the Ωs are printed to five places */
    holds_within("5-6", 5e-6);

    let("\\omega", f->omega);
    let("\\text{at } T_r", 0.7);
    let("P^{sat}", eos_anchor_of(f).P);
    holds("omega");
    holds("shortcut"); /* it is exact at this T */
    let("P^{sat}", eos_antoine_pressure(&f->antoine, here.T) / 1e5);
    let("A_A", f->antoine.A);
    let("B_A", f->antoine.B);
    let("C_A", f->antoine.C);
    holds("antoine");
}

static double pressure(sample s)
{
    return property_of(s, OF_P);
}

static double for_enthalpy(sample s)
{
    return s.T * by_T(OF_P, s) - pressure(s);
}

static double for_entropy(sample s)
{
    return by_T(OF_P, s) / EOS_R - 1 / s.V;
}

static double for_phi(sample s)
{
    return pressure(s) / (EOS_R * s.T) - 1 / s.V;
}

/* (Z - 1) dP/P is this times dV. */
static double for_phi_by_P(sample s)
{
    return (s.V / (EOS_R * s.T) - 1 / pressure(s)) * by_V(OF_P, s);
}

static double attraction(sample s)
{
    return 1 / (s.V * (s.V + mix.b));
}

TEST(the_departures_are_their_integrals)
{
    begin("toluene", 500, 10e5, 1);
    double V = here.V;
    let("\\int_\\infty^V \\left[T\\pd{P}{T}{V} - P\\right] dV",
        integral(for_enthalpy, INFINITY, V));
    let("\\int_\\infty^V \\frac{dV}{V(V + b)}",
        integral(attraction, INFINITY, V));
    let("\\left[\\ln\\frac{V}{V + b}\\right]_\\infty^V", log(V / (V + mix.b)));
    let("\\int_\\infty^V \\left[\\frac{1}{R}\\pd{P}{T}{V} - "
        "\\frac{1}{V}\\right] dV",
        integral(for_entropy, INFINITY, V));
    let("\\int_0^P (Z - 1)\\frac{dP}{P}", integral(for_phi_by_P, INFINITY, V));
    let("\\int_\\infty^V \\left(\\frac{P}{RT} - \\frac{1}{V}\\right)dV",
        integral(for_phi, INFINITY, V));
    let("f", eos_fugacity(1, phase.ln_phi[0], 10e5));
    let("\\phi", exp(phase.ln_phi[0]));
    let("\\mu", property_of(here, OF_G));
    let("\\mu^*", ideal_mu(0, 500, 10e5));
    holds("5-12");
    holds("5-13");
    holds("5-14");
    holds("integral");
    holds("5-15");
    holds("entropy-integral");
    holds("gibbs");
    holds("phi-by-P");
    holds("phi-by-V");
    holds("pure-fugacity");
}

static double vapour_pressure(double T, void *unused)
{
    (void)unused;
    return saturation_at(substance, T).P;
}

TEST(saturation)
{
    begin("toluene", 500, 10e5, 1);
    eos_state state = state_at(substance, 500, 10e5, NULL);
    const eos_phase *liquid = &state.phase[0], *vapour = &state.phase[1];
    double area = integral(pressure, liquid->V, vapour->V);
    let("\\mu^L", liquid->G_dep);
    let("\\mu^V", vapour->G_dep);
    let("V^L", liquid->V);
    let("V^V", vapour->V);
    let("\\int_{V^V}^{V^L} P_{eos}\\,dV", -area);
    let("\\int_{V^L}^{V^V} (P_{eos} - P)\\,dV",
        area - 10e5 * (vapour->V - liquid->V));
    holds("areas");
    let("\\ln\\phi^L", liquid->ln_phi[0]);
    let("\\ln\\phi^V", vapour->ln_phi[0]);
    let("Z^L", liquid->Z);
    let("Z^V", vapour->Z);
    let("P_{new}", 10e5 * exp(eos_pressure_step(liquid, vapour)));
    holds("psat-step");

    /* Cold, so that the liquid is stiff and its vapour nearly ideal. */
    begin("toluene", 300, 10e5, 1);
    eos_saturation sat = saturation_at(substance, 300);
    double slope = derivative(vapour_pressure, NULL, 300, 0.1);
    let("\\Delta H_{vap}", eos_latent_heat(&sat));
    let("(H - H^*)^L", sat.liquid.H_dep);
    let("(H - H^*)^V", sat.vapour.H_dep);
    let("V^L", sat.liquid.V);
    let("V^V", sat.vapour.V);
    let("\\frac{dP^{sat}}{dT}", slope);
    let("\\frac{d\\ln(P^{sat})}{d(1/T)}", -300 * 300 * slope / sat.P);
    let("P^{sat}", sat.P);
    let("f^{sat}", sat.P * exp(sat.vapour.ln_phi[0]));
    let("f^L", 10e5 * exp(phase.ln_phi[0]));
    holds("latent");
    holds("clapeyron");
    holds_within("clausius", 5e-3);
    holds_within("poynting", 5e-5);
}

TEST(heat_capacities_and_the_speed_of_sound)
{
    begin("toluene", 500, 10e5, 1);
    eos_properties of =
        eos_phase_properties(substance, 500, 10e5, NULL, &phase);
    let("C_P^*", eos_ideal_mixture_cp(substance, 500, here.n));
    let("C_P", of.Cp);
    let("C_V", of.Cv);
    let("\\mu", of.mu_JT);
    let("w", of.sound);
    let("M", of.M);
    let("P_T", by_T(OF_P, here));
    let("P_V", by_V(OF_P, here));
    let("\\pd{(U - U^*)}{T}{V}", by_T(OF_U_DEP, here));
    let("\\pd{(H - H^*)}{V}{T}", by_V(OF_H_DEP, here));
    holds("U-dep");
    holds("Cv");
    holds("Cp");
    holds("joule-thomson");
    holds("sound");

    double T, P;
    assert_ok(eos_inversion_at(substance, 0.3, &T, &P));
    begin("toluene", T, P, 1);
    holds_within("inversion", 1e-7 * P);
}

static eos_stream stream_at(double T, double P)
{
    eos_stream s;
    assert_ok(eos_stream_at(substance, T, P, here.n, &s));
    return s;
}

static double ideal_H(const eos_stream *s)
{
    return eos_phase_energy(substance, s->T, s->P, here.n, &(eos_phase){0}).H;
}

TEST(processes)
{
    begin("propane", 320, 3e5, 1);
    eos_stream in = stream_at(320, 3e5), best, out;
    assert_ok(eos_compress(substance, here.n, &in, 9e5, 1, &best));
    assert_ok(eos_compress(substance, here.n, &in, 9e5, 0.7, &out));
    let("\\Delta H", out.H - in.H);
    let("(H - H^*)_1", in.flash.phase->H_dep);
    let("(H - H^*)_2", out.flash.phase->H_dep);
    let("H_1^*", ideal_H(&in));
    let("H_2^*", ideal_H(&out));
    let("H_1", in.H);
    let("H_s", best.H);
    let("W", out.H - in.H);
    let("\\eta", 0.7);
    holds("change");
    holds("work");

    out = stream_at(320, 9e5);
    let("\\Delta S", out.S - in.S);
    let("\\Delta U", out.U - in.U);
    let("Q", eos_closed_path(&in, &out).heat);
    let("W", -integral(pressure, in.V, out.V));
    holds("closed-heat");
    holds("closed-work");

    eos_saturation sat = saturation_at(substance, 320);
    let("\\beta", 0.3);
    let("V^L", sat.liquid.V);
    let("V^V", sat.vapour.V);
    let("V", 0.7 * sat.liquid.V + 0.3 * sat.vapour.V);
    let("H^L", sat.liquid.H_dep);
    let("H^V", sat.vapour.H_dep);
    let("H", 0.7 * sat.liquid.H_dep + 0.3 * sat.vapour.H_dep);
    holds("lever");
    holds("lever-V");
}

static double for_phi_i(sample s)
{
    return EOS_R * s.T / s.V - by_n(OF_P, s);
}

TEST(a_component_of_a_mixture)
{
    begin("methane n-butane", 400, 30e5, 0.3);
    eos_isotherm iso;
    eos_isotherm_at(substance, 400, &iso);
    const eos_component *c = substance->component;
    let("A'_i", by_n(OF_NNA, here) / mix.a);
    let("B'_i", by_n(OF_NB, here) / mix.b);
    let("f_i", eos_fugacity(0.3, phase.ln_phi[0], 30e5));
    let("\\phi_i", exp(phase.ln_phi[0]));
    let("\\mu_i", property_of(here, OF_MU_1));
    let("\\mu_i^*", ideal_mu(0, 400, 0.3 * 30e5));
    holds("5-21");
    holds("5-25");
    holds("fugacity");

    here = (sample){400, 2 * phase.V, {0.6, 1.4}}; /* so that n matters */
    let("n", 2);
    let("V_t", here.V);
    let("\\bar a_i", mix.a_bar[0]);
    let("\\bar b_i", mix.b_bar[0]);
    let("b_i", c[0].b);
    let_each('j', "a_{ij}",
             (double[]){eos_pair_a(&iso, 0, 0), eos_pair_a(&iso, 0, 1)});
    let("\\frac{\\partial(nb)}{\\partial n_i}", by_n(OF_NB, here));
    let("\\frac{\\partial(n^2a)}{\\partial n_i}", by_n(OF_NNA, here));
    let("\\pd{P}{n_i}{T,V_t,n_j}", by_n(OF_P, here));
    let("\\int_\\infty^{V_t} \\left[\\frac{RT}{V_t} - "
        "\\pd{P}{n_i}{T,V_t,n_j}\\right] dV_t",
        integral(for_phi_i, INFINITY, here.V));
    holds("bars");
    holds("5-18");
    holds("5-19");
    holds("5-20");

    let("m", 2 * (0.3 * c[0].fluid.M + 0.7 * c[1].fluid.M));
    let("M", eos_molar_mass(substance, (double[]){0.3, 0.7}));
    let_each('i', "z_i", (double[]){0.3, 0.7});
    let_each('i', "M_i", (double[]){c[0].fluid.M, c[1].fluid.M});
    holds("vessel");

    eos_energy first = eos_phase_energy(substance, 400, 30e5, (double[]){1, 0},
                                        &(eos_phase){0});
    eos_energy second = eos_phase_energy(substance, 400, 30e5, (double[]){0, 1},
                                         &(eos_phase){0});
    let_each('i', "H_i^*", (double[]){first.H, second.H});
    let_each('i', "S_i^*", (double[]){first.S, second.S});
    holds("ideal-mix");
}

/* The names are those of Z, a, b, A′, B′, ln φ, φ and f in this phase. */
static void let_phase(const char *const names[8], const eos_phase *p,
                      const double *x, double P)
{
    eos_mixture own;
    eos_mixture_at(substance, here.T, x, &own);
    const double values[] = {p->Z,
                             own.a,
                             own.b,
                             eos_A_prime(&own, 0),
                             eos_B_prime(&own, 0),
                             p->ln_phi[0],
                             exp(p->ln_phi[0]),
                             x[0] * exp(p->ln_phi[0]) * P};
    for (size_t k = 0; k < COUNT_OF(values); k++)
        let(names[k], values[k]);
}

TEST(two_phases_of_a_mixture)
{
    static const char *const liquid[] = {"Z^L",       "a^L",    "b^L",
                                         "A_i'^L",    "B_i'^L", "\\ln\\phi_i^L",
                                         "\\phi_i^L", "f_i^L"};
    static const char *const vapour[] = {"Z^V",       "a^V",    "b^V",
                                         "A_i'^V",    "B_i'^V", "\\ln\\phi_i^V",
                                         "\\phi_i^V", "f_i^V"};
    const double z[] = {0.4, 0.6};
    eos_flash f;
    begin("methane n-butane", 300, 40e5, z[0]);
    assert_ok(eos_flash_at(substance, 300, 40e5, z, NULL, &f));
    let_phase(liquid, &f.phase[0], f.x, 40e5);
    let_phase(vapour, &f.phase[1], f.y, 40e5);
    let("U", log(f.y[0] / f.x[0]));
    let("\\beta", f.beta);
    let("z_1", z[0]);
    let("x_1", f.x[0]);
    let("y_1", f.y[0]);
    let_each('i', "x_i", f.x);
    let_each('i', "y_i", f.y);
    let_each('i', "K_i", f.K);
    let_each('i', "z_i", z);
    holds("5-26");
    holds("5-27");
    holds("5-28");
    holds("5-29");
    holds("5-30");
    holds("split");
    holds("rachford");
    holds("lever-z");
    let_each('i', "z_i", f.x);
    holds("bubble");
    let_each('i', "z_i", f.y);
    holds("dew");
}

static double ideal_cp(double T, void *unused)
{
    (void)unused;
    return eos_ideal_cp(&substance->component->fluid.cp, T);
}

static double ideal_cp_over_T(double T, void *unused)
{
    return ideal_cp(T, unused) / T;
}

TEST(the_ideal_gas_by_its_heat_capacity)
{
    static const double powers[] = {0, 1, 2, 3, 4};
    begin("propane", 450, 3e5, 1);
    const double *a = substance->component->fluid.cp.a;
    let("T_0", 298.15);
    let("P_0", 1e5);
    let("a_0", a[0]);
    let("H_i^*", quadrature(ideal_cp, NULL, 298.15, 450));
    let("S_i^*",
        quadrature(ideal_cp_over_T, NULL, 298.15, 450) - EOS_R * log(3));
    summed = 5;
    let_each('i', "k", powers);
    let_each('i', "a_k", a);
    holds("ideal-H");
    summed = 4;
    let_each('i', "k", powers + 1);
    let_each('i', "a_k", a + 1);
    holds("ideal-S");
}

/* Of the first component, with more of it added at the same T and P. */
static double ln_phi_with(double added, void *P)
{
    double x[] = {(here.n[0] + added) / (1 + added), here.n[1] / (1 + added)};
    return state_at(substance, here.T, *(double *)P, x).phase->ln_phi[0];
}

TEST(slopes_with_composition)
{
    double P = 30e5, RT = EOS_R * 450;
    begin("methane n-butane", 450, P, 0.3);
    /* The ideal gas's part of the first slope is 1/x. */
    const double M[] = {by_n(OF_MU_1, here) / RT - 1 / 0.3,
                        by_n(OF_MU_2, here) / RT};
    const double p[] = {here.V / RT * by_n(OF_P, here),
                        here.V / RT *
                            change_of(OF_P, here, (sample){.n = {0, 1}})};
    let("\\frac{\\partial P}{\\partial n_j}", by_n(OF_P, here));
    let("N_{ij}", derivative(ln_phi_with, &P, 0, 1e-3));
    let("p_i", p[0]);
    let("p_j", p[0]);
    let_each('i', "p_k", p);
    let_each('i', "x_k", here.n);
    let_each('i', "M_{ij}", M);
    holds("pressure-slope");
    holds("phi-slopes");
}

TEST(the_step_downhill)
{
    const double w[] = {0.3, 0.7}, g[] = {0.2, -0.5}, first_row[] = {0.8, -0.4};
    static eos_matrix M = {{0.8, -0.4}, {-0.4, 0.6}};
    double step[2];
    assert_true(eos_downhill(2, M, w, g, step));
    forget_terms();
    let("g_i", g[0]);
    let("\\delta_i", step[0]);
    let_each('j', "\\delta_j", step);
    let_each('j', "M_{ij}", first_row);
    let_each('j', "w_j", w);
    holds("downhill");
}

static double a_cubic(double t, void *unused)
{
    (void)unused;
    return t * (t - 1) * (t - 3) + 7;
}

TEST(rules_that_are_exact_for_a_cubic)
{
    forget_terms();
    let("h", 0.25);
    let("f'(x)", 3 * 2 * 2 - 8 * 2 + 3);
    let("f(x + h)", a_cubic(2.25, NULL));
    let("f(x - h)", a_cubic(1.75, NULL));
    let("f(x + 2h)", a_cubic(2.5, NULL));
    let("f(x - 2h)", a_cubic(1.5, NULL));
    holds("stencil");

    let("t", 0.3);
    let("v", a_cubic(4.3, NULL));
    let("v_0", a_cubic(4, NULL));
    let("v_1", a_cubic(5, NULL));
    let("\\Delta", a_cubic(5, NULL) - a_cubic(4, NULL));
    let("m_0", derivative(a_cubic, NULL, 4, 0.1));
    let("m_1", derivative(a_cubic, NULL, 5, 0.1));
    holds("hermite");

    /* Its inflexion is at 4/3, where its slope is -h². */
    let("r", 3);
    let("c", 4.0 / 3);
    let("h", sqrt(-derivative(a_cubic, NULL, 4.0 / 3, 0.1)));
    holds("near-critical");
}

static double general_attraction(sample s)
{
    return 1 / ((s.V - mix.b2) * (s.V + mix.b3));
}

static void begin_model(const eos_model *model)
{
    begin("toluene", 500, 10e5, 1);
    substance = named(model, "toluene");
    eos_mixture_at(substance, 500, here.n, &mix);
    let("P", pressure(here));
    let("a", mix.a);
    let("b", mix.b);
}

TEST(other_models)
{
    begin_model(&eos_als);
    double I = integral(general_attraction, here.V, INFINITY);
    let("b_2", mix.b2);
    let("b_3", mix.b3);
    let("d", mix.b2 + mix.b3);
    let("u", mix.b - mix.b2);
    let("v", mix.b + mix.b3);
    let("V_c", substance->component->critical.V);
    let("I", I);
    let("\\int_V^\\infty \\frac{dV}{(V - b_2)(V + b_3)}", I);
    holds("general-integral");
    holds("general-critical");

    begin_model(&eos_tcc);
    const eos_component *c = substance->component;
    let("Z^*", c->tcc.Z_star);
    let("\\Omega_b", c->b * c->fluid.Pc / (EOS_R * c->fluid.Tc));
    holds_within("tcc-Ob", 1e-12);

    begin_model(&eos_sbc);
    let("c", mix.c);
    let("e", c->b3);
    let("g", mix.b + c->b3);
    let("y", here.V - mix.b);
    let("k_0", c->sbc.k0);
    let("k_1", c->sbc.k1);
    let("\\beta", mix.beta);
    holds("sbc");
    holds("sbc-fractions");
}

/* The worksheet has the kit's forms of these, which serve a hot gas too. */
TEST(the_authors_own_functions_of_SBC)
{
    eos_fluid f = *eos_fluid_named("toluene");
    f.sbc = (eos_sbc_parameters){.X = {0, 0, 0.5, -0.1, 0.2, 0, 0, -0.6},
                                 .has_X = true};
    begin("toluene", 500, 10e5, 1);
    substance = system_of(&eos_sbc, &f, 1);
    const eos_component *c = substance->component;
    eos_mixture_at(substance, 500, NULL, &mix);
    let("T_r", 500 / f.Tc);
    let("s", 1 - sqrt(500 / f.Tc));
    let("X_2", 0.5);
    let("X_3", -0.1);
    let("X_4", 0.2);
    let("X_7", -0.6);
    let("a_c", c->a_c);
    let("c_c", c->c);
    let("c", mix.c);
    let("\\alpha", mix.a / c->a_c);
    let("\\dot a", mix.a_dot);
    let("\\dot c", mix.c_dot);
    holds("sbc-alpha");
    holds("sbc-c");
    holds("sbc-a-dot");
    holds("sbc-c-dot");
}

static const char *label_of_line(const book_entry *e)
{
    bool has_one = e->amends == AMEND_EQUATION ||
                   (e->amends == AMEND_NOTHING && e->role == LINE_FORMULA);
    return has_one ? e->label : NULL;
}

/* Up to any =, without layout and the subscript i. */
static void add_bare(text *out, const char *s)
{
    s += length_matched(s, "\\begin{aligned}");
    for (; *s && *s != '='; s++)
        if (!strchr(" &{}_i", *s))
            text_add_bytes(out, s, 1);
}

/* A worksheet reads only the right side. */
TEST(the_left_side_of_a_lines_equation_is_that_line)
{
    static const char *const written[][2] = {{"P_{eos}", "P"},
                                             {"K_{Wi}", "K_i"},
                                             {"\\dot a", "\\Tdadt"},
                                             {"\\mu_{gap}", "\\mu^L - \\mu^V"},
                                             {"h_{dep}", "\\frac{H - H^*}{RT}"},
                                             {"s_{dep}", "\\frac{S - S^*}{R}"}};
    size_t count;
    const book_entry *all = book_entries(&count);
    for (const book_entry *e = all; e < all + count; e++) {
        if (!label_of_line(e))
            continue;
        const char *latex = book_equation_labelled(e->label)->latex;
        text left = {0}, symbol = {0}, other = {0};
        add_bare(&left, latex);
        add_bare(&symbol, e->symbol);
        for (size_t k = 0; k < COUNT_OF(written); k++)
            if (strcmp(written[k][0], e->symbol) == 0)
                add_bare(&other, written[k][1]);
        if (!latex_equals_zero(latex) &&
            strcmp(left.bytes, symbol.bytes) != 0 &&
            strcmp(left.bytes, text_string(&other)) != 0)
            fail_msg("%s is not an equation for %s", e->label, e->symbol);
        text_addf(&labels_held, "%s ", e->label);
        text_free(&left);
        text_free(&symbol);
        text_free(&other);
    }
}

/* This runs last. */
TEST(no_equation_is_forgotten)
{
    static const char not_held[] =
        /* These only define or state something, and have nothing to work out.
         */
        "critical equal-mu newton misfit mixture-critical tangent michelsen "
        "mixture-G "
        /* These describe the solvers' inner steps, whose results are tested. */
        "beyond-cp odd even coexistence two-parts chebyshev flash-gradient "
        "flash-newton shallow exact-slopes squeezed residual";
    size_t count;
    const equation *all = book_equations(&count);
    for (const equation *e = all; e < all + count; e++)
        if (word_in_list(e->label, labels_held.bytes) ==
            word_in_list(e->label, not_held))
            fail_msg("%s must be either held or listed", e->label);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_laws_of_a_closed_system),
        cmocka_unit_test(the_laws_of_an_open_system),
        cmocka_unit_test(the_cubic_and_its_limit_at_low_pressure),
        cmocka_unit_test(the_constants_of_a_fluid),
        cmocka_unit_test(the_departures_are_their_integrals),
        cmocka_unit_test(saturation),
        cmocka_unit_test(heat_capacities_and_the_speed_of_sound),
        cmocka_unit_test(processes),
        cmocka_unit_test(a_component_of_a_mixture),
        cmocka_unit_test(two_phases_of_a_mixture),
        cmocka_unit_test(the_ideal_gas_by_its_heat_capacity),
        cmocka_unit_test(slopes_with_composition),
        cmocka_unit_test(the_step_downhill),
        cmocka_unit_test(rules_that_are_exact_for_a_cubic),
        cmocka_unit_test(other_models),
        cmocka_unit_test(the_authors_own_functions_of_SBC),
        cmocka_unit_test(the_left_side_of_a_lines_equation_is_that_line),
        cmocka_unit_test(no_equation_is_forgotten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
