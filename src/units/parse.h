/* A unit put together from its parts: "Btu/(lbmol °R)", "kPa gauge". */
#ifndef UNITS_PARSE_H
#define UNITS_PARSE_H

#include <stdbool.h>

/* The powers of the base quantities; halves occur. */
enum { KILOGRAM, METRE, SECOND, KELVIN, MOLE, BASE_COUNT };
typedef struct powers {
    double of[BASE_COUNT];
} powers;

/* Two scales whose ratio is this near to 1 differ only by rounding. */
#define SAME_SCALE 1e-12

typedef struct composed_unit {
    char name[96];        /* in a tidy spelling */
    double scale, offset; /* SI = (number + offset) * scale */
} composed_unit;

/* The powers that are wanted settle what the spelling leaves open, such as
 * where "J_mol_K" divides. False unless there is exactly one such reading. */
bool unit_compose(const char *spelling, powers wanted, composed_unit *out);

/* Whether it is these small letters, apart from case, punctuation and "-1". */
bool unit_is_spelt(const char *spelling, const char *letters);

#endif
