#include "plot/axis.h"

#include <math.h>

/* A difference less than this share of a value, or of a step, is rounding. */
#define ROUNDING 1e-9
/* A log axis that spans less than this ratio has too few of 1, 2 and 5. */
#define LEAST_LOG_SPAN 8

double axis_fraction(const axis *a, double value)
{
    if (a->logarithmic)
        return log(value / a->low) / log(a->high / a->low);
    return (value - a->low) / (a->high - a->low);
}

double axis_value(const axis *a, double fraction)
{
    if (a->logarithmic)
        return a->low * pow(a->high / a->low, fraction);
    return a->low + fraction * (a->high - a->low);
}

int axis_dot(const axis *a, double value, int dots)
{
    return (int)lround(fmin(1, fmax(0, axis_fraction(a, value))) * (dots - 1));
}

void axis_enclose(axis *a, double low, double high)
{
    if (!(low <= high))
        low = high = 1;
    double pad = 0;
    if (!(high - low > ROUNDING * fabs(high)))
        pad = high != 0 ? fabs(high) / 10 : 1;
    axis tight = {"", low - pad, high + pad, a->logarithmic};
    a->low = axis_value(&tight, -0.04);
    a->high = axis_value(&tight, 1.06);
    if (low >= 0 && a->low < 0)
        a->low = 0;
}

double axis_round_step(double value)
{
    double power = pow(10, floor(log10(value)));
    double lead = value / power;
    if (lead <= 1)
        return power;
    if (lead <= 2)
        return power * 2;
    return power * (lead <= 5 ? 5 : 10);
}

static size_t even_ticks(double low, double high, double step, size_t most,
                         double ticks[MOST_TICKS])
{
    double first = ceil(low / step - ROUNDING);
    size_t count = 0;
    for (; count < most &&
           (first + (double)count) * step <= high + ROUNDING * step;
         count++)
        ticks[count] = (first + (double)count) * step;
    return count;
}

/* 1, 2, 5, 10, ...; returns 0 if there would be too many. */
static size_t ticks_within_decades(const axis *a, size_t most,
                                   double ticks[MOST_TICKS])
{
    size_t count = 0;
    double tick = axis_round_step(a->low);
    for (; tick <= a->high && count < most; tick = axis_round_step(1.5 * tick))
        ticks[count++] = tick;
    return tick <= a->high ? 0 : count;
}

static size_t at_most(const axis *a, size_t most, double ticks[MOST_TICKS])
{
    if (!a->logarithmic || a->high < LEAST_LOG_SPAN * a->low)
        return even_ticks(
            a->low, a->high,
            axis_round_step((a->high - a->low) / ((double)most - 0.01)), most,
            ticks);
    size_t count = ticks_within_decades(a, most, ticks);
    if (count)
        return count;
    double low = log10(a->low), high = log10(a->high);
    count =
        even_ticks(low, high, ceil((high - low) / (double)most), most, ticks);
    for (size_t i = 0; i < count; i++)
        ticks[i] = pow(10, ticks[i]);
    return count;
}

size_t axis_ticks(const axis *a, size_t most, double ticks[MOST_TICKS])
{
    size_t count = 0;
    if (most < 2)
        most = 2;
    if (most > MOST_TICKS)
        most = MOST_TICKS;
    while (count < 2 && most <= MOST_TICKS)
        count = at_most(a, most++, ticks);
    return count;
}

number axis_tick_label(const axis *a, double tick)
{
    double shared = log10(fabs(a->high) / (a->high - a->low));
    return number_rounded(tick, (int)fmin(15, fmax(6, 4 + shared)));
}

const char *axis_scale(const axis *a)
{
    return a->logarithmic ? ", log scale" : "";
}
