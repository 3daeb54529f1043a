/* Times SRK workloads through the public library. Each sweeps 100
 * conditions, and no call is given a guess from the one before. */
#include <stdio.h>

#include "eoslab.h"
#include "timing.h"

enum { POINTS = 100, BATCHES = 15 };

static eos_system toluene, pair, gas;
static const double feed[] = {0.02, 0.80, 0.08, 0.06, 0.04};

/* Each takes a place from 0 to 1 in its sweep; NaN is a failure. */
static double state(double place)
{
    eos_state s;
    return eos_state_at(&toluene, 423 + 167 * place, 2e5, NULL, &s)
               ? NAN
               : eos_stable_phase(&s)->Z;
}

static double saturation(double place)
{
    eos_saturation s;
    return eos_saturation_at_T(&toluene, 423 + 167 * place, NULL, &s) ? NAN
                                                                      : s.P;
}

static double bubble(double place)
{
    double z[] = {0.1 + 0.3 * place, 0.9 - 0.3 * place};
    eos_point p;
    return eos_boundary_point(&(eos_question){&pair, z, EOS_BUBBLE, 300, 0},
                              NULL, &p)
               ? NAN
               : p.P;
}

static double every_bubble(double place)
{
    double z[] = {0.1 + 0.3 * place, 0.9 - 0.3 * place};
    eos_points p;
    return eos_boundary_points(&(eos_question){&pair, z, EOS_BUBBLE, 300, 0},
                               &p)
               ? NAN
               : p.point[0].P;
}

static double flash(double place)
{
    eos_flash f;
    return eos_flash_at(&gas, 220 + 20 * place, 40e5, feed, NULL, &f)
               ? NAN
               : f.vapour_fraction;
}

static void keep_highest(const eos_mark *mark, void *context)
{
    *(double *)context = fmax(*(double *)context, mark->tie.P);
}

static double envelope(double place)
{
    double highest = 0;
    (void)place;
    return eos_envelope(&gas, feed, keep_highest, &highest) ? NAN : highest;
}

static double throttle(double place)
{
    eos_stream in, out;
    return eos_stream_at(&gas, 290 + 10 * place, 150e5, feed, &in) ||
                   eos_throttle(&gas, feed, &in, 30e5, &out)
               ? NAN
               : out.T;
}

static bool measure(const char *name, double (*work)(double), int sweeps)
{
    double times[BATCHES], sum = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
        double start = seconds();
        for (int i = 0; i < sweeps * POINTS; i++)
            sum += work(i % POINTS / (POINTS - 1.0));
        times[batch] = (seconds() - start) / (sweeps * POINTS);
    }
    printf("%-22s %9.3f us a call; mean result %.10g\n", name,
           1e6 * median(times, BATCHES), sum / (BATCHES * sweeps * POINTS));
    return !isnan(sum);
}

int main(void)
{
    const eos_fluid two[] = {
        {.Tc = 190.564, .Pc = 45.992e5, .omega = 0.01142},
        {.Tc = 425.125, .Pc = 37.96e5, .omega = 0.200810094644}};
    const eos_fluid five[] = {
        *eos_fluid_named("nitrogen"), *eos_fluid_named("methane"),
        *eos_fluid_named("ethane"), *eos_fluid_named("propane"),
        *eos_fluid_named("n-butane")};
    if (eos_system_init(&toluene, &eos_srk, eos_fluid_named("toluene"), 1) ||
        eos_system_init(&pair, &eos_srk, two, 2) ||
        eos_system_init(&gas, &eos_srk, five, 5))
        return 1;
    return !(measure("state", state, 2000) &&
             measure("saturation", saturation, 500) &&
             measure("bubble point", bubble, 30) &&
             measure("every bubble point", every_bubble, 3) &&
             measure("flash", flash, 30) && measure("envelope", envelope, 1) &&
             measure("throttle", throttle, 5));
}
