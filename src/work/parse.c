/* The lines of a work file as entries, with no knowledge of any lab. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "work/internal.h"

static bool skip_word(char **s, const char *word)
{
    const char *rest = word_skip(*s, word, " \t:");
    if (rest)
        *s += rest - *s;
    return rest != NULL;
}

/* "lab NAME" or "earlier ...", for the caller to free; NULL if it is no
 * heading. One bracket may be missing, and so may "lab" before 01-name. */
static char *heading_in(char *s)
{
    bool opened = *s == '[';
    s += opened + strspn(s + opened, " \t");
    size_t digits = strspn(s, "0123456789");
    const char *kind =
        skip_word(&s, "earlier") ? "earlier"
        : skip_word(&s, "lab") || (digits && s[digits] == '-' &&
                                   isalpha((unsigned char)s[digits + 1]))
            ? "lab"
            : NULL;
    const char *close = strrchr(s, ']');
    int length = close ? (int)(close - s) : (int)strlen(s);
    if (!kind || !length || !(opened || (close && !close[1])))
        return NULL;
    while (length > 1 && strchr(" \t", s[length - 1]))
        length--;
    return text_format("%s %.*s", kind, length, s);
}

/* The first thing that stands for an equals sign; `after` is what follows. */
static char *find_sign(char *s, char **after)
{
    static const char *const signs[] = {":=", "==", "=>", "->", "=",
                                        ":",  "＝", "：", "≈",  "→"};
    for (; *s && *s != '#'; s++) {
        for (size_t i = 0; i < COUNT_OF(signs); i++) {
            if (strncmp(s, signs[i], strlen(signs[i])) == 0) {
                *after = s + strlen(signs[i]);
                return s;
            }
        }
    }
    return NULL;
}

static bool cut_ending(char *s, const char *ending)
{
    size_t length = strlen(s), cut = strlen(ending);
    if (length <= cut || strcmp(s + length - cut, ending) != 0)
        return false;
    s[length - cut] = '\0';
    return true;
}

/* Without a comment after it, quotation marks round it, or a full stop. */
static char *tidy_answer(char *s)
{
    static const char *const pairs[][2] = {
        {"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"},
        {"„", "“"},   {"”", "”"}, {"«", "»"}, {"`", "`"},
        {"*", "*"},   {"_", "_"}, {"<", ">"}, {"$", "$"}};
    char *comment =
        strchr(s + (*s == '#' && isalnum((unsigned char)s[1])), '#');
    if (comment)
        *comment = '\0';
    if ((comment = strstr(s, " //")))
        *comment = '\0';
    bool changed = true;
    for (int pass = 0; changed && pass < 8; pass++) {
        s = string_trim(s);
        changed =
            cut_ending(s, ".") || cut_ending(s, ",") || cut_ending(s, ";");
        for (size_t i = 0; i < COUNT_OF(pairs) && !changed; i++) {
            size_t length = strlen(pairs[i][0]);
            changed = strncmp(s, pairs[i][0], length) == 0 &&
                      cut_ending(s + length, pairs[i][1]);
            s += changed ? length : 0;
        }
    }
    return string_trim(s);
}

/* The kit's own spelling of one of its keys; otherwise the key as it is. */
static const char *usual_key(const char *key, bool in_lab)
{
    static const char *const keys[][2] = {{"eoslab-work", "eoslab-work"},
                                          {"id", "id"},
                                          {"student id", "id"},
                                          {"student number", "id"},
                                          {"name", "name"},
                                          {"student name", "name"},
                                          {"course", "course"}};
    if (in_lab)
        return strcasecmp(key, "variant") == 0 ? "variant" : key;
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (names_match(key, keys[i][0]))
            return keys[i][1];
    return key;
}

/* Whether a line with no key of its own goes on from the entry before it. */
static bool goes_on(const keyfile_entry *last, size_t line, const char *s,
                    bool after_sign, bool in_lab)
{
    if (!last->key || last->last_line + 1 != line || strlen(last->value) > 2000)
        return false;
    if (!in_lab)
        return !*last->value &&
               (strcmp(last->key, "name") == 0 ||
                (strcmp(last->key, "id") == 0 && !strchr(s, ' ')));
    if (strcmp(last->key, "variant") == 0)
        return false;
    return after_sign ||
           (*last->value &&
            strchr("=+*/^(", last->value[strlen(last->value) - 1]));
}

static void parse_line(work *w, size_t line, char *s, bool in_lab)
{
    keyfile_entry *last = w->count ? &w->entries[w->count - 1] : NULL;
    char *value = s, *sign = find_sign(s, &value);
    const char *key = "";
    if (sign) {
        *sign = '\0';
        key = usual_key(string_trim(s), in_lab);
    }
    value = string_trim(value);
    if (in_lab && strcmp(key, "variant") != 0 && strcmp(key, "course") != 0 &&
        !strstr(key, " marked"))
        value = tidy_answer(value);
    if (!*key && last && goes_on(last, line, value, sign != NULL, in_lab)) {
        char *joined = text_format("%s%s%s", last->value,
                                   !*last->value ? ""
                                   : sign        ? " = "
                                                 : " ",
                                   value);
        free(last->value);
        last->value = joined;
        last->last_line = line;
    } else if (*key ||
               value[strspn(value, "-_=*~` ")]) { /* a rule says nothing */
        keyfile_add(w, line, key, value);
    }
}

/* A lab's second section, as pasting leaves one, joins its first. */
static void join_sections(work *w)
{
    keyfile_entry *sorted = memory_zeroed(w->count, sizeof *sorted);
    bool *taken = memory_zeroed(w->count, sizeof *taken);
    size_t count = 0;
    for (size_t i = 0; i < w->count; i++) {
        const keyfile_entry *first = &w->entries[i];
        if (taken[i])
            continue;
        sorted[count++] = *first;
        bool inside = true;
        for (size_t k = i + 1; work_opens_lab(first, NULL) && k < w->count;
             k++) {
            keyfile_entry *e = &w->entries[k];
            inside = e->key ? inside : strcmp(e->value, first->value) == 0;
            if (inside && e->key)
                sorted[count++] = *e;
            taken[k] |= inside;
        }
    }
    for (size_t i = 0; i < w->count; i++)
        if (taken[i] && !w->entries[i].key)
            free(w->entries[i].value);
    free(w->entries);
    free(taken);
    w->entries = sorted;
    w->count = count;
}

void work_parse(work *w)
{
    bool in_lab = false;
    for (size_t line = 0; line < w->line_count; line++) {
        char *copy = memory_copy_string(w->lines[line]), *s = string_trim(copy),
             *heading = heading_in(s);
        if (heading)
            keyfile_add(w, line, NULL, heading);
        else if (*s && *s != '#')
            parse_line(w, line, s, in_lab);
        in_lab |= heading != NULL;
        free(heading);
        free(copy);
    }
    join_sections(w);
}

size_t work_question_number(const char *line)
{
    char *end;
    if (strncmp(line, "# ", 2) != 0 || !isdigit((unsigned char)line[2]))
        return 0;
    size_t number = strtoul(line + 2, &end, 10);
    return strncmp(end, ". ", 2) == 0 && number <= MOST_QUESTIONS ? number : 0;
}
