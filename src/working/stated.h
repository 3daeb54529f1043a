/* The values that a page states: "Tr = T/Tc = 500/593 = 0.843", "b: 0.1042
 * L/mol", or a name with its numbers beside or below it, as programs print. */
#ifndef WORKING_STATED_H
#define WORKING_STATED_H

#include <stdbool.h>
#include <stddef.h>

typedef struct stated_value {
    int line;
    char *name;
    char *value;   /* the last side, with any unit and remark; it may be "" */
    char *written; /* all the sides */
} stated_value;

typedef struct stated_page {
    stated_value *values;
    size_t count;
    size_t worked_count; /* of those that have working, and then a number */
} stated_page;

void stated_read(stated_page *p, const char *page);
void stated_free(stated_page *p);

#endif
