#include "grade/lms_filenames.h"

#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "support/display.h"
#include "support/memory.h"

static const char digits[] = "0123456789";
const char gradescope_metadata[] = "submission_metadata.yml";

#define SET(field, start, end)                                                 \
    snprintf(field, sizeof(field), "%.*s", (int)((end) - (start)), start)

/* Given One_44441_assignsubmission_file, as a folder or before a file's name.
 */
static bool from_moodle(sender *s, const char *part)
{
    const char *end = strstr(part, "_assignsubmission_"), *number = end;
    while (number && number > part && isdigit((unsigned char)number[-1]))
        number--;
    if (!end)
        return false;
    s->platform = MOODLE;
    SET(s->key, part, end);
    SET(s->name, part, number - (number > part && number[-1] == '_'));
    if (strcmp(s->name, "Participant") == 0) /* marking is anonymous */
        *s->name = '\0';
    return true;
}

/* TITLE_USERNAME_attempt_2026-09-01-10-00-00, then _FILE or, for a receipt,
 * .txt */
static bool from_blackboard(sender *s, const char *part)
{
    static const char word[] = "_attempt_", date[] = "0000-00-00-00-00-00";
    for (const char *end = part; (end = strstr(end, word)); end++) {
        const char *stamp = end + strlen(word);
        double when = 0;
        size_t i = 0;
        for (; date[i] && (date[i] == '-' ? stamp[i] == '-'
                                          : isdigit((unsigned char)stamp[i]));
             i++)
            when = date[i] == '-' ? when : 10 * when + (stamp[i] - '0');
        if (date[i])
            continue;
        s->platform = BLACKBOARD;
        s->attempt = s->order = when;
        SET(s->key, part, end);
        SET(s->handle, part, end);
        return true;
    }
    return false;
}

/* "Sep 1, 2026 915 PM" or "1 September 2026 21_15"; 0 in another language. */
static double read_date(const char *s, const char *end)
{
    static const char months[] = "janfebmaraprmayjunjulaugsepoctnovdec";
    long month = 0, numbers[5] = {0}, count = 0, half = -1;
    while (s < end) {
        char *after;
        if (isdigit((unsigned char)*s) && count < 5) {
            numbers[count++] = strtol(s, &after, 10) % 10000;
            s = after;
        } else if (isalpha((unsigned char)*s)) {
            for (long m = 0; m < 12 && !month; m++)
                month = strncasecmp(s, months + 3 * m, 3) == 0 ? m + 1 : 0;
            if (count >= 3 && strchr("AaPp", *s))
                half = tolower((unsigned char)*s) == 'p';
            while (isalpha((unsigned char)*s))
                s++;
        } else {
            s++;
        }
    }
    long time = count > 3 ? 100 * numbers[2] + numbers[3] : numbers[2];
    time = half < 0 ? time : time % 1200 + 1200 * half;
    if (!month || count < 3 || numbers[0] > 31 || numbers[1] < 1990)
        return 0;
    return (double)(numbers[1] * 10000 + month * 100 + numbers[0]) * 1e6 +
           (double)time * 100;
}

/* 123-456 - Given One - Sep 1, 2026 915 PM, as a folder or before " - FILE". */
static bool from_brightspace(sender *s, const char *part)
{
    const char *dash = part + strspn(part, digits);
    if (dash == part || *dash != '-' || !isdigit((unsigned char)dash[1]))
        return false;
    const char *name = dash + 1 + strspn(dash + 1, digits);
    const char *date =
        strncmp(name, " - ", 3) == 0 ? strstr(name + 3, " - ") : NULL;
    if (!date)
        return false;
    const char *end = strstr(date + 3, " - ");
    s->platform = BRIGHTSPACE;
    s->attempt = s->order =
        read_date(date + 3, end ? end : date + strlen(date));
    SET(s->key, part, date);
    SET(s->name, name + 3, date);
    return true;
}

/* onegiven_LATE_48101_5001_FILE: the student's number, and then the file's. */
static bool from_canvas(sender *s, const char *part)
{
    for (const char *bar = part; (bar = strchr(bar + 1, '_'));) {
        const char *end = bar + 1 + strspn(bar + 1, digits);
        size_t length = *end == '_' ? strspn(end + 1, digits) : 0;
        bool typed_in =
            strcmp(end, "_text.html") == 0 || strcmp(end, "_link.html") == 0;
        if (end == bar + 1 || !(typed_in || (length && end[1 + length] == '_')))
            continue;
        s->late = bar - part > 5 && strncasecmp(bar - 5, "_LATE", 5) == 0;
        for (const char *c = part; c < bar - 5 * s->late; c++)
            if (isupper((unsigned char)*c) || strchr(" .-0123456789", *c))
                return s->late = false;
        s->platform = CANVAS;
        s->order = strtod(end + 1, NULL);
        SET(s->name, part, bar - 5 * s->late);
        SET(s->handle, bar + 1, end);
        snprintf(s->key, sizeof s->key, "%s_%s", s->name, s->handle);
        return true;
    }
    return false;
}

