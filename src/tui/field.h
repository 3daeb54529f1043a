/* One line that the user types. */
#ifndef TUI_FIELD_H
#define TUI_FIELD_H

#include "formula/typed.h"
#include "tui/screen.h"

typedef struct field {
    char text[LONGEST_EXPRESSION +
              100]; /* so that too long a sum is refused, not cut */
    size_t cursor;  /* in bytes */
    bool selected;  /* the first thing typed replaces it all */
} field;

void field_set(field *f, const char *utf8);
/* True if the key was one that edits. */
bool field_key(field *f, int key);
/* Draws the prompt and the field in the last row of the area, and takes it. */
void field_draw(const field *f, area *a, const char *prompt);

/* Asks at the foot of the screen behind, until `accept` does or the user gives
 * up. What they typed stays while they mend it. */
typedef bool acceptor(const char *typed, void *context, failure *why);
bool field_ask(const screen *behind, const char *prompt, const char *initial,
               acceptor *accept, void *context);

#endif
