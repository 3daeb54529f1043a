#include "table/printed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "support/memory.h"
#include "support/numeral.h"
#include "support/words.h"

enum { MOST_PRINTED_BYTES = 32 << 20, MOST_PRINTED_LINES = 200000 };

typedef struct listing {
    text *line;
    size_t count;
    printed *out;
} listing;

static const char *skip_spaces(const char *s)
{
    return s + strspn(s, " \t");
}

static const char *next_word(const char *s)
{
    return skip_spaces(s + strcspn(s, " \t"));
}

/* From its first word; "" past the end. */
static const char *line_at(const listing *l, size_t k)
{
    return k < l->count ? skip_spaces(text_string(&l->line[k])) : "";
}

static size_t next_filled(const listing *l, size_t k)
{
    while (k < l->count && !*line_at(l, k))
        k++;
    return k;
}

static size_t count_words(const char *s)
{
    size_t count = 0;
    for (; *s; s = next_word(s))
        count++;
    return count;
}

static bool starts_with_number(const char *s)
{
    numeral n;
    return numeral_read(s + (*s == '['), MARK_POINT, &n) || /* R's [1,] */
           string_starts_with(s, "NaN");
}

/* How many lines from k on start with a number. */
static size_t count_rows(const listing *l, size_t k)
{
    size_t count = 0;
    while (starts_with_number(line_at(l, k + count)))
        count++;
    return count;
}

static void move_onto(listing *l, size_t to, size_t from, const char *part)
{
    text_addf(&l->line[to], "  %s", part);
    text_clear(&l->line[from]);
}

/* A tibble's types, a frame's size, and the dots for what it leaves out. */
static void drop_remarks_of_frames(listing *l)
{
    for (size_t k = 0; k < l->count; k++) {
        const char *s = line_at(l, k);
        bool is_gap = string_starts_with(s, "..") && !s[strspn(s, ". ")];
        bool says_more = (*s == '#' && strstr(s, " more ")) ||
                         string_starts_with(s, "[ reached");
        l->out->is_abridged |= is_gap || says_more || strstr(s, "  ...  ");
        if (is_gap || says_more || string_starts_with(s, "<dbl>") ||
            string_starts_with(s, "<int>") || string_starts_with(s, "<chr>") ||
            (*s == '[' && strstr(s, " rows x ")))
            text_clear(&l->line[k]);
    }
}

static bool is_matlab_heading(const char *s)
{
    return (string_starts_with(s, "Columns ") ||
            string_starts_with(s, "Column ")) &&
           isdigit((unsigned char)*next_word(s));
}

/* "1.0e+06 *" gives "e+06"; anything else, NULL. */
static const char *common_exponent(const char *s)
{
    const char *star = next_word(s);
    if (*s != '1' || *star != '*' || *skip_spaces(star + 1))
        return NULL;
    s += 1 + strspn(s + 1, ".0");
    return *s == 'e' ? s : NULL;
}

static void add_exponent(text *line, const char *exponent)
{
    char *was = text_take(line);
    for (const char *s = skip_spaces(was); *s; s = next_word(s)) {
        int length = (int)strcspn(s, " \t");
        bool is_decimal = strspn(s, "-0123456789.") == (size_t)length;
        text_addf(line, "  %.*s%.*s", length, s,
                  is_decimal ? (int)strcspn(exponent, " \t") : 0, exponent);
    }
    free(was);
}

static void apply_common_factors(listing *l)
{
    for (size_t k = 0; k < l->count; k++) {
        const char *exponent = common_exponent(line_at(l, k));
        if (!exponent)
            continue;
        size_t j = next_filled(l, k + 1);
        for (; j < l->count && !common_exponent(line_at(l, j));
             j = next_filled(l, j + 1)) {
            if (starts_with_number(line_at(l, j)))
                add_exponent(&l->line[j], exponent);
            else if (!is_matlab_heading(line_at(l, j)))
                break;
        }
        text_clear(&l->line[k]);
        l->out->is_scaled = true;
        k = j - 1;
    }
}

/* "Columns 8 through 9" goes beside "Columns 1 through 7". */
static void join_matlab_blocks(listing *l)
{
    size_t first = 0, rows = 0;
    for (size_t k = 0; k < l->count; k++) {
        if (!is_matlab_heading(line_at(l, k)))
            continue;
        size_t start = next_filled(l, k + 1), count = count_rows(l, start);
        if (strtol(next_word(line_at(l, k)), NULL, 10) == 1) {
            first = start;
            rows = count;
        } else if (count == rows) {
            for (size_t i = 0; i < rows; i++)
                move_onto(l, first + i, start + i, line_at(l, start + i));
        } else {
            continue;
        }
        text_clear(&l->line[k]);
    }
}

/* The length of the name in a line such as "Psat ="; or 0. */
static size_t variable_length(const char *s)
{
    size_t length = strcspn(s, " \t=,;");
    const char *rest = skip_spaces(s + length);
    return isalpha((unsigned char)*s) && *rest == '=' && !*skip_spaces(rest + 1)
               ? length
               : 0;
}

/* Adds the numbers of the row or column at line k to the rows of `table`, whose
 * first line is the header. False if it is no vector, or of another length. */
