#include "support/text.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"

/* Returns the end of the text, with room there for count bytes and a NUL. */
static char *make_room(text *t, size_t count)
{
    if (!t->bytes || t->length + count >= t->capacity) {
        t->capacity = 2 * (t->length + count) + 32;
        t->bytes = memory_resize(t->bytes, t->capacity, 1);
    }
    return t->bytes + t->length;
}

void text_add_bytes(text *t, const void *bytes, size_t count)
{
    char *end = make_room(t, count);
    if (count)
        memcpy(end, bytes, count);
    end[count] = '\0';
    t->length += count;
}

void text_add(text *t, const char *string)
{
    text_add_bytes(t, string, strlen(string));
}

void text_vaddf(text *t, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int needed = vsnprintf(NULL, 0, format, arguments);
    if (needed >= 0) {
        size_t count = (size_t)needed;
        vsnprintf(make_room(t, count), count + 1, format, again);
        t->length += count;
    }
    va_end(again);
}

void text_addf(text *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(t, format, arguments);
    va_end(arguments);
}

const char *text_string(const text *t)
{
    return t->bytes ? t->bytes : "";
}

void text_clear(text *t)
{
    t->length = 0;
    if (t->bytes)
        t->bytes[0] = '\0';
}

void text_free(text *t)
{
    free(t->bytes);
    *t = (text){0};
}

char *text_take(text *t)
{
    char *string = t->bytes ? t->bytes : memory_copy_string("");
    *t = (text){0};
    return string;
}

char *text_format(const char *format, ...)
{
    text t = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&t, format, arguments);
    va_end(arguments);
    return text_take(&t);
}

void text_vadd_once(text *t, const char *format, va_list arguments)
{
    text line = {0};
    text_vaddf(&line, format, arguments);
    text_add(&line, "\n");
    if (!strstr(text_string(t), line.bytes))
        text_add(t, line.bytes);
    text_free(&line);
}

void text_add_once(text *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vadd_once(t, format, arguments);
    va_end(arguments);
}

void text_vadd_sentence(text *t, const char *format, va_list arguments)
{
    text sentence = {0};
    text_vaddf(&sentence, format, arguments);
    bool needs_space = t->length && t->bytes[t->length - 1] != ' ';
    if (sentence.length)
        text_addf(t, "%s%s", needs_space ? " " : "", sentence.bytes);
    text_free(&sentence);
}

void text_add_sentence(text *t, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vadd_sentence(t, format, arguments);
    va_end(arguments);
}

void text_put(char *array, size_t size, const char *string)
{
    size_t length = strlen(string);
    const char *ending = "";
    if (length >= size) {
        ending = "…";
        length = size - sizeof "…";
        while (length > 0 && ((unsigned char)string[length] & 0xC0) == 0x80)
            length--;
    }
    snprintf(array, size, "%.*s%s", (int)length, string, ending);
}
