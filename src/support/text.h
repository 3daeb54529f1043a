/* A string that grows. Start with `text t = {0};`. It may hold any bytes, and
 * always has a NUL after them. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include <stdarg.h>
#include <stddef.h>

typedef struct text {
    char *bytes;
    size_t length, capacity;
} text;

void text_add(text *t, const char *string);
void text_add_bytes(text *t, const void *bytes, size_t count);
void text_addf(text *t, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void text_vaddf(text *t, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Adds a sentence, after a space if there are others; nothing if it is empty.
 */
void text_add_sentence(text *t, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void text_vadd_sentence(text *t, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Adds a line and its newline, unless the text ends a line with it already. */
void text_add_once(text *t, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void text_vadd_once(text *t, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* Never NULL. */
const char *text_string(const text *t);
void text_clear(text *t);
void text_free(text *t);

/* Copies a string into an array. One that does not fit is cut between
 * characters, and ends with "…". */
void text_put(char *array, size_t size, const char *string);

/* Both return a string for the caller to free; text_take empties t. */
char *text_take(text *t);
char *text_format(const char *format, ...)
    __attribute__((format(printf, 1, 2)));

#endif
