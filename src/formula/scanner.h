/* The parts of typed arithmetic that do not nest: numbers and names, and
 * messages that point at a place. Only typed.c uses it. */
#ifndef FORMULA_SCANNER_H
#define FORMULA_SCANNER_H

#include "formula/respell.h"
#include "formula/typed.h"

typedef struct scanner {
    const char *typed;
    respelt respelt;
    const char *s; /* the place reached in respelt.plain */
    formula *f;
    const vocabulary *names;
    text *doubt;
    failure *why;
    int depth;
    bool comma_separates, failed;
} scanner;

/* The next character that is not a space. */
char scan_peek(scanner *in);
bool scan_take(scanner *in, const char *any_of);

/* The length of the name that starts at s, or 0. */
size_t scan_name_length(const char *s);
/* The vocabulary's slot for that name, or -1. */
int scan_slot(const scanner *in, const char *s);
bool scan_is_number(const char *s);
/* Adds the number that is next to the formula. */
int scan_number(scanner *in);

/* Notes that a node was written from `start` to the place reached. */
int scan_span(scanner *in, int at, const char *start);
excerpt scan_quote(const scanner *in, const char *start, const char *end);
/* "after ..." or "at the start". */
excerpt scan_place(const scanner *in);

/* The first failure is kept. Returns a place that is safe to use. */
int scan_fail(scanner *in, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* What runs from `start` to the place reached was read in the way that
 * `reading` says, but need not have been meant so. */
void scan_doubt(scanner *in, const char *start, const char *reading);

#endif
