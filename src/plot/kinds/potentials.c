/* φ and μ against P, for each root. The lower is stable. */
#include <stdio.h>

#include "plot/kinds/pure.h"
#include "units/quantity.h"

enum { SAMPLES = 160 };

/* Between these, the ratio of an axis's ends cannot overflow. */
#define LEAST_PHI 1e-140
#define GREATEST_PHI 1e140
/* Beyond these ratios a linear axis hides its low end: of the greatest φ to the
 * least, of the state's P to Psat, and of the ends of the range of P. */
enum { WIDE_IN_PHI = 20, FAR_FROM_PSAT = 6, WIDE_IN_P = 30 };

typedef double height_of(double T, double P, double ln_phi);

static double coefficient(double T, double P, double ln_phi)
{
    (void)T;
    return eos_fugacity(1, ln_phi, P) / P;
}

/* From the ideal gas at 1 bar, in kJ/mol. */
static double potential(double T, double P, double ln_phi)
{
    return EOS_R * T * (log(plot_bar(P)) + ln_phi) / 1000;
}

static bool find_crossing(const problem *q, eos_saturation *sat)
{
    return q->T < q->system.component->critical.T &&
           eos_saturation_at_T(&q->system, q->T, NULL, sat) == EOS_OK;
}

/* One root, as far as its spinodal or the edge of the frame. */
static void add_branch(plot *p, const problem *q, height_of *height,
                       bool liquid)
{
    eos_spinodal at[2];
    eos_state state;
    axis range = p->x;
    bool loops = q->T < q->system.component->critical.T &&
                 eos_spinodals(&q->system, q->T, at) == EOS_OK;
    const char *lighter = loops ? "vapour" : "fluid";
    series *s = plot_add(p, STYLE_LINE, liquid ? 1 : 2, "%s",
                         liquid ? "liquid" : lighter);
    if (loops && liquid)
        range.low = fmax(range.low, plot_bar(at[0].P));
    else if (loops)
        range.high = fmin(range.high, plot_bar(at[1].P));
    for (int i = 0; i <= SAMPLES && range.low < range.high; i++) {
        double along = fmin(fmax(1e-6, (double)i / SAMPLES), 1 - 1e-6),
               P = axis_value(&range, along) / plot_bar(1);
        if (eos_state_at(&q->system, q->T, P, NULL, &state) != EOS_OK)
            continue;
        const eos_phase *root = &state.phase[liquid ? 0 : state.count - 1];
        if ((root->label == EOS_LIQUID) == liquid)
            series_add(s, plot_bar(P), height(q->T, P, root->ln_phi[0]));
    }
}

/* The x range must be set. `sat` is NULL if the fluid does not boil. */
static void add_curves(plot *p, const problem *q, const eos_saturation *sat,
                       height_of *height)
{
    series *ideal = plot_add(p, STYLE_DASHED, 7, "ideal gas");
    for (int i = 0; i <= SAMPLES; i++) {
        double at = axis_value(&p->x, (double)i / SAMPLES);
        series_add(ideal, at, height(q->T, at / plot_bar(1), 0));
    }
    add_branch(p, q, height, true);
    add_branch(p, q, height, false);
    if (!sat)
        return;
    series *crossing = plot_add(p, STYLE_POINTS, 0, "Psat");
    series_detail(crossing, show_quantity(sat->P, PRESSURE).text);
    series_add(crossing, plot_bar(sat->P),
               height(q->T, sat->P, sat->liquid.ln_phi[0]));
}

/* The range holds 1, every mark and the stable curve. The liquid's φ, which
 * has no bound at low P, runs off the top. */
static void frame_coefficients(plot *p)
{
    double low = 1, high = 1;
    for (const series *s = p->series; s < p->series + p->count; s++) {
        for (size_t i = 0; i < s->count; i++) {
            double phi = s->points[i][1];
            low = phi > LEAST_PHI ? fmin(low, phi) : low;
            if (phi < GREATEST_PHI &&
                (!series_is_curve(s) || i + 1 == s->count))
                high = fmax(high, phi);
        }
    }
    p->y.logarithmic = high > WIDE_IN_PHI * low;
    axis_enclose(&p->y, low, high);
}

bool plot_phi(plot *p, const plot_request *r, failure *why)
{
    const problem *q = r->problem;
    eos_saturation sat;
    eos_state state;
    (void)why;
    bool boils = find_crossing(q, &sat);
    double middle = boils ? sat.P : q->system.component->critical.P,
           here = r->marks_state ? q->P : middle;
    plot_begin_at_T(p, r, "Fugacity coefficient",
                    plotted_as("φ = f/P", PURE_NUMBER), plotted_P);
    p->x.logarithmic = boils && fabs(log(here / middle)) > log(FAR_FROM_PSAT);
    p->x.low = p->x.logarithmic ? plot_bar(fmin(here, middle) / 4) : 0;
    p->x.high = plot_bar(fmax(here, middle) * (p->x.logarithmic ? 2 : 1.3));
    add_curves(p, q, boils ? &sat : NULL, coefficient);
    if (!r->marks_state ||
        eos_state_at(&q->system, q->T, q->P, NULL, &state) != EOS_OK)
        state.count = 0;
    for (const eos_phase *root = state.phase; root < state.phase + state.count;
         root++) {
        series *mark = plot_add_phase(p, root->label, " φ");
        double phi = coefficient(q->T, q->P, root->ln_phi[0]);
        series_detail(mark, show_quantity(phi, PURE_NUMBER).text);
        series_add(mark, plot_bar(q->P), phi);
        if (!(phi > LEAST_PHI && phi < GREATEST_PHI))
            plot_note(p, "this state is off the plot: its ln φ is %s",
                      show_quantity(root->ln_phi[0], PURE_NUMBER).text);
    }
    frame_coefficients(p);
    return true;
}

bool plot_mu(plot *p, const plot_request *r, failure *why)
{
    const problem *q = r->problem;
    eos_saturation sat;
    eos_state state;
    (void)why;
    bool boils = find_crossing(q, &sat);
    double middle = boils ? sat.P : q->P, here = r->marks_state ? q->P : middle;
    plotted mu = {.dimension = MOLAR_ENERGY, .unit = "kJ/mol"};
    snprintf(mu.symbol, sizeof mu.symbol, "(μ − μ*(%.60s))",
             show_in(1e5, unit_coherent(PRESSURE)).text);
    plot_begin_at_T(p, r, "Chemical potential", mu, plotted_P);
    p->x.low = plot_bar(fmin(0.4 * middle, 0.9 * here));
    p->x.high = plot_bar(fmax(1.8 * middle, 1.1 * here));
    p->x.logarithmic = p->x.high > WIDE_IN_P * p->x.low;
    add_curves(p, q, boils ? &sat : NULL, potential);
    if (r->marks_state &&
        eos_state_at(&q->system, q->T, q->P, NULL, &state) == EOS_OK)
        series_add(plot_add(p, STYLE_MARK, 0, "this state"), plot_bar(q->P),
                   potential(q->T, q->P, eos_stable_phase(&state)->ln_phi[0]));
    return true;
}