static bool add_vector(const listing *l, size_t k, listing *table)
{
    size_t rows = count_rows(l, k), words = count_words(line_at(l, k));
    size_t length = rows * words, place = 1;
    if (length < 2 || (rows > 1 && words > 1) ||
        (table->line && length + 1 != table->count))
        return false;
    if (!table->line) {
        table->count = length + 1;
        table->line = memory_zeroed(table->count, sizeof *table->line);
    }
    for (size_t i = 0; i < rows; i++)
        for (const char *s = line_at(l, k + i); *s; s = next_word(s))
            if (place < table->count)
                text_addf(&table->line[place++], "  %.*s",
                          (int)strcspn(s, " \t"), s);
            else
                return false;
    return true;
}

static void listing_free(listing *l)
{
    for (size_t k = 0; k < l->count; k++)
        text_free(&l->line[k]);
    free(l->line);
}

/* Where there are only vectors, each under its name, they are the columns. */
static void gather_vectors(listing *l)
{
    listing table = {.out = l->out};
    size_t k = next_filled(l, 0), vectors = 0;
    while (k < l->count) {
        const char *name = line_at(l, k);
        size_t start = next_filled(l, k + 1);
        if (string_starts_with(name, ">>")) { /* the prompt */
            k = start;
            continue;
        }
        if (!variable_length(name) || !add_vector(l, start, &table))
            break;
        text_addf(&table.line[0], "  %.*s", (int)variable_length(name), name);
        vectors++;
        k = next_filled(l, start + count_rows(l, start));
    }
    if (k < l->count || !vectors) {
        listing_free(&table);
        return;
    }
    listing_free(l);
    *l = table;
}

/* A matrix's own name, between the headings that were printed and its rows. */
static void drop_names_of_matrices(listing *l)
{
    for (size_t k = 0; k < l->count; k++)
        if (variable_length(line_at(l, k)) &&
            count_words(line_at(l, next_filled(l, k + 1))) > 1)
            text_clear(&l->line[k]);
}

static bool is_indented(const listing *l, size_t k)
{
    return *line_at(l, k) && line_at(l, k) > text_string(&l->line[k]);
}

/* Whether the line is a frame's header: over its rows, but not their labels. */
static bool heads_a_frame(const listing *l, size_t k)
{
    return is_indented(l, k) && !starts_with_number(line_at(l, k)) &&
           count_rows(l, k + 1) > 0;
}

static bool have_same_labels(const listing *l, size_t a, size_t b, size_t rows)
{
    for (size_t i = 0; i < rows; i++) {
        const char *one = line_at(l, a + i), *other = line_at(l, b + i);
        size_t length = strcspn(one, " \t");
        if (length != strcspn(other, " \t") || strncmp(one, other, length) != 0)
            return false;
    }
    return true;
}

static void drop_backslash(text *line)
{
    char *mark = strrchr(line->bytes, '\\');
    if (mark && !*skip_spaces(mark + 1))
        *mark = ' ';
}

/* A frame too wide for the screen goes on below, with its labels again. */
static void join_wrapped_frames(listing *l)
{
    for (size_t k = 0; k < l->count; k++) {
        if (!heads_a_frame(l, k))
            continue;
        size_t rows = count_rows(l, k + 1), next = next_filled(l, k + 1 + rows);
        while (heads_a_frame(l, next) && count_rows(l, next + 1) == rows &&
               count_words(line_at(l, next)) > 0 &&
               strcspn(text_string(&l->line[next + 1]), "0123456789[") <
                   (size_t)(line_at(l, next) - l->line[next].bytes) &&
               have_same_labels(l, k + 1, next + 1, rows)) {
            drop_backslash(&l->line[k]);
            move_onto(l, k, next, line_at(l, next));
            for (size_t i = 1; i <= rows; i++)
                move_onto(l, k + i, next + i, next_word(line_at(l, next + i)));
            next = next_filled(l, next);
        }
        k = next - 1;
    }
}

/* pandas puts the name of a frame's index on a line of its own. */
static void raise_name_of_index(listing *l)
{
    for (size_t k = 0; k + 2 < l->count; k++) {
        const char *name = line_at(l, k + 1), *header = line_at(l, k);
        if (!is_indented(l, k) || starts_with_number(header) ||
            is_indented(l, k + 1) || !isalpha((unsigned char)*name) ||
            count_words(name) != 1 || strpbrk(name, ",;|") ||
            !starts_with_number(line_at(l, k + 2)))
            continue;
        move_onto(l, k + 1, k, header);
    }
}

static bool read_listing(listing *l, lines *in, failure *why)
{
    text line = {0};
    size_t bytes = 0;
    while (bytes <= MOST_PRINTED_BYTES && l->count <= MOST_PRINTED_LINES &&
           lines_next(in, &line, why)) {
        MEMORY_GROW(l->line, l->count);
        l->line[l->count] = (text){0};
        text_add(&l->line[l->count++], text_string(&line));
        bytes += line.length;
    }
    text_free(&line);
    if (bytes > MOST_PRINTED_BYTES || l->count > MOST_PRINTED_LINES)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "%s is too long; a few dozen rows are enough to find a bug",
            in->name);
    return !in->failed;
}

bool printed_read(printed *out, lines *in, failure *why)
{
    listing l = {.out = out};
    *out = (printed){0};
    bool ok = read_listing(&l, in, why);
    lines_close(in);
    if (ok) {
        drop_remarks_of_frames(&l);
        apply_common_factors(&l);
        join_matlab_blocks(&l);
        gather_vectors(&l);
        drop_names_of_matrices(&l);
        join_wrapped_frames(&l);
        raise_name_of_index(&l);
    }
    for (size_t k = 0; k < l.count; k++)
        text_addf(&out->plain, "%s\n", text_string(&l.line[k]));
    text_add(&out->plain, "\n");
    listing_free(&l);
    return ok;
}
