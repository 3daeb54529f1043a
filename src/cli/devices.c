/* eoslab change, throttle and compress: two streams, and their difference. */
#include "cli/equilibrium.h"
#include "problem/solve.h"
#include "problem/warnings.h"

static const char *label_of(const eos_stream *s)
{
    if (s->flash.count == 1)
        return eos_label_name(s->flash.phase[0].label);
    return equilibrium_is_two_liquids(&s->flash) ? "two liquids" : "wet";
}

static bool run(problem *p, device d, calculated *a, failure *why)
{
    a->rows = 1;
    if (!problem_process(p, d, &a->stream, &a->outlet, why))
        return false;
    /* The search for the outlet leaves its tolerance in what is kept. */
    if (d == DEVICE_VALVE)
        a->outlet.H = a->stream.H;
    if (d == DEVICE_COMPRESSOR && givens_efficiency(&p->given) == 1)
        a->outlet.S = a->stream.S;
    warnings_on_solution(p, a->outlet.T, &a->notes);
    return true;
}

static bool run_any(problem *p, calculated *a, failure *why)
{
    return run(p, DEVICE_NONE, a, why);
}

static bool run_valve(problem *p, calculated *a, failure *why)
{
    return run(p, DEVICE_VALVE, a, why);
}

static bool run_compressor(problem *p, calculated *a, failure *why)
{
    return run(p, DEVICE_COMPRESSOR, a, why);
}

/* Rounding is not a change. */
static double tidy(double joules)
{
    return round(joules * 1e6) / 1e6 + 0.0;
}

static double power_of(const problem *p, const calculated *a)
{
    return problem_molar_flow(p) * (a->outlet.H - a->stream.H);
}

/* Per mole, and for as much as there is. */
static void print_energy(const problem *p, const calculated *a,
                         const char *name, double joules)
{
    double M = eos_molar_mass(&p->system, p->z);
    double moles = problem_amount(p, a->stream.V).moles;
    print_text("%s = %s", name, show_for(tidy(joules), MOLAR_ENERGY, M).text);
    if (M > 0 && !shown_per_mass(MOLAR_ENERGY) &&
        (givens_has_amounts(&p->given) || p->given.as[DATUM_FLOW] == MASS_FLOW))
        print_text(", or %s",
                   show_quantity(tidy(joules) / M, SPECIFIC_ENERGY).text);
    if (!isnan(moles))
        print_text("; %s in all",
                   show_quantity(tidy(joules) * moles, TOTAL_ENERGY).text);
    print_text("\n");
}

static void print_streams(const problem *p, const calculated *a)
{
    const eos_stream *in = &a->stream, *out = &a->outlet;
    double M = eos_molar_mass(&p->system, p->z), both[] = {M, M};
    double moles = problem_amount(p, in->V).moles;
    print_caption("");
    print_text(" %14s %14s\n", label_of(in), label_of(out));
    print_values("T", (double[]){in->T, out->T}, 2, TEMPERATURE);
    print_values("P", (double[]){in->P, out->P}, 2, PRESSURE);
    if (a->wide)
        print_values_for("V", (double[]){in->V, out->V}, both, 2, MOLAR_VOLUME);
    if (!isnan(moles))
        print_values("volume", (double[]){moles * in->V, moles * out->V}, 2,
                     TOTAL_VOLUME);
    print_values(
        "vapour fraction",
        (double[]){in->flash.vapour_fraction, out->flash.vapour_fraction}, 2,
        PURE_NUMBER);
    print_values_for("H", (double[]){in->H, out->H}, both, 2, MOLAR_ENERGY);
    print_values_for("S", (double[]){in->S, out->S}, both, 2, MOLAR_ENTROPY);
    print_text(
        "ΔH = %s, ΔS = %s, ΔU = %s\n",
        show_for(tidy(out->H - in->H), MOLAR_ENERGY, M).text,
        show_for(tidy(100 * (out->S - in->S)) / 100, MOLAR_ENTROPY, M).text,
        show_for(tidy(out->U - in->U), MOLAR_ENERGY, M).text);
}

static void print_totals(const problem *p, const calculated *a, const char *dH)
{
    double moles = problem_amount(p, a->stream.V).moles;
    if (!isnan(moles)) {
        print_text("For %s:\n", show_quantity(moles, TOTAL_MOLES).text);
        print_energy(p, a, "  ΔU", a->outlet.U - a->stream.U);
    }
    const char *usual_name = isnan(moles) ? "ΔH" : "  ΔH";
    if (!isnan(moles) || p->given.as[DATUM_FLOW] == MASS_FLOW || dH)
        print_energy(p, a, dH ? dH : usual_name, a->outlet.H - a->stream.H);
    if (p->given.has[DATUM_FLOW])
        print_text("Power, flow × ΔH = %s\n",
                   show_quantity(problem_molar_flow(p) *
                                     tidy(a->outlet.H - a->stream.H),
                                 ENERGY_FLOW)
                       .text);
}

