/* Text on its way to a terminal. Inside the program every string is UTF-8;
 * display_add makes it safe, and ASCII where the terminal needs that. Measure
 * and wrap a string after converting it, since α becomes "alpha". */
#ifndef SUPPORT_DISPLAY_H
#define SUPPORT_DISPLAY_H

#include <stdbool.h>
#include <stdint.h>

#include "support/text.h"

/* Call once, first. It chooses UTF-8 or ASCII, by the locale and by TERM. */
void display_start(void);
void display_keep_to_ascii(void);
/* For curses. Numbers keep the C locale's decimal point. */
void display_load_locale(void);
bool display_is_utf8(void);
bool display_has_colour(void); /* false under NO_COLOR */

/* Control characters but newline, and broken UTF-8, become '?'. */
void display_add(text *out, const char *utf8, bool ascii);

/* The code point at *utf8, which then moves on; 0xFFFD for a broken one. */
uint32_t display_next(const char **utf8);

/* In columns: of the first bytes, and of all the string. */
int display_width(const char *utf8, size_t bytes);
int display_columns(const char *utf8);

/* How many bytes of the string fit in so many columns: cut anywhere, or at
 * the last space or first newline. A line is never empty unless it must be. */
size_t display_fit(const char *utf8, int columns);
size_t display_line(const char *utf8, int columns);

/* Adds the string as lines of at most so many columns, each after `indent`. */
void display_wrap(text *out, const char *utf8, const char *indent, int columns);

#endif