static bool from_gradescope(sender *s, const char *part)
{
    static const char word[] = "submission_";
    const char *number = part + strlen(word);
    if (strncmp(part, word, strlen(word)) != 0 || !*number ||
        number[strspn(number, digits)])
        return false;
    s->platform = GRADESCOPE;
    s->attempt = s->order = strtod(number, NULL);
    snprintf(s->key, sizeof s->key, "%s", part);
    return true;
}

sender sender_of(const char *path)
{
    sender s = {0};
    char *copy = memory_copy_string(path), *rest;
    bool found = false;
    for (char *part = strtok_r(copy, "/", &rest); part && !found;
         part = strtok_r(NULL, "/", &rest))
        found = from_moodle(&s, part) || from_blackboard(&s, part) ||
                from_brightspace(&s, part) || from_gradescope(&s, part) ||
                from_canvas(&s, part);
    free(copy);
    if (found)
        return s;
    const char *end = strrchr(path, '/'), *start = end;
    while (start && start > path && start[-1] != '/')
        start--;
    if (end) {
        SET(s.key, path, end + 1);
        SET(s.name, start, end);
    } else {
        SET(s.name, path, path + strcspn(path, "."));
    }
    return s;
}

/* Copies the value if the line is `key value`, less any quotation marks. */
static bool read_value(const char *line, const char *key, char *out,
                       size_t size)
{
    line += strspn(line, " -");
    if (strncmp(line, key, strlen(key)) != 0)
        return false;
    line += strlen(key) + strspn(line + strlen(key), " ");
    int length = (int)strcspn(line, "\r\n"),
        quoted = length > 1 && strchr("'\"", *line);
    snprintf(out, size, "%.*s", length - 2 * quoted, line + quoted);
    return true;
}

void sender_look_up(sender *s, const char *metadata)
{
    size_t length = strlen(s->key), people = 0;
    bool ours = false, submitters = false;
    for (const char *line = metadata; *line;
         line += strcspn(line, "\n"), line += *line != '\0') {
        if (*line != ' ')
            ours = strncmp(line, s->key, length) == 0 && line[length] == ':';
        else if (strncmp(line, "  :", 3) == 0)
            submitters = strncmp(line, "  :submitters:", 14) == 0;
        else if (ours && submitters) {
            people += read_value(line, ":name:", s->name, sizeof s->name);
            read_value(line, ":sid:", s->handle, sizeof s->handle);
            read_value(line, ":email:", s->email, sizeof s->email);
        }
    }
    if (people > 1) /* a group: only the file's ID can tell whose it is */
        *s->name = *s->handle = *s->email = '\0';
    if (*s->email)
        snprintf(s->key, sizeof s->key, "%s", s->email);
}

/* Lower case, with no accents; the caller frees it. */
static char *folded(const char *name)
{
    utf8proc_uint8_t *result;
    return utf8proc_map((const utf8proc_uint8_t *)name, 0, &result,
                        UTF8PROC_NULLTERM | UTF8PROC_DECOMPOSE |
                            UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                            UTF8PROC_STRIPMARK) < 0
               ? memory_copy_string(name)
               : (char *)result;
}

/* A sum, so that order does not matter, of a scrambling of each letter. */
static uint64_t sum_of_letters(const char *name)
{
    char *plain = folded(name);
    uint64_t sum = 0;
    for (const char *s = plain; *s;) {
        uint64_t code = display_next(&s), mixed = code * 0x9E3779B97F4A7C15U;
        if (code < 0x80 ? isalnum((int)code)
                        : code >> 7 != 0x2000 >> 7) /* no ’ */
            sum += (mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9U;
    }
    free(plain);
    return sum;
}

bool sender_has_name(const char *name, const char *other)
{
    uint64_t sum = sum_of_letters(name);
    return sum && sum == sum_of_letters(other);
}

bool names_overlap(const char *name, const char *other)
{
    char *words = folded(name), *whole = folded(other), *rest;
    bool found = false;
    for (char *word = strtok_r(words, " ,-'", &rest); word && !found;
         word = strtok_r(NULL, " ,-'", &rest))
        found = strlen(word) >= 3 && strstr(whole, word);
    free(words);
    free(whole);
    return found;
}