static void print_closed(const problem *p, const calculated *a)
{
    eos_transfer closed = eos_closed_path(&a->stream, &a->outlet);
    if (isnan(closed.work) || p->given.has[DATUM_FLOW])
        return;
    print_text("In a closed cylinder, reversibly and %s:\n",
               closed.heat == 0 ? "with no heat" : "at constant T");
    print_energy(p, a, "  work done on it", closed.work);
    if (closed.heat != 0)
        print_energy(p, a, "  heat taken in", closed.heat);
}

static void print_reference(void)
{
    print_text("H and S count from the ideal gas at %s.\n",
               problem_show_reference().text);
}

static void print_valve(const problem *p, const calculated *a)
{
    print_streams(p, a);
    print_totals(p, a, NULL);
    print_reference();
}

static void print_change(const problem *p, const calculated *a)
{
    print_streams(p, a);
    print_totals(p, a, NULL);
    print_closed(p, a);
    print_reference();
}

static void print_compressor(const problem *p, const calculated *a)
{
    print_streams(p, a);
    print_totals(p, a, "Shaft work, ΔH");
    print_closed(p, a);
    print_reference();
}

static json_t *json_stream(const problem *p, const calculated *a,
                           const eos_stream *s)
{
    json_t *object = json_object();
    amount whole = problem_amount(p, a->stream.V);
    json_set_whole(object, p, s);
    json_set(object, "moles", whole.moles);
    json_set(object, "mass", whole.mass);
    json_set(object, "volume", whole.moles * s->V);
    json_object_set_new(object, "phases", json_stream_phases(p, s));
    return object;
}

static void add_valve_json(const problem *p, const calculated *a,
                           json_t *object)
{
    const eos_stream *in = &a->stream, *out = &a->outlet;
    json_object_set_new(object, "inlet", json_stream(p, a, in));
    json_object_set_new(object, "outlet", json_stream(p, a, out));
    json_set(object, "dH", out->H - in->H);
    json_set(object, "dS", out->S - in->S);
    json_set(object, "dU", out->U - in->U);
    json_set(object, "moles", problem_amount(p, in->V).moles);
    if (p->given.has[DATUM_FLOW])
        json_set(object, "power", power_of(p, a));
}

static void add_json(const problem *p, const calculated *a, json_t *object)
{
    eos_transfer closed = eos_closed_path(&a->stream, &a->outlet);
    add_valve_json(p, a, object);
    json_set(object, "W_closed", closed.work);
    json_set(object, "Q_closed", closed.heat);
}

static void add_valve_csv(const problem *p, const calculated *a, size_t index,
                          cells *row)
{
    const eos_stream *in = &a->stream, *out = &a->outlet;
    (void)index;
    cells_number(row, "T_K", in->T);
    cells_number(row, "P_Pa", in->P);
    cells_number(row, "T2_K", out->T);
    cells_number(row, "P2_Pa", out->P);
    cells_number(row, "vapour_fraction_2", out->flash.vapour_fraction);
    cells_number(row, "dH_J_mol", out->H - in->H);
    cells_number(row, "dS_J_mol_K", out->S - in->S);
    cells_number(row, "dU_J_mol", out->U - in->U);
    if (!a->wide)
        return;
    cells_number(row, "V_m3_mol", in->V);
    cells_number(row, "V2_m3_mol", out->V);
    cells_number(row, "moles_mol", problem_amount(p, in->V).moles);
    cells_number(row, "power_W", power_of(p, a));
}

static void add_csv(const problem *p, const calculated *a, size_t index,
                    cells *row)
{
    eos_transfer closed = eos_closed_path(&a->stream, &a->outlet);
    add_valve_csv(p, a, index, row);
    cells_number(row, "W_closed_J_mol", closed.work);
    cells_number(row, "Q_closed_J_mol", closed.heat);
}

bool command_change(request *r, failure *why)
{
    return calculation_run(
        &(calculation){DATUM_V2, run_any, print_change, add_json, add_csv}, r,
        why);
}

bool command_throttle(request *r, failure *why)
{
    return plot_save_process(r, DEVICE_VALVE, why) &&
           calculation_run(&(calculation){DATUM_V2, run_valve, print_valve,
                                          add_valve_json, add_valve_csv},
                           r, why);
}

bool command_compress(request *r, failure *why)
{
    return plot_save_process(r, DEVICE_COMPRESSOR, why) &&
           calculation_run(&(calculation){DATUM_EFFICIENCY, run_compressor,
                                          print_compressor, add_json, add_csv},
                           r, why);
}
