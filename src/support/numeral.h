/* A number as people write it: 1013.25, 1013,25, 1,013.25, 101 325, −4e3. */
#ifndef SUPPORT_NUMERAL_H
#define SUPPORT_NUMERAL_H

#include <stdbool.h>

typedef enum decimal_mark { MARK_UNKNOWN, MARK_POINT, MARK_COMMA } decimal_mark;

typedef struct numeral {
    double value;
    const char *end;
    int decimals;       /* digits after the mark */
    int figures;        /* significant ones, as written: 3 in 0.0120 */
    decimal_mark shows; /* the mark that this numeral proves to be in use */
    bool ambiguous;     /* as 1,013 is, unless the mark in use is a comma */
} numeral;

/* Reads a finite number from the start of the string. */
bool numeral_read(const char *string, decimal_mark in_use, numeral *out);

#endif
