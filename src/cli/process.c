/* eoslab change, throttle and compress: two streams, and their difference. */
#include "cli/commands.h"
#include "cli/phases.h"
#include "input/notes.h"
#include "input/setup.h"

static const char *phases_of(const eos_stream *s)
{
    if (s->flash.count == 1)
        return eos_label_name(s->flash.phase[0].label);
    return s->flash.phase[1].label == EOS_LIQUID ? "two liquids" : "wet";
}

static json_t *json_stream(const problem *p, const eos_stream *s)
{
    json_t *phases = json_array();
    for (size_t k = 0; k < s->flash.count; k++)
        json_array_append_new(phases, json_phase(p, &s->flash.phase[k]));
    return json_pack("{s:f, s:f, s:f, s:f, s:f, s:o}", "T", s->T, "P", s->P,
                     "H", s->H, "S", s->S, "vapour_fraction",
                     s->flash.vapour_fraction, "phases", phases);
}

static void print_text(const problem *p, const eos_stream *in,
                       const eos_stream *out)
{
    double M = molar_mass_of(&p->system, p->z), both[] = {M, M};
    print_summary(p);
    print_caption("");
    print(" %14s %14s\n", phases_of(in), phases_of(out));
    print_values("T", (double[]){in->T, out->T}, 2, TEMPERATURE);
    print_values("P", (double[]){in->P, out->P}, 2, PRESSURE);
    print_values(
        "vapour fraction",
        (double[]){in->flash.vapour_fraction, out->flash.vapour_fraction}, 2,
        PURE_NUMBER);
    print_values_for("H", (double[]){in->H, out->H}, both, 2, MOLAR_ENERGY);
    print_values_for("S", (double[]){in->S, out->S}, both, 2, MOLAR_ENTROPY);
    /* Rounding is not a change. */
    print("ΔH = %s, ΔS = %s\n",
          show_for(round((out->H - in->H) * 1e6) / 1e6, MOLAR_ENERGY, M).text,
          show_for(round((out->S - in->S) * 1e8) / 1e8, MOLAR_ENTROPY, M).text);
    print("H and S count from the ideal gas at %s and %s.\n",
          show(298.15, TEMPERATURE).text,
          show_in(1e5, coherent_unit(PRESSURE)).text);
}

/* The fluid whose Cp at T is the greatest part of the guesswork. */
static const eos_fluid *most_guessed(const problem *p, double T)
{
    const eos_fluid *worst = &p->system.component->fluid;
    double most = 0;
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        double guessed = p->z[i] * fabs(log(T / eos_nearest_cp_T(&f->cp, T)));
        worst = guessed > most ? f : worst;
        most = fmax(most, guessed);
    }
    return worst;
}

static bool explain(const problem *p, eos_status status, const eos_stream *at,
                    failure *why)
{
    if (failure_unless_ok(why, status))
        return true;
    if (status == EOS_NEEDS_CP)
        failure_set(why, why->kind,
                    "%s; give cp_a0 to cp_a4 in a --fluids table",
                    why->message);
    if (status != EOS_OUTSIDE_CP_RANGE)
        return false;
    const eos_fluid *f = most_guessed(p, at->T);
    return failure_set(
        why, why->kind,
        "%s is too far outside the range of the Cp data of %s, %s to %s",
        show(at->T, TEMPERATURE).text, f->name,
        show(f->cp.T_min, TEMPERATURE).text,
        show(f->cp.T_max, TEMPERATURE).text);
}

static void note_cp_beyond_data(const problem *p, const eos_stream *in,
                                const eos_stream *out, text *notes)
{
    for (size_t i = 0; i < p->system.n; i++) {
        const eos_fluid *f = &p->system.component[i].fluid;
        const double ends[] = {fmin(in->T, out->T), fmax(in->T, out->T)};
        for (int hot = 0; hot < 2 && p->z[i] > 0; hot++) {
            double edge = eos_nearest_cp_T(&f->cp, ends[hot]);
            if (hot ? edge < ends[hot] : edge > ends[hot])
                text_addf(notes,
                          "The Cp data of %s end at %s; they are "
                          "continued in a straight line to %s.\n",
                          f->name, show(edge, TEMPERATURE).text,
                          show(ends[hot], TEMPERATURE).text);
        }
    }
}

static bool report(request *r, const eos_stream *in, const eos_stream *out)
{
    const problem *p = &r->problem;
    size_t known = r->notes.length;
    if (out->T != in->T)
        notes_on_temperature(p, out->T, false, &r->notes);
    note_cp_beyond_data(p, in, out, &r->notes);
    print_notes(text_string(&r->notes) + known);
    if (r->format == FORMAT_JSON) {
        json_t *object = json_problem(p, text_string(&r->notes));
        json_object_set_new(object, "inlet", json_stream(p, in));
        json_object_set_new(object, "outlet", json_stream(p, out));
        json_set(object, "dH", out->H - in->H);
        json_set(object, "dS", out->S - in->S);
        print_json(object, "\n");
    } else if (r->format == FORMAT_CSV) {
        cells row = {0};
        cells_number(&row, "T_K", in->T);
        cells_number(&row, "P_Pa", in->P);
        cells_number(&row, "T2_K", out->T);
        cells_number(&row, "P2_Pa", out->P);
        cells_number(&row, "vapour_fraction_2", out->flash.vapour_fraction);
        cells_number(&row, "dH_J_mol", out->H - in->H);
        cells_number(&row, "dS_J_mol_K", out->S - in->S);
        print_row(&row, true);
    } else {
        print_text(p, in, out);
    }
    return true;
}

static bool inlet(const problem *p, eos_stream *in, failure *why)
{
    if (p->T == 0 || p->P == 0 || p->P2 == 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give the first state with -T and -P, and the "
                           "second pressure with --P2");
    return explain(p, eos_stream_at(&p->system, p->T, p->P, p->z, in), in, why);
}

bool run_change(request *r, failure *why)
{
    problem *p = &r->problem;
    eos_stream in = {0}, out;
    double T2 = p->T;
    if (p->P2 == 0 && !r->value[OPT_T2])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "give the second state with --T2, --P2 or both");
    p->P2 = p->P2 != 0 ? p->P2 : p->P;
    return inlet(p, &in, why) &&
           (!r->value[OPT_T2] ||
            setup_read_T("T2", r->value[OPT_T2], &T2, why)) &&
           explain(p, eos_stream_at(&p->system, T2, p->P2, p->z, &out), &out,
                   why) &&
           report(r, &in, &out);
}

bool run_throttle(request *r, failure *why)
{
    const problem *p = &r->problem;
    eos_stream in = {0}, out;
    if (p->P != 0 && p->P2 > p->P)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "a valve can only lower the pressure, but --P2 is above -P");
    return inlet(p, &in, why) &&
           explain(p, eos_throttle(&p->system, p->z, &in, p->P2, &out), &out,
                   why) &&
           report(r, &in, &out);
}

bool run_compress(request *r, failure *why)
{
    const problem *p = &r->problem;
    const char *typed = r->value[OPT_EFFICIENCY];
    eos_stream in = {0}, out;
    double efficiency = 1;
    return inlet(p, &in, why) &&
           (!typed || quantity_read("--efficiency", typed, PURE_NUMBER,
                                    &efficiency, why)) &&
           explain(p,
                   eos_compress(&p->system, p->z, &in, p->P2, efficiency, &out),
                   &out, why) &&
           report(r, &in, &out);
}
