#include "cli/output.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"

static void write_safely(FILE *to, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, !display_is_utf8());
    fputs(safe.bytes, to);
    text_free(&safe);
}

void print_text(const char *format, ...)
{
    text t = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&t, format, arguments);
    va_end(arguments);
    write_safely(stdout, text_string(&t));
    text_free(&t);
}

void print_wrapped(const char *utf8, const char *indent)
{
    text safe = {0}, wrapped = {0};
    display_add(&safe, utf8, !display_is_utf8());
    display_wrap(&wrapped, safe.bytes, indent, TEXT_COLUMNS);
    fputs(text_string(&wrapped), stdout);
    text_free(&safe);
    text_free(&wrapped);
}

void print_summary(const problem *p)
{
    text summary = {0};
    problem_add_summary(p, &summary);
    print_wrapped(summary.bytes, "");
    text_free(&summary);
}

page print_new_page(void)
{
    return (page){.columns = TEXT_COLUMNS, .ascii = !display_is_utf8()};
}

void print_page(page *p)
{
    for (size_t i = 0; i < p->count; i++)
        puts(p->lines[i].text);
    page_free(p);
}

void print_caption(const char *caption)
{
    text safe = {0};
    display_add(&safe, caption, !display_is_utf8());
    int width = display_width(safe.bytes, safe.length);
    printf("  %s%*s", safe.bytes, width < 24 ? 24 - width : 0, "");
    text_free(&safe);
}

void print_values_for(const char *caption, const double *si, const double *M,
                      size_t count, dimension d)
{
    bool known = M != NULL;
    for (size_t i = 0; known && i < count; i++)
        known = M[i] > 0;
    print_caption(caption);
    for (size_t i = 0; i < count; i++)
        printf(" %14s", show_number_for(si[i], d, known ? M[i] : 0).text);
    print_text("%s%s\n", d == PURE_NUMBER ? "" : "  ",
               shown_unit(d, known ? *M : 0).name);
}

void print_values(const char *caption, const double *si, size_t count,
                  dimension d)
{
    print_values_for(caption, si, NULL, count, d);
}

void print_headings(const column_heading *columns, size_t count, double M)
{
    text lines = {0};
    headings_add(&lines, columns, count, M);
    puts(lines.bytes);
    text_free(&lines);
}

void print_message(const char *prefix, const char *message)
{
    char *line = text_format("eoslab: %s%s\n", prefix, message);
    fflush(stdout);
    write_safely(stderr, line);
    free(line);
}

/* Takes the first note off the lines, for the caller to free. */
static char *take_note(const char **lines)
{
    const char *start = *lines, *end = strchr(start, '\n');
    *lines = end + 1;
    return text_format("%.*s", (int)(end - start), start);
}

void print_notes(const char *lines)
{
    while (strchr(lines, '\n')) {
        char *note = take_note(&lines);
        print_message("note: ", note);
        free(note);
    }
}

json_t *json_number(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

json_t *json_numbers(const double *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(array, json_number(values[i]));
    return array;
}

json_t *json_text(const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8 ? utf8 : "", false);
    json_t *string = utf8 ? json_string(safe.bytes) : json_null();
    text_free(&safe);
    return string;
}

void json_set(json_t *object, const char *key, double value)
{
    json_object_set_new(object, key, json_number(value));
}

json_t *json_notes(const char *lines)
{
    json_t *array = json_array();
    while (strchr(lines, '\n')) {
        char *note = take_note(&lines);
        json_array_append_new(array, json_text(note));
        free(note);
    }
    return array;
}

json_t *json_problem(const problem *p, const char *notes)
{
    json_t *names = json_array();
    for (size_t i = 0; i < p->system.n; i++)
        json_array_append_new(names,
                              json_text(p->system.component[i].fluid.name));
    return json_pack("{s:s, s:o, s:o, s:o}", "eos", p->system.model->name,
                     "components", names, "z", json_numbers(p->z, p->system.n),
                     "notes", json_notes(notes));
}

void print_json(json_t *value, const char *after)
{
    json_dumpf(value, stdout, JSON_ENSURE_ASCII);
    fputs(after, stdout);
    json_decref(value);
}

void print_row(cells *row, bool first)
{
    text line = {0};
    cells_end(row, first, &line);
    fputs(line.bytes, stdout);
    text_free(&line);
}
