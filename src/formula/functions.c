#include "formula/functions.h"

#include <math.h>
#include <strings.h>

#include "support/memory.h"

static double sign(double x)
{
    return x > 0 ? 1 : x < 0 ? -1 : x;
}

/* People who use spreadsheets write SUM(2*3). */
static double itself(double x)
{
    return x;
}

static double nearest(double x)
{
    return floor(x + 0.5);
}

static const struct {
    const char *name;
    double (*of)(double);
} functions[] = {
    {"abs", fabs},    {"fabs", fabs},    {"sin", sin},     {"cos", cos},
    {"tan", tan},     {"asin", asin},    {"acos", acos},   {"atan", atan},
    {"arcsin", asin}, {"arccos", acos},  {"arctan", atan}, {"sinh", sinh},
    {"cosh", cosh},   {"tanh", tanh},    {"asinh", asinh}, {"acosh", acosh},
    {"atanh", atanh}, {"log2", log2},    {"log1p", log1p}, {"expm1", expm1},
    {"sign", sign},   {"rint", nearest}, {"sum", itself}};

int function_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (strcasecmp(name, functions[i].name) == 0)
            return (int)i;
    return -1;
}

const char *function_name(int slot)
{
    return functions[slot].name;
}

double function_value(int slot, double x)
{
    return functions[slot].of(x);
}
